//! Uniform random values of every form, and members of groups.

use rand::{
    Rng, RngExt,
    distr::{Distribution, StandardUniform},
};

use crate::{
    arrangement::Arrangement,
    combination::Combination,
    error::Error,
    form::positions::fixed_points,
    indices::Indices,
    list::Entry,
    order::Ordered,
    perm::Perm,
    rank::{AtMost, Size},
};

/// Draws until there is no fixed point, as in at least a third of all permutations.
fn derangement<E: Entry, P: AsRef<[E]>>(
    len: usize,
    identity: impl FnOnce() -> Result<P, Error>,
    mut draw: impl FnMut(&mut P),
) -> Result<P, Error> {
    if len == 1 {
        return Err(Error::NoDerangement);
    }
    let mut candidate = identity()?;
    loop {
        draw(&mut candidate);
        if fixed_points(candidate.as_ref()).next().is_none() {
            return Ok(candidate);
        }
    }
}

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
        Indices::shuffled(rng)
    }
}

impl<N: Size> Distribution<Perm<N>> for StandardUniform {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Perm<N> {
        rng.random::<Indices<N>>().into()
    }
}

impl<K: Size + AtMost<N>, N: Size> Distribution<Arrangement<K, N>> for StandardUniform {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Arrangement<K, N> {
        Ordered::drawn(rng)
    }
}

impl<K: Size + AtMost<N>, N: Size> Distribution<Combination<K, N>> for StandardUniform {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Combination<K, N> {
        Ordered::drawn(rng)
    }
}

/// Gives each fixed form an inherent `random`, so that no trait has to be imported.
macro_rules! random {
    ($(impl[$($generics:tt)*] $form:ty, example: $example:literal;)*) => {$(
        impl<$($generics)*> $form {
            /// A random value, each as likely as any other. It is the same as `rng.random()`.
            ///
            /// ```
            /// use rand::{SeedableRng, rngs::StdRng};
            ///
            #[doc = concat!("type Form = permtype::", $example, ";")]
            /// let mut rng = StdRng::seed_from_u64(1);
            /// assert_ne!(Form::random(&mut rng), Form::random(&mut rng));
            /// ```
            #[doc(alias = "shuffle", alias = "sample")]
            #[inline]
            pub fn random<R: Rng + ?Sized>(rng: &mut R) -> Self {
                rng.random()
            }
        }
    )*};
}

random! {
    impl[N: Size] Perm<N>, example: "PermOf<52>";
    impl[N: Size] Indices<N>, example: "IndicesOf<52>";
    impl[K: Size + AtMost<N>, N: Size] Arrangement<K, N>, example: "ArrangementOf<5, 52>";
    impl[K: Size + AtMost<N>, N: Size] Combination<K, N>, example: "CombinationOf<5, 52>";
}

/// Gives `Perm` and `Indices` their `random_even` and `random_derangement`.
macro_rules! random_of_a_kind {
    ($($form:ident, example: $example:literal;)*) => {$(
        /// Random permutations of a kind.
        ///
        /// ```
        /// use rand::{SeedableRng, rngs::StdRng};
        ///
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let mut rng = StdRng::seed_from_u64(1);
        /// assert_eq!(Form::random_derangement(&mut rng)?.fixed_points().count(), 0);
        /// assert!(Form::random_even(&mut rng).is_even());
        /// # Ok::<(), permtype::Error>(())
        /// ```
        impl<N: Size> $form<N> {
            /// A uniformly random permutation with no fixed point.
            ///
            /// # Errors
            /// [`Error::NoDerangement`] at rank 1.
            pub fn random_derangement<R: Rng + ?Sized>(rng: &mut R) -> Result<Self, Error> {
                derangement(N::USIZE, || Ok(Indices::<N>::identity()), |list| *list = Indices::shuffled(rng)).map(Self::from)
            }

            /// A uniformly random even permutation.
            ///
            /// In a sliding puzzle, whether a state can be solved also depends on where the blank is. For a solvable
            /// one, permute only the tiles and leave the blank in its home cell: eight items for the 8-puzzle.
            pub fn random_even<R: Rng + ?Sized>(rng: &mut R) -> Self {
                let mut candidate = Indices::<N>::shuffled(rng);
                // One fixed swap pairs each odd permutation with an even one.
                if !candidate.is_even() {
                    candidate.swap(0, 1);
                }
                candidate.into()
            }
        }
    )*};
}

random_of_a_kind! {
    Perm, example: "PermOf<8>";
    Indices, example: "IndicesOf<8>";
}

/// Random permutations of `len` items.
///
/// ```
/// use permtype::DynPerm;
/// use rand::{SeedableRng, rngs::StdRng};
///
/// let mut rng = StdRng::seed_from_u64(1);
/// assert_eq!(DynPerm::random(1000, &mut rng)?.len(), 1000);
/// assert_eq!(DynPerm::random_derangement(1000, &mut rng)?.fixed_points().count(), 0);
/// assert!(DynPerm::random_even(1000, &mut rng)?.is_even());
/// # Ok::<(), permtype::Error>(())
/// ```
#[cfg(feature = "alloc")]
impl crate::DynPerm {
    /// A uniformly random permutation.
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    #[doc(alias = "shuffle")]
    pub fn random<R: Rng + ?Sized>(len: usize, rng: &mut R) -> Result<Self, Error> {
        Self::shuffled(len, rng)
    }

    /// A uniformly random permutation with no fixed point.
    ///
    /// # Errors
    /// [`Error::NoDerangement`] for one item, and those of [`identity`](Self::identity).
    pub fn random_derangement<R: Rng + ?Sized>(len: usize, rng: &mut R) -> Result<Self, Error> {
        derangement(len, || Self::identity(len), |list| list.draw_again(rng))
    }

    /// A uniformly random even permutation.
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    pub fn random_even<R: Rng + ?Sized>(len: usize, rng: &mut R) -> Result<Self, Error> {
        let mut candidate = Self::shuffled(len, rng)?;
        if !candidate.try_is_even()? {
            candidate.swap(0, 1);
        }
        Ok(candidate)
    }
}

#[cfg(feature = "alloc")]
impl<N: Size> crate::group::Group<N> {
    /// A uniformly random member.
    ///
    /// ```
    /// use rand::{SeedableRng, rngs::StdRng};
    ///
    /// let group = permtype::group::GroupOf::<9>::alternating();
    /// assert!(group.random(&mut StdRng::seed_from_u64(1)).is_even());
    /// ```
    #[doc(alias = "sample")]
    pub fn random<R: Rng + ?Sized>(&self, rng: &mut R) -> Indices<N> {
        self.drawn(rng)
    }
}

#[cfg(feature = "alloc")]
impl crate::group::DynGroup {
    /// A uniformly random member.
    ///
    /// ```
    /// use rand::{SeedableRng, rngs::StdRng};
    ///
    /// let group = permtype::group::DynGroup::alternating(100)?;
    /// assert!(group.random(&mut StdRng::seed_from_u64(1)).is_even());
    /// # Ok::<(), permtype::Error>(())
    /// ```
    #[doc(alias = "sample")]
    pub fn random<R: Rng + ?Sized>(&self, rng: &mut R) -> crate::DynPerm {
        self.drawn(rng)
    }
}
