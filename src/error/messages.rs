//! What each error says.

use core::fmt;

use super::Error;

/// Prints `row 3: ` for an error in a batch, and nothing otherwise.
struct RowPrefix(Option<usize>);

impl fmt::Display for RowPrefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.map_or(Ok(()), |row| write!(f, "row {row}: "))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Some(line)) = { *self }.line_mut() {
            write!(f, "line {line}: ")?;
        }
        match *self {
            Self::Duplicate { value, position, row, .. } => {
                write!(f, "{}duplicate entry {value} at position {position}", RowPrefix(row))
            }
            Self::EntryOutOfRange { value, position, row, min, end, .. } => {
                write!(f, "{}entry {value} at position {position} is out of range: ", RowPrefix(row))?;
                if end > min {
                    write!(f, "it must be from {min} to {}", end - 1)
                } else {
                    f.write_str("there are no items")
                }
            }
            Self::AboveBound { value, max } => write!(f, "{value} is out of range: it must be at most {max}"),
            Self::WrongLength { what, expected, found } => {
                write!(f, "{what} has length {found}, but needs length {expected}")
            }
            Self::PartialRow { bytes, rank } => {
                write!(f, "a length of {bytes} bytes is not a whole number of {rank}-byte rows")
            }
            Self::IndexOutOfRange { index, count, row } => {
                write!(f, "{}index {index} is out of range: it must be below {count}", RowPrefix(row))
            }
            Self::BigIndexOutOfRange { bits, rank } => {
                write!(f, "an index of {bits} bits is out of range: it must be below {rank}!")
            }
            Self::RangePastEnd { start, len, count } => write!(
                f,
                "a range of length {len} from index {start} runs past the end: the order has {count} members"
            ),
            Self::PositionsPastEnd { reach, len } => {
                write!(f, "the range of positions runs past the end: it needs length {reach}, but the list has length {len}")
            }
            Self::ReversedRange { start, end } => write!(f, "the range {start}..{end} ends before it starts"),
            Self::NoSuchShard { shard, shards } => {
                write!(f, "there is no shard {shard} among {shards}: shards count from 0")
            }
            Self::Overflow { what, bits, row } => write!(f, "{}{what} overflows a u{bits}", RowPrefix(row)),
            Self::TooLarge { what, limit, unit } => write!(f, "{what} is too large: the limit is {limit} {unit}"),
            Self::OutOfMemory { bytes } => write!(f, "could not allocate {bytes} bytes"),
            Self::UnsupportedSize { size, max } => write!(f, "size {size} is not supported: the largest is {max}"),
            Self::UnsupportedBackend => {
                f.write_str("no back end of that name runs here; `Backend::available` lists those that do")
            }
            Self::Syntax { offset, found: Some(found), problem, .. } => {
                write!(f, "{problem}: found {found:?} at byte {offset}")
            }
            Self::Syntax { offset, found: None, problem, .. } => write!(f, "{problem}: the text ends at byte {offset}"),
            Self::LooksOneBased => {
                f.write_str("the list looks 1-based, but entries count from 0; use `parse_one_based` to read it")
            }
            Self::LooksLikeCycles => f.write_str(
                "the text looks like cycle notation; use `parse_cycles` to read it (a list goes in [ ])",
            ),
            Self::LooksLikeOneBasedCycles => f.write_str(
                "the text looks like 1-based cycles; use `parse_cycles_one_based`, as `parse_cycles` counts from 0",
            ),
            Self::CubeFaces { cube, letters, faces } => {
                let shown = letters[..faces.min(letters.len())].escape_ascii();
                let more = if faces > letters.len() { "..." } else { "" };
                write!(f, "cube \"{shown}{more}\" at position {cube} needs six faces, but has {faces}")
            }
            Self::NotInMultiset { position } => {
                write!(f, "the item at position {position} is not in the multiset, or is used too often")
            }
            Self::ZeroHasNoFactors => f.write_str("0 has no finite list of divisors or factorizations"),
            Self::NegativeEntry { value, position } => write!(f, "the entry at position {position} is negative: {value}"),
            Self::NotAscending { position, .. } => {
                write!(f, "the entry at position {position} is out of order: a combination is ascending")
            }
            Self::NotInListing { problem } => write!(f, "the list is not in the listing: {problem}"),
            Self::BigIndexPastListing { bits, total_bits } => {
                write!(f, "an index of {bits} bits is out of range: it must be below a total of {total_bits} bits")
            }
            Self::NotOneList { problem } => write!(f, "the text is not one list: {problem}"),
            Self::CannotJump { reason } => write!(f, "this listing cannot jump, though `nth` can walk: {reason}"),
            Self::NotInGroup => f.write_str("the permutation is not a member of the group"),
            Self::NoDerangement => f.write_str("a permutation of one item has no derangement"),
        }
    }
}
