//! Pascal's triangle: a constant up to 64, and beyond that one which a listing builds once it has jumped often.

use crate::{combination::CHOOSE, rank::MAX_RANK};

pub(super) trait Triangle: Copy {
    type Count: Copy + Into<u128>;

    /// How many choices of `k` out of `n` come after the one at `index`.
    fn after(self, index: u128, n: usize, k: usize) -> Self::Count;

    /// Subtracts `n` choose `k`. This `n` is not the triangle's largest.
    fn take_off(self, count: &mut Self::Count, n: usize, k: usize);

    /// The largest `n` below `limit` that has at most `ways` ways to choose `k`.
    fn most_below(self, limit: usize, k: usize, ways: Self::Count) -> usize;
}

#[derive(Clone, Copy)]
pub(super) struct Constant;

impl Triangle for Constant {
    type Count = u64;

    #[inline(always)]
    fn after(self, index: u128, n: usize, k: usize) -> u64 {
        CHOOSE[k][n] - 1 - index as u64
    }

    #[inline(always)]
    fn take_off(self, count: &mut u64, n: usize, k: usize) {
        *count -= CHOOSE[k][n % MAX_RANK];
    }

    #[inline(always)]
    fn most_below(self, limit: usize, k: usize, ways: u64) -> usize {
        let (column, mut n) = (&CHOOSE[k], limit - 1);
        while column[n] > ways {
            n -= 1;
        }
        n
    }
}

/// By `k`, and then by `n`. A number that passes `u128` is held as the largest.
#[derive(Clone, Copy)]
pub(super) struct Built<'a> {
    cells: &'a [u128],
    column_len: usize,
}

impl Triangle for Built<'_> {
    type Count = u128;

    #[inline(always)]
    fn after(self, index: u128, n: usize, k: usize) -> u128 {
        self.cells[k * self.column_len + n] - 1 - index
    }

    #[inline(always)]
    fn take_off(self, count: &mut u128, n: usize, k: usize) {
        *count -= self.cells[k * self.column_len + n];
    }

    #[inline(always)]
    fn most_below(self, limit: usize, k: usize, ways: u128) -> usize {
        /// The answer is about `limit / k` below the limit. So far, a plain search is the quicker.
        const NEAR: usize = 32;
        let (start, mut n) = (k * self.column_len, limit - 1);
        if limit > NEAR * k {
            return self.cells[start..start + limit].partition_point(|&cell| cell <= ways) - 1;
        }
        while self.cells[start + n] > ways {
            n -= 1;
        }
        n
    }
}

#[cfg(feature = "std")]
pub(super) use with_std::Kept;
#[cfg(not(feature = "std"))]
pub(super) use without_std::Kept;

#[cfg(feature = "std")]
mod with_std {
    use alloc::{sync::Arc, vec::Vec};
    use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    use std::sync::OnceLock;

    use super::Built;
    use crate::memory::filled;

    /// That is 1 MiB.
    const MAX_CELLS: usize = 1 << 16;

    /// The triangle of one listing. A clone shares it, if it has been built.
    #[derive(Debug)]
    pub(in crate::multiset) struct Kept {
        /// It holds `None` if the listing's total passes `u128`, or there was no memory.
        cells: OnceLock<Option<Arc<Vec<u128>>>>,
        /// How many cells could have been filled in the time of the jumps so far.
        spent: AtomicUsize,
    }

    impl Kept {
        pub(in crate::multiset) const fn none() -> Self {
            Self { cells: OnceLock::new(), spent: AtomicUsize::new(0) }
        }

        /// `n` and `k` must be the same each time, and `k` at most `n`.
        #[inline(always)]
        pub(in crate::multiset) fn for_a_jump(&self, n: usize, k: usize) -> Option<Built<'_>> {
            let cells = match self.cells.get() {
                Some(cells) => cells,
                None => self.build_if_it_pays(n, k)?,
            };
            let Some(cells) = cells else { return None };
            Some(Built { cells: cells.as_slice(), column_len: n + 1 })
        }

        /// It waits until the jumps have taken as long as the triangle will, so a listing that jumps once pays nothing.
        #[inline]
        fn build_if_it_pays(&self, n: usize, k: usize) -> Option<&Option<Arc<Vec<u128>>>> {
            if n >= MAX_CELLS || k >= MAX_CELLS / (n + 1) {
                return None;
            }
            let (len, jump) = ((n + 1) * (k + 1), (k + 4) * (k + 4));
            (self.spent.fetch_add(jump, Relaxed) >= len).then(|| self.cells.get_or_init(|| build(n, len)))
        }
    }

    #[inline]
    fn build(n: usize, len: usize) -> Option<Arc<Vec<u128>>> {
        let mut cells = filled(0u128, len).ok()?;
        cells[..=n].fill(1);
        for start in (n + 1..len).step_by(n + 1) {
            for place in start..start + n {
                cells[place + 1] = cells[place].saturating_add(cells[place - (n + 1)]);
            }
        }
        (cells[len - 1] < u128::MAX).then(|| Arc::new(cells))
    }

    impl Clone for Kept {
        #[inline]
        fn clone(&self) -> Self {
            Self { cells: self.cells.clone(), spent: AtomicUsize::new(0) }
        }
    }
}

/// With no lock to guard it, no triangle is kept.
#[cfg(not(feature = "std"))]
mod without_std {
    use super::Built;

    #[derive(Clone, Debug)]
    pub(in crate::multiset) struct Kept;

    impl Kept {
        pub(in crate::multiset) const fn none() -> Self {
            Self
        }

        pub(in crate::multiset) const fn for_a_jump(&self, _n: usize, _k: usize) -> Option<Built<'_>> {
            None
        }
    }
}
