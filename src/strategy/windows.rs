//! The permutations with fewer inversions that a failure is tried on.
//!
//! Each sorts one window of the positions, or of the values. Long windows come first, since proptest allows only about
//! a thousand tries. The last have two places, so in the end no single inversion can be taken out.

use alloc::vec::Vec;
use core::{iter::successors, ops::Range};

use crate::dyn_perm::DynPerm;

#[derive(Clone, Debug)]
pub(super) struct Window {
    places: Range<usize>,
    of_values: bool,
}

/// Every window for `len` items, with the first to try at the end.
pub(super) fn windows(len: usize) -> Vec<Window> {
    let cuts = successors(Some(0), |&cut| Some(1.max(2 * cut))).take_while(|&cut| cut < len);
    let ends = cuts.flat_map(|cut| [cut..len, 0..len - cut]);
    let widths = successors(Some(len.next_power_of_two() / 2), |width| Some(width / 2))
        .take_while(|&width| width >= 2);
    let inner =
        widths.flat_map(|width| (0..len).step_by(width / 2).map(move |start| start..len.min(start + width)));
    let both_ways =
        |places: Range<usize>| [false, true].map(|of_values| Window { places: places.clone(), of_values });
    let mut windows = Vec::from_iter(ends.chain(inner).flat_map(both_ways));
    windows.reverse();
    windows
}

impl Window {
    /// `None` if the window is in order already. `inverse` is that of `order`.
    pub(super) fn sorted(&self, order: &DynPerm, inverse: &DynPerm) -> Option<DynPerm> {
        let list = if self.of_values { inverse } else { order };
        if list[self.places.clone()].is_sorted() {
            return None;
        }
        let mut list = list.to_vec();
        list[self.places.clone()].sort_unstable();
        let sorted = DynPerm::try_from(list).ok()?;
        Some(if self.of_values { sorted.inverse() } else { sorted })
    }
}
