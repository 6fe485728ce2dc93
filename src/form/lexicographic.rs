//! Listing, numbering, searching and borrowing, for the fixed forms that store their entries.

/// Adds `all`, the lexicographic indices, `search`, the comparisons and the views as a slice.
///
/// The form is `Ordered`, and has `from_valid` and `COUNTED`, its plural for a message. Its `iterator` has `new(walk)`.
macro_rules! lexicographic_methods {
    (
        impl[$($generics:tt)*] $form:ty,
        len: $len:ident,
        ascending: $ascending:literal,
        iterator: $iterator:ty,
        example: $example:literal
    ) => {
        /// Lexicographic order.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let first = Form::default();
        /// assert_eq!((first.try_lex_index()?, Form::from_lex_index(0)?), (0, first));
        /// assert_eq!(Form::all().count() as u128, Form::count()?);
        /// assert!(Form::all_from(first.next_lex()).eq(Form::lex_range(1..Form::count()?)?));
        /// assert!(Form::search((), |(), _position, _value| Some(())).map(|(x, ())| x).eq(Form::all()));
        /// # Ok::<(), permtype::Error>(())
        /// ```
        impl<$($generics)*> $form {
            #[inline(always)]
            #[track_caller]
            fn read_entry(&self, position: usize) -> usize {
                $crate::list::entries::entry_of_copy(self, position)
            }

            /// Enough entries to tell values apart. The last of a permutation follows from the others, and at an odd
            /// rank it would take a load of its own.
            #[inline(always)]
            const fn telling_entries(&self) -> &[u8] {
                if const { $len::USIZE == N::USIZE && !$crate::profile::IS_UNOPTIMISED } {
                    self.as_slice().split_at(N::USIZE / 2 * 2).0
                } else {
                    self.as_slice()
                }
            }

            #[inline(always)]
            const fn read_entries(self) -> $crate::list::entries::Entries<Self> {
                $crate::list::entries::Entries::of(self)
            }

            /// How many values there are.
            ///
            /// # Errors
            /// [`Error::Overflow`](crate::Error::Overflow) if that passes `u128`.
            #[doc(alias = "total")]
            pub const fn count() -> Result<u128, $crate::Error> {
                match <Self as $crate::order::Ordered>::COUNT.to_u128() {
                    Some(count) => Ok(count),
                    None => Err($crate::Error::overflow(Self::COUNTED)),
                }
            }

            /// [`lex_index`](Self::lex_index) at any size.
            ///
            /// # Errors
            /// [`Error::Overflow`](crate::Error::Overflow) if this value's index passes `u128`.
            #[inline(always)]
            pub fn try_lex_index(self) -> Result<u128, $crate::Error> {
                $crate::order::Ordered::checked_place(&self)
            }

            /// The value at `index` in lexicographic order.
            ///
            /// # Errors
            /// [`Error::IndexOutOfRange`](crate::Error::IndexOutOfRange) unless `index` is below [`count`](Self::count).
            #[doc(alias = "unrank", alias = "from_index", alias = "nth")]
            #[inline]
            pub fn from_lex_index(index: u128) -> Result<Self, $crate::Error> {
                $crate::order::Ordered::checked_at(index)
            }

            /// Every value, in lexicographic order.
            #[inline]
            pub fn all() -> $iterator {
                <$iterator>::new($crate::order::Walk::all())
            }

            /// The values from `first` to the end.
            pub fn all_from(first: Self) -> $iterator {
                <$iterator>::new($crate::order::Walk::starting_at(first))
            }

            /// The values whose indices are in `range`.
            ///
            /// # Errors
            /// [`Error::RangePastEnd`](crate::Error::RangePastEnd) or [`Error::ReversedRange`](crate::Error::ReversedRange).
            #[doc(alias = "range")]
            pub fn lex_range(range: core::ops::Range<u128>) -> Result<$iterator, $crate::Error> {
                $crate::order::Walk::range(range).map(<$iterator>::new)
            }

            /// The values that `extend` lets through, in lexicographic order, each with its last state.
            ///
            /// A list is built from position 0 on, and `root` is the state of the empty list. For each value that
            /// can come next, `extend(state, position, value)` gives the state of the longer list, or `None` to skip
            /// every list that starts that way. The search is lazy and allocates nothing.
            ///
            /// ```
            /// // Eight queens. The state has a bit for each diagonal that is taken, in each of the two directions.
            /// let queens = permtype::IndicesOf::<8>::search(0u32, |&taken, row, column| {
            ///     let diagonals = 1 << (row + column) | 1 << (23 + row - column);
            ///     (taken & diagonals == 0).then_some(taken | diagonals)
            /// });
            /// assert_eq!(queens.count(), 92);
            /// ```
            #[doc(alias = "backtrack", alias = "prune")]
            pub fn search<S>(
                root: S,
                extend: impl FnMut(&S, usize, usize) -> Option<S>,
            ) -> impl core::iter::FusedIterator<Item = (Self, S)> {
                Self::search_among(root, $crate::list::search::every_value, extend)
            }

            /// [`search`](Self::search), where `extend` is asked only about the values that `candidates` offers.
            ///
            /// `candidates(state, position)` gives a mask, with bit `v` set if the value `v` may come next. Values that
            /// are used already, or out of range, are ignored. Ruling out many values at once can be several times as quick.
            ///
            /// ```
            /// // Eight queens. The state has a bit for each column of the next row that each kind of diagonal attacks.
            /// let queens = permtype::IndicesOf::<8>::search_among(
            ///     (0u64, 0u64),
            ///     |&(left, right), _row| !(left | right),
            ///     |&(left, right), _row, column| Some(((left | 1 << column) << 1, (right | 1 << column) >> 1)),
            /// );
            /// assert_eq!(queens.count(), 92);
            /// ```
            #[doc(alias = "mask", alias = "candidates")]
            pub fn search_among<S>(
                root: S,
                candidates: impl FnMut(&S, usize) -> u64,
                extend: impl FnMut(&S, usize, usize) -> Option<S>,
            ) -> impl core::iter::FusedIterator<Item = (Self, S)> {
                let lists = $crate::list::search::search::<$len, N, $ascending, _>(root, candidates, extend);
                lists.map(|(list, state)| (Self::from_valid(list), state))
            }
        }

        #[allow(unsafe_code)]
        // SAFETY: the form is a transparent array of its entries. Its field, and the constructors that do not check,
        // are private to its folder, whose code keeps the entries different and below `N`.
        unsafe impl<$($generics)*> $crate::list::entries::Bounded for $form {
            const LEN: usize = $len::USIZE;
            const BOUND: usize = N::USIZE;
        }

        // Derived comparisons would go through memory, and wait there for the stores that made the list.
        impl<$($generics)*> PartialEq for $form {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                $crate::list::words::are_equal(self.telling_entries(), other.telling_entries())
            }
        }

        impl<$($generics)*> Eq for $form {}

        impl<$($generics)*> Ord for $form {
            #[inline]
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                $crate::list::words::compare(self.telling_entries(), other.telling_entries())
            }
        }

        impl<$($generics)*> PartialOrd for $form {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        // One word would hash sooner, but a user's map may look its keys up by their slices.
        impl<$($generics)*> core::hash::Hash for $form {
            #[inline]
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                self.as_slice().hash(state);
            }
        }

        /// The first value: `[0, 1, 2, …]`.
        impl<$($generics)*> Default for $form {
            fn default() -> Self {
                <Self as $crate::order::Ordered>::FIRST
            }
        }

        impl<$($generics)*> core::ops::Deref for $form {
            type Target = [u8];

            #[inline(always)]
            fn deref(&self) -> &[u8] {
                self.as_slice()
            }
        }

        /// Indexes as the slice does. The compiler knows that an entry is below `N`.
        impl<$($generics)*, I: core::slice::SliceIndex<[u8]>> core::ops::Index<I> for $form {
            type Output = I::Output;

            #[inline(always)]
            #[track_caller]
            fn index(&self, index: I) -> &I::Output {
                $crate::list::entries::indexed(self, index)
            }
        }

        impl<$($generics)*> AsRef<[u8]> for $form {
            #[inline(always)]
            fn as_ref(&self) -> &[u8] {
                self
            }
        }

        impl<$($generics)*> IntoIterator for $form {
            type Item = u8;
            type IntoIter = generic_array::GenericArrayIter<u8, $len>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                self.0.into_iter()
            }
        }

        impl<'a, $($generics)*> IntoIterator for &'a $form {
            type Item = &'a u8;
            type IntoIter = core::slice::Iter<'a, u8>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }
    };
}

pub(crate) use lexicographic_methods;
