//! A listing's results as owned values. Each can be written over an earlier one, so that a search need not allocate.

use alloc::vec::Vec;

use super::listing::Listing;
use crate::{order::opaque, profile::IS_UNOPTIMISED};

/// A listing whose results can be had as owned values.
pub(crate) trait Owning<Owned: Default>: Listing {
    /// Puts the current result in place of an earlier one, or of a default.
    fn write_current(&self, out: &mut Owned);

    /// The current result, if the listing keeps it in its owned form.
    #[inline(always)]
    fn held(&self) -> Option<&Owned> {
        None
    }

    /// The current result, which is written over `spare` unless it is [`held`](Self::held).
    #[inline(always)]
    fn shown<'a>(&'a self, spare: &'a mut Owned) -> &'a Owned {
        if let Some(result) = self.held() {
            return result;
        }
        self.write_current(spare);
        spare
    }

    /// Leaves the result that was just [`shown`](Self::shown) in `spare`.
    #[inline(always)]
    fn keep_shown(&self, spare: &mut Owned) {
        if self.held().is_some() {
            self.write_current(spare);
        }
    }

    #[inline(always)]
    fn first_wanted(&mut self, mut is_wanted: impl FnMut(&Owned) -> bool) -> Option<Owned> {
        let mut result = Owned::default();
        while self.advance() {
            if is_wanted(self.shown(&mut result)) {
                self.keep_shown(&mut result);
                return Some(result);
            }
        }
        None
    }

    /// A result is written over a loser, so that its memory is used again.
    #[inline(always)]
    fn winner(mut self, mut beats: impl FnMut(Option<&Owned>, &Owned) -> bool) -> Option<Owned> {
        let (mut result, mut winner, mut has_winner) = (Owned::default(), Owned::default(), false);
        while self.advance() {
            if beats(if has_winner { Some(&winner) } else { None }, self.shown(&mut result)) {
                has_winner = true;
                self.keep_shown(&mut result);
                core::mem::swap(&mut result, &mut winner);
            }
        }
        has_winner.then_some(winner)
    }
}

/// `list`, with no items and with room for `len`.
#[inline(always)]
pub(super) fn emptied<T>(list: &mut Vec<T>, len: usize) -> &mut Vec<T> {
    if list.capacity() < len {
        *list = Vec::with_capacity(len);
    }
    list.clear();
    list
}

/// Makes `out` a copy of `items`.
#[inline(always)]
pub(super) fn write_list<T: Clone>(items: &[T], out: &mut Vec<T>) {
    /// A step has just written single items, which a wide load would wait for. So this many are sooner copied singly.
    const FEW: usize = 16;
    let out = emptied(out, items.len());
    if IS_UNOPTIMISED || items.len() > FEW {
        return out.extend_from_slice(items);
    }
    out.extend((0..items.len()).map(|position| items[opaque(position as u64) as usize].clone()));
}

/// Makes `out` a list of the items' clones.
#[inline(always)]
pub(super) fn write_clones<T: Clone>(items: &[&T], out: &mut Vec<T>) {
    emptied(out, items.len()).extend(items.iter().map(|&item| item.clone()));
}
