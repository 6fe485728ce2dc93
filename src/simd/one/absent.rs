//! Stands in for the operations on one permutation where there is no vector code. Each declines.
#![allow(clippy::extra_unused_type_parameters, reason = "the signatures are those of the vector code")]

use core::ops::Range;

use generic_array::GenericArray;

use crate::{
    list::{moves::ValidList, stretch::Change, words::TwoWords},
    rank::Size,
};

type List<N> = GenericArray<u8, N>;

#[inline(always)]
pub(crate) const fn compose<N: Size, const MAY_CHAIN: bool>(_: &List<N>, _: &List<N>) -> Option<List<N>> {
    None
}

#[inline(always)]
pub(crate) fn product<N: Size>(_: &mut impl Iterator<Item = List<N>>) -> Option<List<N>> {
    None
}

#[inline(always)]
pub(crate) const fn power<N: Size>(_: &List<N>, _: u64) -> Option<List<N>> {
    None
}

#[inline(always)]
pub(crate) const fn change_stretch<N: Size>(_: &mut List<N>, _: &Range<usize>, _: Change) -> Option<()> {
    None
}

#[inline(always)]
pub(crate) fn inverse<N: Size>(list: &List<N>, scatter: impl FnOnce(&List<N>) -> List<N>) -> List<N> {
    scatter(list)
}

#[inline(always)]
pub(crate) const fn conjugate<N: Size>(_: &List<N>, _: &List<N>) -> Option<List<N>> {
    None
}

#[inline(always)]
pub(crate) const fn encode<N: Size>(_: &List<N>) -> Option<List<N>> {
    None
}

#[inline(always)]
pub(crate) const fn cycle_count<N: Size>(_: &List<N>) -> Option<usize> {
    None
}

#[inline(always)]
pub(crate) fn for_each_cycle_length<N: Size>(_: &List<N>, _: impl FnMut(usize)) -> Option<()> {
    None
}

pub(crate) use cycle_count as inversions;
pub(crate) use encode as decode;

#[inline(always)]
pub(crate) const fn has_wide_products() -> bool {
    false
}

#[inline(always)]
pub(crate) const fn chain_to_list<N: Size>(_: &List<N>) -> Option<TwoWords> {
    None
}

#[inline(always)]
pub(crate) const fn has_outer_links<N: Size>() -> bool {
    false
}

#[inline(always)]
pub(crate) const fn chains_to_lists<N: Size>(_: &List<N>, _: &mut [TwoWords]) {}

#[inline(always)]
pub(crate) const fn can_shuffle_items<T>(_: &[T]) -> bool {
    false
}

#[inline(always)]
pub(crate) const fn shuffle_items<N: Size, T>(_: &impl ValidList<Entry = u8>, _: &mut [T]) -> Option<()> {
    None
}

#[inline(always)]
pub(crate) const fn sorted_places<N: Size, T>(_: &[T]) -> Option<(List<N>, bool)> {
    None
}

#[inline(always)]
pub(crate) const fn pick_from_four(_: [u8; 4], _: &[u8], _: &mut [u8]) -> Option<()> {
    None
}

#[inline(always)]
pub(crate) const fn places<const IS_DESCENT: bool>(_: &[u8]) -> Option<u64> {
    None
}

#[inline(always)]
pub(crate) const fn count_wide_fixed_points<E>(_: &[E]) -> Option<usize> {
    None
}

#[inline(always)]
pub(crate) const fn lex_index<K: Size, N: Size>(_: &List<K>) -> Option<u64> {
    None
}

#[inline(always)]
pub(crate) const fn images<K: Size, N: Size>(_: &List<K>, _: &[u8]) -> Option<List<K>> {
    None
}

#[inline(always)]
pub(crate) const fn count_places<const IS_DESCENT: bool>(_: &[u8]) -> Option<usize> {
    None
}

#[inline(always)]
pub(crate) const fn gather_bits<N: Size>(_: &List<N>, _: u64) -> Option<u64> {
    None
}

pub(crate) const IS_PRESENT: bool = false;
