//! What the two ways to choose `K` entries below `N` share.

/// Completes `form(GenericArray<u8, K>, PhantomData<N>)`, which is `Ordered` and has `from_list`. Its own
/// `from_distinct`, `next_lex`, `prev_lex` and `const_` numbering are `const fn`s. The caller imports `Indices`.
macro_rules! choice_methods {
    ($form:ident, ascending: $ascending:literal, iterator: $iterator:ident, example: $example:literal) => {
        /// The chosen entries, and the items that they choose.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let x = Form::parse_one_based("1 2 3 4")?;
        /// assert_eq!((x.as_slice(), x.to_mask()), (&[0, 1, 2, 3][..], 0b1111));
        /// assert_eq!(x.apply(*b"abcdef"), *b"abcd");
        /// # Ok::<(), permtype::Error>(())
        /// ```
        impl<K: Size + AtMost<N>, N: Size> $form<K, N> {
            #[inline(always)]
            const fn from_valid(list: GenericArray<u8, K>) -> Self {
                Self(list, PhantomData)
            }

            #[inline]
            const fn list(self) -> Self {
                self
            }

            const fn const_list(self) -> Self {
                self
            }

            /// The chosen entries.
            #[inline(always)]
            #[must_use]
            pub const fn as_slice(&self) -> &[u8] {
                $crate::rank::bytes_of(&self.0)
            }

            /// The entries by reference, as a slice's `into_iter` gives them. A `for` loop gets `u8`s.
            // Without this method, the call would go to `IntoIterator`, and programs that reach the slice's
            // through `Deref` would stop compiling.
            #[doc(hidden)]
            #[expect(clippy::should_implement_trait, reason = "it does")]
            pub fn into_iter(
                self,
            ) -> impl ExactSizeIterator<Item = &'static u8> + DoubleEndedIterator + core::iter::FusedIterator + Clone {
                self.0.into_iter().map($crate::list::lend)
            }

            /// The number with bit `i` set for each entry `i`.
            #[inline(always)]
            #[must_use]
            pub fn to_mask(self) -> u64 {
                self.const_to_mask()
            }

            /// [`to_mask`](Self::to_mask), for a constant.
            #[inline(always)]
            #[must_use]
            pub const fn const_to_mask(self) -> u64 {
                $crate::list::constant::mask_of(self.as_slice())
            }

            /// Gathers: `x.apply(items)[i] == items[x[i]]`. The chosen items are moved, and the others dropped.
            ///
            /// In a loop, [`select`](Self::select) saves a copy of the array for each choice.
            #[doc(alias = "gather")]
            #[inline(always)]
            #[must_use]
            pub fn apply<T, const CHOSEN: usize, const ALL: usize>(self, items: [T; ALL]) -> [T; CHOSEN]
            where
                K: $crate::bounds::EqualsConst<$crate::Const<CHOSEN>>,
                $crate::Const<ALL>: $crate::bounds::MatchesRank<N>,
            {
                if const { !core::mem::needs_drop::<T>() } {
                    return $crate::list::moves::gather(&self, items);
                }
                let mut items = items.map(Some);
                core::array::from_fn(|position| items[$crate::list::entries::entry(&self, position)].take().expect("entries differ"))
            }

            /// Clones the items that the entries name into an array: `x.select(&items)[i] == items[x[i]]`.
            ///
            /// The type of the result has to be known from its use. [`apply`](Self::apply) infers it.
            ///
            /// ```
            /// let pair = permtype::CombinationOf::<2, 4>::try_from([1, 3])?;
            /// assert_eq!(pair.select(&["a", "b", "c", "d"]), ["b", "d"]);
            /// assert_eq!(pair.apply_cloned(&vec!["a", "b", "c", "d"])?, ["b", "d"]);
            /// # Ok::<(), permtype::Error>(())
            /// ```
            #[inline]
            #[must_use]
            pub fn select<T: Clone, const CHOSEN: usize, const ALL: usize>(self, items: &[T; ALL]) -> [T; CHOSEN]
            where
                $crate::Const<CHOSEN>: $crate::bounds::MatchesRank<K>,
                $crate::Const<ALL>: $crate::bounds::MatchesRank<N>,
            {
                // `from_fn` makes many calls in a debug build, but is twice as quick in an optimised search.
                if $crate::profile::IS_UNOPTIMISED {
                    return $crate::list::moves::gather_clones(&self, items);
                }
                core::array::from_fn(|position| items[$crate::list::entries::entry(&self, position)].clone())
            }

            /// [`apply`](Self::apply), for a constant.
            #[must_use]
            pub const fn const_apply<T: Copy, const CHOSEN: usize, const ALL: usize>(self, items: [T; ALL]) -> [T; CHOSEN]
            where
                K: $crate::bounds::EqualsConst<$crate::Const<CHOSEN>>,
                $crate::Const<ALL>: $crate::bounds::MatchesRank<N>,
            {
                $crate::list::constant::select(self.as_slice(), &items)
            }

            /// Where a move takes the chosen places: each entry `e` becomes `p[e]`. This is the product `p * self`.
            ///
            /// ```
            #[doc = concat!("type Form = permtype::", $example, ";")]
            /// let cells = Form::try_from([0, 1, 2, 4])?;
            /// let turn = permtype::indices![1, 2, 3, 0, 5, 4];
            /// assert_eq!(cells.moved_by(turn).as_slice(), [1, 2, 3, 5]);
            /// # Ok::<(), permtype::Error>(())
            /// ```
            #[doc(alias = "image", alias = "compose", alias = "rename", alias = "relabel")]
            #[inline(always)]
            #[must_use]
            pub fn moved_by(self, p: impl $crate::rank::SameRank<Indices<N>>) -> Self {
                if const { !$crate::profile::IS_UNOPTIMISED && !$ascending }
                    && let Some(images) = $crate::simd::one::images::<K, N>(&self.0, p.operand().as_slice())
                {
                    return Self::from_distinct(images);
                }
                Self::images(&self, p.operand())
            }

            /// [`moved_by`](Self::moved_by), for a constant.
            #[must_use]
            pub const fn const_moved_by(self, p: Indices<N>) -> Self {
                Self::images(&self, &p)
            }

            #[inline(always)]
            const fn images(&self, p: &Indices<N>) -> Self {
                use $crate::list::entries::entry;
                let (mut images, mut position) = ($crate::rank::zeros::<K>(), 0);
                let slots = $crate::rank::bytes_of_mut(&mut images);
                while position < K::USIZE {
                    slots[position] = entry(p, entry(self, position)) as u8;
                    position += 1;
                }
                Self::from_distinct(images)
            }

            /// `==`, for a constant.
            #[must_use]
            pub const fn const_eq(self, other: Self) -> bool {
                $crate::list::constant::are_equal(self.as_slice(), other.as_slice())
            }

            /// [`next_lex`](Self::next_lex), for a constant.
            #[must_use]
            pub const fn const_next_lex(self) -> Self {
                self.next_lex()
            }

            /// [`prev_lex`](Self::prev_lex), for a constant.
            #[must_use]
            pub const fn const_prev_lex(self) -> Self {
                self.prev_lex()
            }

            /// Reads a list that counts from 1, in any layout that `parse` accepts.
            ///
            /// # Errors
            /// [`Error::Syntax`], [`Error::NotOneList`], [`Error::TooLarge`] for more than 16 KiB, and the errors of
            /// `try_from`.
            pub fn parse_one_based(text: &str) -> Result<Self, Error> {
                Self::read(text, 1)
            }

            fn read(text: &str, base: usize) -> Result<Self, Error> {
                use $crate::list::text::parse;
                parse::fixed_list::<K, _>(text, N::USIZE, base, |list| Self::from_list(list, base))
                    .map_err(|error| parse::without_hint(text, error))
            }

            $crate::form::const_fixed::const_all!(first: <Self as $crate::order::Ordered>::FIRST, next: next_lex);
        }

        /// Reads a 0-based list, in the layouts that [`Indices`](crate::Indices) reads.
        impl<K: Size + AtMost<N>, N: Size> core::str::FromStr for $form<K, N> {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                Self::read(text, 0)
            }
        }

        impl<K: Size + AtMost<N>, N: Size> $iterator<K, N> {
            #[inline]
            fn new(walk: $crate::order::Walk<$form<K, N>>) -> Self {
                Self(walk.into())
            }
        }

        $crate::form::fixed::fixed_methods!(impl[K: Size + AtMost<N>, N: Size] $form<K, N>, len: K, rank: N, example: $example);
        $crate::form::lexicographic::lexicographic_methods!(
            impl[K: Size + AtMost<N>, N: Size] $form<K, N>,
            len: K,
            ascending: $ascending,
            iterator: $iterator<K, N>,
            example: $example
        );
    };
}

pub(crate) use choice_methods;
