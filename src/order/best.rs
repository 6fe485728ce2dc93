//! `min_by_key`, `max_by_key`, `min_by` and `max_by`, for items that are larger than a register.
//!
//! The standard versions choose without a branch, and so copy the best item through memory at every step. In a
//! search the best item seldom changes.

use core::cmp::Ordering;

use super::registers::in_registers;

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
    /// `order` is that of the earlier item to the later.
    #[inline(always)]
    pub(crate) const fn prefers_later(self, order: Ordering) -> bool {
        matches!(order, Ordering::Greater) == matches!(self, Self::Least)
    }

    /// Whether the item with this key is the new winner. If so, the key is kept as `best`.
    #[inline(always)]
    pub(crate) fn admits<Key: Ord>(self, best: &mut Option<Key>, key: Key) -> bool {
        let wins = match best {
            Some(best) => self.prefers_later(Key::cmp(best, &key)),
            None => true,
        };
        if wins {
            seldom();
            *best = Some(key);
        }
        wins
    }

    /// Says whether an item beats the winner so far, by their keys. It keeps the winner's.
    #[inline(always)]
    pub(crate) fn by_key<T, Key: Ord>(
        self,
        mut key: impl FnMut(&T) -> Key,
    ) -> impl FnMut(Option<&T>, &T) -> bool {
        let mut best = None;
        #[inline(always)]
        move |_, item| self.admits(&mut best, key(item))
    }

    /// Says whether an item beats the winner so far, if there is one.
    #[inline(always)]
    pub(crate) fn by_order<T>(
        self,
        mut compare: impl FnMut(&T, &T) -> Ordering,
    ) -> impl FnMut(Option<&T>, &T) -> bool {
        #[inline(always)]
        move |winner, item| match winner {
            Some(winner) => self.prefers_later(compare(winner, item)),
            None => true,
        }
    }
}

/// The last item that `beats` the winner before it, for any iterator that has a quick `fold`.
#[inline(always)]
pub(crate) fn folded_winner<T>(
    items: impl Iterator<Item = T>,
    mut beats: impl FnMut(Option<&T>, &T) -> bool,
) -> Option<T> {
    // With only one call of `beats`, the compiler inlines it whatever its size.
    let mut winner = None;
    items.fold(
        (),
        #[inline(always)]
        |(), item| {
            if beats(winner.as_ref(), &item) {
                seldom();
                // Kept in the pieces that a key reads, a list would have those taken apart at every step.
                winner = Some(if size_of::<T>() <= 16 { in_registers(item) } else { item });
            }
        },
    );
    winner
}

/// The four methods, inside an `impl Iterator`. All call a function with the arguments of [`folded_winner`].
macro_rules! best_methods {
    (by $winner:path) => {
        $crate::order::best_methods!(min_by_key, min_by, Least, $winner);
        $crate::order::best_methods!(max_by_key, max_by, Greatest, $winner);
    };
    ($by_key:ident, $by_order:ident, $best:ident, $winner:path) => {
        #[inline]
        fn $by_key<Key: Ord, F: FnMut(&Self::Item) -> Key>(self, key: F) -> Option<Self::Item> {
            $winner(self, $crate::order::Best::$best.by_key(key))
        }

        #[inline]
        fn $by_order<F: FnMut(&Self::Item, &Self::Item) -> core::cmp::Ordering>(
            self,
            compare: F,
        ) -> Option<Self::Item> {
            $winner(self, $crate::order::Best::$best.by_order(compare))
        }
    };
}

pub(crate) use best_methods;
