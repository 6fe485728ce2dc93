//! The limits on work with groups, and the counters that enforce them.

use crate::error::Error;

/// The most members that `count_colourings` goes through. That takes a second or two.
pub const MAX_VISITED_MEMBERS: u64 = 1 << 24;

/// The most work that a search for a pattern, or for a table of words, may take before it refuses.
///
/// A step is about the work of reading one entry of a permutation, so this is a few seconds in an optimised build.
pub const MAX_SEARCH_STEPS: u64 = 1 << 31;

/// The most memory that the table of a [`DynGroup`](super::DynGroup) may take: 512 MiB.
///
/// The same limit holds for each table that a search or a factorizer makes for itself.
pub const MAX_TABLE_BYTES: u64 = 1 << 29;

/// The most `(generator, power)` pairs in a word.
pub const MAX_WORD_LEN: u64 = 1 << 20;

/// The steps that one call has left.
pub(super) struct Steps(u64);

impl Steps {
    pub(super) const FOR_A_SEARCH: Self = Self(MAX_SEARCH_STEPS);
    pub(super) const FOR_A_FIRST_TRY: Self = Self(MAX_SEARCH_STEPS >> 9);

    /// Pays for `passes` over a permutation of `degree` points.
    #[inline]
    pub(super) fn spend(&mut self, passes: usize, degree: usize) -> Result<(), Error> {
        /// What a pass costs however short it is.
        const OVERHEAD: u64 = 16;
        let left = self.0.checked_sub(passes as u64 * (degree as u64 + OVERHEAD));
        self.0 =
            left.ok_or(Error::TooLarge { what: "the search", limit: MAX_SEARCH_STEPS, unit: "steps" })?;
        Ok(())
    }
}

/// The bytes that one table has left.
pub(super) struct Room(u64);

impl Room {
    pub(super) const FOR_A_TABLE: Self = Self(MAX_TABLE_BYTES);

    /// Pays for `count` things of `size` bytes, before they are made.
    #[inline]
    pub(super) fn take(&mut self, count: usize, size: usize) -> Result<(), Error> {
        let left = self.0.checked_sub((count as u64).saturating_mul(size as u64));
        self.0 =
            left.ok_or(Error::TooLarge { what: "the group's table", limit: MAX_TABLE_BYTES, unit: "bytes" })?;
        Ok(())
    }
}
