//! `min_by_key` and `max_by_key`, for items that are larger than a register.
//!
//! The standard versions choose without a branch, and so copy the best item through memory at every step. In a
//! search the best item seldom changes.

/// Which item wins. Ties go as in the standard library and rayon: to the first least, and to the last greatest.
#[derive(Clone, Copy)]
pub(crate) enum Best {
    Least,
    Greatest,
}

impl Best {
    #[inline(always)]
    pub(crate) fn prefers_later<Key: Ord>(self, earlier: &Key, later: &Key) -> bool {
        earlier.cmp(later).is_gt() == matches!(self, Self::Least)
    }

    #[inline(always)]
    pub(crate) fn with_key<T, Key: Ord>(
        self,
        items: impl Iterator<Item = T>,
        mut key: impl FnMut(&T) -> Key,
    ) -> Option<(Key, T)> {
        // This keeps the branch. A real call would too, but the compiler would then read again all that `key` captures.
        #[cold]
        #[inline(always)]
        const fn seldom() {}
        // With only one call of `key`, the compiler inlines it whatever its size.
        let mut best: Option<(Key, T)> = None;
        items.fold(
            (),
            #[inline(always)]
            |(), item| {
                let key = key(&item);
                if best.as_ref().is_none_or(|best| self.prefers_later(&best.0, &key)) {
                    seldom();
                    best = Some((key, item));
                }
            },
        );
        best
    }
}

/// The two methods, inside an `impl Iterator`.
macro_rules! best_by_key {
    () => {
        $crate::order::best_by_key!(min_by_key, Least);
        $crate::order::best_by_key!(max_by_key, Greatest);
    };
    ($method:ident, $best:ident) => {
        #[inline]
        fn $method<Key: Ord, F: FnMut(&Self::Item) -> Key>(self, key: F) -> Option<Self::Item> {
            Some($crate::order::Best::$best.with_key(self, key)?.1)
        }
    };
}

pub(crate) use best_by_key;
