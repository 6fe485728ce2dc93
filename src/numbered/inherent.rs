//! The methods of `Numbered`, as an iterator's own. They ask for no more bounds than each needs.

/// For a type that is `Total`.
macro_rules! total_methods {
    (impl[$($generics:tt)*] $iterator:ty) => {
        impl<$($generics)*> $iterator {
            /// The number of items in the whole order, counted without listing them.
            ///
            /// # Errors
            /// [`Error::Overflow`](crate::Error::Overflow) if the number passes `u128`. In a listing, also
            /// [`Error::TooLarge`](crate::Error::TooLarge) if it needs too large a table, or
            /// [`Error::OutOfMemory`](crate::Error::OutOfMemory) if there is no room for that.
            #[inline]
            pub fn total(&self) -> Result<u128, $crate::Error> {
                $crate::numbered::total(self)
            }

            /// [`total`](Self::total), of any size.
            ///
            /// # Errors
            /// Those of `total`, but for the overflow.
            #[cfg(feature = "num-bigint")]
            #[inline]
            pub fn big_total(&self) -> Result<num_bigint::BigUint, $crate::Error> {
                $crate::numbered::big::total(self)
            }
        }
    };
}

/// For a type that is `Restart`, is `Jump` under the bounds `to_own`, and is `Find<query>` under `to_compare`.
macro_rules! jump_methods {
    (
        impl[$($generics:tt)*] $iterator:ty,
        item: $item:ty,
        query: $query:ty,
        to_own: [$($to_own:tt)*],
        to_compare: [$($to_compare:tt)*]
    ) => {
        /// Jumping. Indices count from the start of the whole order. [`Numbered`](crate::traits::Numbered) has the
        /// same methods for generic code, with an example.
        impl<$($generics)*> $iterator {
            /// The item at `index`.
            ///
            /// # Errors
            /// Those of [`Numbered::at`](crate::traits::Numbered::at).
            #[doc(alias = "unrank")]
            #[inline]
            pub fn at(&self, index: u128) -> Result<$item, $crate::Error> where $($to_own)* {
                $crate::numbered::at(self, index)
            }

            /// The index of `item`.
            ///
            /// # Errors
            /// Those of [`Numbered::index_of`](crate::traits::Numbered::index_of).
            #[doc(alias = "rank")]
            #[inline]
            pub fn index_of(&self, item: &$query) -> Result<u128, $crate::Error> where $($to_compare)* {
                $crate::numbered::jump::Find::capped_index(self, item)?.ok_or($crate::Error::overflow("the index"))
            }

            /// Starts again, with only the items whose indices are in `range`.
            ///
            /// # Errors
            /// Those of [`Numbered::range`](crate::traits::Numbered::range).
            #[inline]
            pub fn range(self, range: core::ops::Range<u128>) -> Result<Self, $crate::Error> {
                $crate::numbered::within(self, range)
            }

            /// Starts again, with piece `shard` of `shards` even pieces.
            ///
            /// # Errors
            /// Those of [`Numbered::shard`](crate::traits::Numbered::shard).
            #[inline]
            pub fn shard(self, shard: u64, shards: u64) -> Result<Self, $crate::Error> {
                $crate::numbered::shard_of(self, shard, shards)
            }

            /// One item of the whole order, each as likely as any other.
            ///
            /// # Errors
            /// Those of [`Numbered::random`](crate::traits::Numbered::random).
            #[cfg(feature = "rand")]
            #[doc(alias = "sample", alias = "choose")]
            #[inline]
            pub fn random<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Result<$item, $crate::Error> where $($to_own)* {
                $crate::numbered::sample::any_item(self, rng)
            }

            /// [`at`](Self::at), for an index of any size.
            ///
            /// # Errors
            /// Those of [`Numbered::big_at`](crate::traits::Numbered::big_at).
            #[cfg(feature = "num-bigint")]
            #[inline]
            pub fn big_at(&self, index: &num_bigint::BigUint) -> Result<$item, $crate::Error> where $($to_own)* {
                $crate::numbered::big::at(self, index)
            }

            /// [`index_of`](Self::index_of), of any size.
            ///
            /// # Errors
            /// Those of `index_of`, but for the overflow.
            #[cfg(feature = "num-bigint")]
            #[inline]
            pub fn big_index_of(&self, item: &$query) -> Result<num_bigint::BigUint, $crate::Error> where $($to_compare)* {
                $crate::numbered::big::index_of(self, item)
            }
        }

        impl<$($generics)*> $crate::numbered::Numbered for $iterator where $($to_own)* $($to_compare)* {
            #[inline]
            fn index_of(&self, item: &$item) -> Result<u128, $crate::Error> {
                Self::index_of(self, item)
            }

            #[cfg(feature = "num-bigint")]
            #[inline]
            fn big_index_of(&self, item: &$item) -> Result<num_bigint::BigUint, $crate::Error> {
                Self::big_index_of(self, item)
            }
        }
    };
}

/// `into_par_iter`, for a type that is `Halves` under the `bounds`.
#[cfg(feature = "alloc")]
macro_rules! parallel_by_halves {
    (impl[$($generics:tt)*] $iterator:ty, item: $item:ty, bounds: [$($bounds:tt)*]) => {
        #[cfg(feature = "rayon")]
        impl<$($generics)*> rayon::iter::IntoParallelIterator for $iterator where $($bounds)* {
            type Item = $item;
            type Iter = $crate::iter::ParIter<Self>;

            fn into_par_iter(self) -> Self::Iter {
                $crate::iter::ParIter::new(self)
            }
        }
    };
}

pub(crate) use jump_methods;
#[cfg(feature = "alloc")]
pub(crate) use parallel_by_halves;
pub(crate) use total_methods;
