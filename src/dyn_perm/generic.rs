//! `DynPerm` as a [`Permutation`].

use alloc::vec::Vec;

use super::DynPerm;
use crate::{
    error::Error,
    form::permutation_trait::{Permutation, inherent_twins},
};

impl Permutation for DynPerm {
    type Cycle = Vec<usize>;
    type CycleItem = usize;

    #[inline]
    fn try_identity(len: usize) -> Result<Self, Error> {
        Self::identity(len)
    }

    #[inline]
    fn len(&self) -> usize {
        self.len()
    }

    #[inline]
    fn try_compose(&self, other: &Self) -> Result<Self, Error> {
        self.compose(other)
    }

    #[inline]
    fn try_conjugate(&self, by: &Self) -> Result<Self, Error> {
        self.conjugate(by)
    }

    #[inline]
    fn try_order(&self) -> Result<u128, Error> {
        self.order()
    }

    #[inline]
    fn try_kendall_distance(&self, other: &Self) -> Result<u64, Error> {
        self.kendall_distance(other)
    }

    #[inline]
    fn inversion_count(&self) -> u64 {
        self.inversions()
    }

    inherent_twins!(receiver:);
}
