//! The iterator over the cycles of a [`DynPerm`].

use alloc::vec::Vec;
use core::iter::FusedIterator;

use super::DynPerm;
use crate::list::{Entry, cycles::CycleWalk};

#[derive(Clone)]
pub(super) struct Cycles<'a> {
    list: &'a [u32],
    walk: CycleWalk<u32>,
    /// A cycle is gathered here. One up to `most_copied` long is then copied, so that its own `Vec` never has to grow.
    cycle: Vec<usize>,
    most_copied: usize,
}

impl<'a> Cycles<'a> {
    #[inline]
    pub(super) fn of(p: &'a DynPerm) -> Self {
        const SHORT: usize = 1024;
        // In a very short list, a place to gather in would be one allocation more.
        let most_copied = if p.len() > 8 { p.len().min(SHORT) } else { 0 };
        Self { list: p, walk: CycleWalk::new(p.len()), cycle: Vec::with_capacity(most_copied), most_copied }
    }
}

impl Iterator for Cycles<'_> {
    type Item = Vec<usize>;

    #[inline]
    fn next(&mut self) -> Option<Vec<usize>> {
        self.find(
            #[inline(always)]
            |_| true,
        )
    }

    /// Most users want only the cycles that move something, and a list may have millions of fixed points.
    #[inline(always)]
    fn find<P: FnMut(&Vec<usize>) -> bool>(&mut self, mut is_wanted: P) -> Option<Vec<usize>> {
        let Self { list, walk, cycle, most_copied } = self;
        loop {
            cycle.clear();
            let len = walk.next_cycle(list, |_, item| cycle.push(item.get()))?;
            if is_wanted(cycle) {
                return Some(if len > *most_copied { core::mem::take(cycle) } else { cycle.clone() });
            }
        }
    }
}

impl FusedIterator for Cycles<'_> {}
