//! Uniform random permutations, derangements and even permutations.

use generic_array::GenericArray;
use rand::{
    Rng, RngExt,
    distr::{Distribution, StandardUniform},
    seq::SliceRandom,
};

use crate::{error::Error, indices::Indices, perm::Perm, rank::Size};

/// Each of the N! permutations is equally likely.
///
/// ```
/// use permtype::{IndicesOf, PermOf};
/// use rand::{RngExt, SeedableRng, rngs::StdRng};
///
/// let mut rng = StdRng::seed_from_u64(1);
/// let (deck, other): (IndicesOf<52>, PermOf<52>) = rng.random();
/// assert_ne!(deck, other.to_indices());
/// ```
impl<N: Size> Distribution<Indices<N>> for StandardUniform {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Indices<N> {
        let mut list = GenericArray::<u8, N>::from(Indices::identity());
        list.shuffle(rng);
        Indices::from_valid(&list)
    }
}

impl<N: Size> Distribution<Perm<N>> for StandardUniform {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Perm<N> {
        rng.random::<Indices<N>>().into()
    }
}

/// Random permutations of a kind.
///
/// ```
/// use permtype::IndicesOf;
/// use rand::{SeedableRng, rngs::StdRng};
///
/// let mut rng = StdRng::seed_from_u64(1);
/// assert_eq!(IndicesOf::<8>::random_derangement(&mut rng)?.fixed_points().count(), 0);
/// assert!(IndicesOf::<15>::random_even(&mut rng).is_even());
/// # Ok::<(), permtype::Error>(())
/// ```
impl<N: Size> Indices<N> {
    /// A uniformly random permutation with no fixed point.
    ///
    /// # Errors
    /// [`Error::NoDerangement`] at rank 1.
    pub fn random_derangement<R: Rng + ?Sized>(rng: &mut R) -> Result<Self, Error> {
        if N::USIZE == 1 {
            return Err(Error::NoDerangement);
        }
        // At least a third of all permutations qualify.
        loop {
            let candidate: Self = rng.random();
            if candidate.fixed_points().next().is_none() {
                return Ok(candidate);
            }
        }
    }

    /// A uniformly random even permutation, such as a solvable state of a sliding puzzle.
    pub fn random_even<R: Rng + ?Sized>(rng: &mut R) -> Self {
        let candidate: Self = rng.random();
        // One fixed swap pairs each odd permutation with an even one.
        match Self::transposition(0, 1) {
            Ok(swap) if !candidate.is_even() => candidate * swap,
            _ => candidate,
        }
    }
}

/// Random permutations of a kind.
///
/// ```
/// use permtype::PermOf;
/// use rand::{SeedableRng, rngs::StdRng};
///
/// let mut rng = StdRng::seed_from_u64(1);
/// assert_eq!(PermOf::<2>::random_derangement(&mut rng), Ok(PermOf::<2>::reversal()));
/// assert_eq!(PermOf::<2>::random_even(&mut rng), PermOf::<2>::identity());
/// ```
impl<N: Size> Perm<N> {
    /// A uniformly random permutation with no fixed point.
    ///
    /// # Errors
    /// [`Error::NoDerangement`] at rank 1.
    pub fn random_derangement<R: Rng + ?Sized>(rng: &mut R) -> Result<Self, Error> {
        Indices::random_derangement(rng).map(Self::from)
    }

    /// A uniformly random even permutation.
    pub fn random_even<R: Rng + ?Sized>(rng: &mut R) -> Self {
        Indices::random_even(rng).into()
    }
}
