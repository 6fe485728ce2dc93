//! `min_by_key` and `max_by_key`, for items that are larger than a register.
//!
//! The standard versions choose without a branch, and so copy the best item through memory at every step. In a
//! search the best item seldom changes.

use core::cmp::Ordering;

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
        matches!(Key::cmp(earlier, later), Ordering::Greater) == matches!(self, Self::Least)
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
    #[inline(always)]
    pub(crate) fn admits<Key: Ord>(self, best: &mut Option<Key>, key: Key) -> bool {
        let wins = match best {
            Some(best) => self.prefers_later(best, &key),
            None => true,
        };
        if wins {
            seldom();
            *best = Some(key);
        }
        wins
    }
}

/// The winner of any iterator that has a quick `fold`.
#[inline(always)]
pub(crate) fn folded_winner<T, Key: Ord>(
    items: impl Iterator<Item = T>,
    best: Best,
    key: impl FnMut(&T) -> Key,
) -> Option<T> {
    Some(best.with_key(items, key)?.1)
}

/// The two methods, inside an `impl Iterator`. Both call a function with the arguments of [`folded_winner`].
macro_rules! best_by_key {
    (by $winner:path) => {
        $crate::order::best_by_key!(min_by_key, Least, $winner);
        $crate::order::best_by_key!(max_by_key, Greatest, $winner);
    };
    ($method:ident, $best:ident, $winner:path) => {
        #[inline]
        fn $method<Key: Ord, F: FnMut(&Self::Item) -> Key>(self, key: F) -> Option<Self::Item> {
            $winner(self, $crate::order::Best::$best, key)
        }
    };
}

pub(crate) use best_by_key;
