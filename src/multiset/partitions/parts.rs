//! The parts of an integer partition, largest first.
//!
//! Most partitions end in a long run of the least part. The room after the larger parts always holds that part, so a step
//! changes the run's length without touching it.

use alloc::vec::Vec;

use crate::multiset::listing::MAX_RESERVED;

#[derive(Clone, Debug)]
pub(super) struct Parts {
    /// All but the first `large` are `least`, past `len` too.
    list: Vec<usize>,
    least: usize,
    large: usize,
    len: usize,
}

impl Parts {
    pub(super) const NONE: Self = Self { list: Vec::new(), least: 0, large: 0, len: 0 };

    /// No parts yet, of which there will be at most `longest`.
    #[inline]
    pub(super) fn empty(least: usize, longest: usize) -> Self {
        Self::of(Vec::with_capacity(longest.min(MAX_RESERVED)), least)
    }

    #[inline]
    pub(super) fn of(list: Vec<usize>, least: usize) -> Self {
        Self { large: list.partition_point(|&part| part > least), len: list.len(), list, least }
    }

    #[inline(always)]
    pub(super) fn as_slice(&self) -> &[usize] {
        &self.list[..self.len]
    }

    #[inline(always)]
    pub(super) const fn len(&self) -> usize {
        self.len
    }

    /// Takes off the run of least parts, and gives their sum.
    #[inline(always)]
    pub(super) const fn take_least(&mut self) -> usize {
        let sum = (self.len - self.large) * self.least;
        self.len = self.large;
        sum
    }

    /// Takes off the last part. The least ones must be gone.
    #[inline(always)]
    pub(super) const fn pop(&mut self) -> Option<usize> {
        if self.large == 0 {
            return None;
        }
        self.large -= 1;
        self.len = self.large;
        Some(core::mem::replace(&mut self.list.as_mut_slice()[self.large], self.least))
    }

    /// Adds a part that is above the least.
    #[inline(always)]
    pub(super) fn push(&mut self, part: usize) {
        self.add_least(1);
        self.list.as_mut_slice()[self.large] = part;
        self.large += 1;
    }

    #[inline(always)]
    pub(super) fn add_least(&mut self, count: usize) {
        self.len += count;
        if self.len > self.list.len() {
            // If its own address is never passed on, the caller's loop can keep the list in registers.
            let mut longer = core::mem::take(&mut self.list);
            longer.resize(self.len, self.least);
            self.list = longer;
        }
    }

    /// Moves a unit from the part before the last to the last, if it then still exceeds that by `gap`.
    #[inline(always)]
    pub(super) fn move_unit_to_last(&mut self, gap: usize) -> bool {
        match &mut self.list.as_mut_slice()[..self.len] {
            [.., before, last] if *before - *last >= 2 + gap => {
                *before -= 1;
                *last += 1;
                self.large = self.len;
                true
            }
            _ => false,
        }
    }

    /// The step with no limits, where the least part is 1. This is Zoghbi and Stojmenović's ZS1.
    #[inline(always)]
    pub(super) fn step_freely(&mut self) -> bool {
        if self.large == 0 {
            return false;
        }
        // No step adds more than one part.
        self.add_least(1);
        let (parts, last) = (self.list.as_mut_slice(), self.large - 1);
        let part = parts[last] - 1;
        parts[last] = part;
        if part == 1 {
            self.large = last;
            return true;
        }
        let (mut rest, mut end) = (self.len - 1 - last, last + 1);
        while rest > part {
            parts[end] = part;
            rest -= part;
            end += 1;
        }
        parts[end] = rest;
        self.large = end + (rest > 1) as usize;
        self.len = end + 1;
        true
    }
}
