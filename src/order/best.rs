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

/// Keeps a branch. A real call would too, but the compiler would then read again all that a key captures.
#[cold]
#[inline(always)]
const fn seldom() {}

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

    /// Whether the item with this key is the new winner. If so, the key is kept as `best`.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn admits<Key: Ord>(self, best: &mut Option<Key>, key: Key) -> bool {
        let wins = best.as_ref().is_none_or(|best| self.prefers_later(best, &key));
        if wins {
            seldom();
            *best = Some(key);
        }
        wins
    }

    /// The winner of the items that `write_next` gives. Each is written over a loser, so that its memory is used again.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn of_written<T: Default, Key: Ord>(
        self,
        mut write_next: impl FnMut(&mut T) -> bool,
        mut key: impl FnMut(&T) -> Key,
    ) -> Option<T> {
        let (mut item, mut winner, mut best) = (T::default(), T::default(), None);
        while write_next(&mut item) {
            if self.admits(&mut best, key(&item)) {
                core::mem::swap(&mut item, &mut winner);
            }
        }
        best.map(|_| winner)
    }
}

/// The two methods, inside an `impl Iterator`. Each is `$search`, where `$best` says which item wins.
macro_rules! best_by_key {
    () => {
        $crate::order::best_by_key!(|best, items, key| Some(best.with_key(items, key)?.1));
    };
    (|$best:ident, $items:pat_param, $key:ident| $search:expr) => {
        $crate::order::best_by_key!(min_by_key, Least, |$best, $items, $key| $search);
        $crate::order::best_by_key!(max_by_key, Greatest, |$best, $items, $key| $search);
    };
    ($method:ident, $which:ident, |$best:ident, $items:pat_param, $key:ident| $search:expr) => {
        #[inline]
        fn $method<Key: Ord, F: FnMut(&Self::Item) -> Key>(self, $key: F) -> Option<Self::Item> {
            let ($best, $items) = ($crate::order::Best::$which, self);
            $search
        }
    };
}

pub(crate) use best_by_key;
