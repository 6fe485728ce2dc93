//! The `const_` methods that several forms share.

/// `const_all`, for a form that steps by `$next`.
macro_rules! list_all {
    ($next:ident) => {
        /// Every permutation, in the order of [`all`](Self::all). Ranks to 7 stay under the compiler's limit on a
        /// constant's steps.
        ///
        /// It does not compile unless `COUNT` is N!.
        #[must_use]
        pub const fn const_all<const COUNT: usize>() -> [Self; COUNT] {
            const {
                let is_right = matches!($crate::factorial(N::USIZE), Ok(count) if count == COUNT as u128);
                assert!(is_right, "the array for `const_all` has the wrong length: rank N has N! permutations");
            }
            let (mut all, mut index) = ([Self::identity(); COUNT], 1);
            while index < COUNT {
                all[index] = all[index - 1].$next();
                index += 1;
            }
            all
        }
    };
}

pub(crate) use list_all;
