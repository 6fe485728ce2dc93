//! The `const_` methods that every form of fixed length has.

/// Adds the `const_` methods of every fixed form.
///
/// The form needs `const_list()`, `const_from_list(&[u8])`, which checks, and `const_try_lex_index`.
macro_rules! const_fixed_methods {
    (impl[$($generics:tt)*] $form:ty, len: $len:ident, rank: $rank:ident, example: $example:literal) => {
        /// Constants from data, and data from constants.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// const X: Form = Form::const_try_from([0, 1, 2, 3]).unwrap();
        /// const _: () = assert!(X.const_entry(2) == 2 && X.const_to_array()[3] == 3);
        /// const _: () = assert!(Form::const_try_from([0, 1, 2, 2]).is_none());
        /// ```
        impl<$($generics)*> $form {
            /// `try_from`, for a constant.
            #[must_use]
            pub const fn const_try_from<const LEN: usize>(list: [u8; LEN]) -> Option<Self>
            where
                $crate::Const<LEN>: $crate::bounds::MatchesRank<$len>,
            {
                Self::const_from_list(&list)
            }

            /// [`entry`](Self::entry), for a constant.
            ///
            /// # Panics
            /// Unless `position` is below the length, as indexing does.
            #[must_use]
            #[track_caller]
            pub const fn const_entry(self, position: usize) -> usize {
                self.const_list().as_slice()[position] as usize
            }

            /// [`to_array`](Self::to_array), for a constant.
            #[must_use]
            pub const fn const_to_array<const LEN: usize>(self) -> [usize; LEN]
            where
                $len: $crate::bounds::EqualsConst<$crate::Const<LEN>>,
            {
                let list = self.const_list();
                $crate::table::table!([0; LEN], |position| list.as_slice()[position] as usize)
            }

            /// [`select`](Self::select), for a constant.
            #[must_use]
            pub const fn const_select<T: Copy, const CHOSEN: usize, const ALL: usize>(self, items: &[T; ALL]) -> [T; CHOSEN]
            where
                $len: $crate::bounds::EqualsConst<$crate::Const<CHOSEN>>,
                $crate::Const<ALL>: $crate::bounds::MatchesRank<$rank>,
            {
                $crate::list::constant::select(self.const_list().as_slice(), items)
            }
        }
    };
}

/// `const_all`, for a form that has `count()` and steps by the `const fn` named `next`.
macro_rules! const_all {
    (first: $first:expr, next: $next:ident) => {
        /// Every value, in the order of [`all`](Self::all). The 5,040 permutations of rank 7 stay under the
        /// compiler's limit on a constant's steps.
        ///
        /// It does not compile unless `COUNT` is [`count`](Self::count).
        #[must_use]
        pub const fn const_all<const COUNT: usize>() -> [Self; COUNT] {
            const {
                let is_right = matches!(Self::count(), Ok(count) if count == COUNT as u128);
                assert!(is_right, "the array for `const_all` has the wrong length: it needs `count()` items, which is N! for a permutation");
            }
            let (mut all, mut index) = ([$first; COUNT], 1);
            while index < COUNT {
                all[index] = all[index - 1].$next();
                index += 1;
            }
            all
        }
    };
}

pub(crate) use const_all;
pub(crate) use const_fixed_methods;
