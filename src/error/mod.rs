//! The one error type, and the checks that several modules share.

pub(crate) mod constant;
mod messages;

/// Why an input was refused. A call that returns an error has written nothing.
///
/// Positions, rows and byte offsets count from 0, and lines of text from 1.
///
/// ```
/// use permtype::{Error, IndicesOf};
///
/// let error = IndicesOf::<3>::try_from([2u8, 0, 2]).unwrap_err();
/// assert!(matches!(error, Error::Duplicate { value: 2, position: 2, .. }));
/// assert_eq!(error.to_string(), "duplicate entry 2 at position 2");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An entry appears twice.
    #[non_exhaustive]
    Duplicate {
        /// The repeated entry.
        value: usize,
        /// Where it appears the second time.
        position: usize,
        /// The row that holds it, if the input was a batch.
        row: Option<usize>,
        /// The line that holds it, counting from 1, if the input was text of several lines.
        line: Option<u32>,
    },
    /// An entry is outside `min..end`.
    #[non_exhaustive]
    EntryOutOfRange {
        /// The entry.
        value: usize,
        /// Where it is.
        position: usize,
        /// The row that holds it, if the input was a batch.
        row: Option<usize>,
        /// The line that holds it, counting from 1, if the input was text of several lines.
        line: Option<u32>,
        /// The smallest entry allowed.
        min: usize,
        /// One more than the largest entry allowed.
        end: usize,
    },
    /// A number is above the bound of a [`Leq`](crate::Leq).
    #[non_exhaustive]
    AboveBound {
        /// The number.
        value: usize,
        /// The largest number allowed.
        max: usize,
    },
    /// A list or buffer has the wrong length.
    #[non_exhaustive]
    WrongLength {
        /// The argument at fault.
        what: &'static str,
        /// The length it needs.
        expected: usize,
        /// The length it has.
        found: usize,
    },
    /// Bytes do not divide into whole rows.
    #[non_exhaustive]
    PartialRow {
        /// The number of bytes.
        bytes: usize,
        /// The length of one row.
        rank: usize,
    },
    /// An index is not below the number of members in the order.
    #[non_exhaustive]
    IndexOutOfRange {
        /// The index.
        index: u128,
        /// The number of members.
        count: u128,
        /// Where the index is, if the input was a batch.
        row: Option<usize>,
    },
    /// An index too large for a `u128` is not below the number of permutations.
    #[non_exhaustive]
    BigIndexOutOfRange {
        /// The length of the index in bits.
        bits: u64,
        /// The rank of the permutations.
        rank: usize,
    },
    /// A range of indices runs past the end of the order.
    #[non_exhaustive]
    RangePastEnd {
        /// The first index of the range.
        start: u128,
        /// The number of indices in the range.
        len: u128,
        /// The number of members in the order.
        count: u128,
    },
    /// A range of positions runs past the end of its list.
    #[non_exhaustive]
    PositionsPastEnd {
        /// The length that the list would need.
        reach: u128,
        /// The length that it has.
        len: usize,
    },
    /// A range ends before it starts.
    #[non_exhaustive]
    ReversedRange {
        /// The start of the range.
        start: u128,
        /// The end of the range.
        end: u128,
    },
    /// A shard's number is not below the number of shards.
    #[non_exhaustive]
    NoSuchShard {
        /// The shard's number.
        shard: u64,
        /// The number of shards.
        shards: u64,
    },
    /// The exact answer does not fit the type that it is returned in.
    #[non_exhaustive]
    Overflow {
        /// What was being computed.
        what: &'static str,
        /// The width of the return type.
        bits: u32,
        /// The row whose answer is too large, if the input was a batch.
        row: Option<usize>,
    },
    /// The job is past one of the crate's stated limits.
    #[non_exhaustive]
    TooLarge {
        /// What is too large.
        what: &'static str,
        /// The limit.
        limit: u64,
        /// What the limit counts.
        unit: &'static str,
    },
    /// The allocator refused the memory for a result.
    #[non_exhaustive]
    OutOfMemory {
        /// The size of the request.
        bytes: usize,
    },
    /// A size given to [`with_size!`](crate::with_size) is too large.
    #[non_exhaustive]
    UnsupportedSize {
        /// The size.
        size: usize,
        /// The largest size allowed.
        max: usize,
    },
    /// No back end of that name runs on this CPU in this build.
    UnsupportedBackend,
    /// Text holds something that does not belong there.
    #[non_exhaustive]
    Syntax {
        /// The byte offset of the problem.
        offset: usize,
        /// The character there, or `None` at the end of the text.
        found: Option<char>,
        /// What is wrong.
        problem: &'static str,
        /// The line that holds it, counting from 1, if the input was text of several lines.
        line: Option<u32>,
    },
    /// Text read as a 0-based list holds the numbers 1 to N.
    LooksOneBased,
    /// Text read as a list is cycles that count from 0.
    LooksLikeCycles,
    /// A cube in a puzzle's text does not have six faces.
    #[non_exhaustive]
    CubeFaces {
        /// Which cube.
        cube: usize,
        /// Its first letters, padded with zeros.
        letters: [u8; 12],
        /// How many faces it has.
        faces: usize,
    },
    /// An item is not in the multiset, or is used more often than it occurs there.
    #[non_exhaustive]
    NotInMultiset {
        /// Where the item is.
        position: usize,
    },
    /// Zero has no finite list of divisors or factorizations.
    ZeroHasNoFactors,
    /// One item cannot be deranged.
    NoDerangement,
    /// Text read as a list is cycles that count from 1.
    LooksLikeOneBasedCycles,
    /// A permutation is not a member of the group.
    NotInGroup,
    /// An entry is below zero.
    #[non_exhaustive]
    NegativeEntry {
        /// The entry.
        value: i64,
        /// Where it is.
        position: usize,
    },
    /// The entries of a combination are not in ascending order.
    #[non_exhaustive]
    NotAscending {
        /// Where the first entry that is too small is.
        position: usize,
        /// The line that holds it, counting from 1, if the input was text of several lines.
        line: Option<u32>,
    },
    /// A list is not one of the results of a listing.
    #[non_exhaustive]
    NotInListing {
        /// Why not.
        problem: &'static str,
    },
    /// An index that passes `u128` is past the end of a listing.
    #[non_exhaustive]
    BigIndexPastListing {
        /// The size of the index.
        bits: u64,
        /// The size of the listing's total.
        total_bits: u64,
    },
    /// A listing has no way to go straight to an index.
    #[non_exhaustive]
    CannotJump {
        /// Why not.
        reason: &'static str,
    },
    /// Text is a table, or has the length of its list in it.
    #[non_exhaustive]
    NotOneList {
        /// What it is, and what to do.
        problem: &'static str,
    },
}

impl Error {
    /// Records which row of a batch was at fault.
    pub(crate) fn in_row(mut self, number: usize) -> Self {
        if let Self::Duplicate { row, .. }
        | Self::EntryOutOfRange { row, .. }
        | Self::IndexOutOfRange { row, .. }
        | Self::Overflow { row, .. } = &mut self
        {
            *row = Some(number);
        }
        self
    }

    /// Records which line of a text was at fault.
    pub(crate) fn on_line(mut self, number: Option<u32>) -> Self {
        if let Some(line) = self.line_mut() {
            *line = number;
        }
        self
    }

    const fn line_mut(&mut self) -> Option<&mut Option<u32>> {
        match self {
            Self::Duplicate { line, .. }
            | Self::EntryOutOfRange { line, .. }
            | Self::NotAscending { line, .. }
            | Self::Syntax { line, .. } => Some(line),
            _ => None,
        }
    }

    /// The position of the entry that is at fault, if it is one entry.
    pub(crate) const fn position(self) -> Option<usize> {
        match self {
            Self::Duplicate { position, .. }
            | Self::EntryOutOfRange { position, .. }
            | Self::NotAscending { position, .. } => Some(position),
            _ => None,
        }
    }

    pub(crate) const fn overflow(what: &'static str) -> Self {
        Self::Overflow { what, bits: u128::BITS, row: None }
    }
}

#[inline]
pub(crate) const fn check_length(what: &'static str, expected: usize, found: usize) -> Result<(), Error> {
    if expected == found { Ok(()) } else { Err(Error::WrongLength { what, expected, found }) }
}

/// Refuses more items than 32-bit entries can number.
#[inline]
pub(crate) const fn check_item_count(count: usize) -> Result<(), Error> {
    const LIMIT: u64 = u32::MAX as u64;
    if count as u64 <= LIMIT {
        Ok(())
    } else {
        Err(Error::TooLarge { what: "the permutation", limit: LIMIT, unit: "items" })
    }
}

impl core::error::Error for Error {}
