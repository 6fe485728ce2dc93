//! What the lines of a text say about an error: where it is, and whether the text is a table and not a list.

use super::{
    lists::{self, Wanted},
    scanner::{Scanner, cells, is_blank, is_comment, is_filler, split_line},
};
use crate::error::Error;

/// Improves the error that reading `text` as a list gave.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn explain(text: &str, wanted: Wanted, error: Error) -> Error {
    if matches!(error, Error::TooLarge { .. } | Error::OutOfMemory { .. }) {
        return error;
    }
    if let Err(layout) = check_no_length(text).and_then(|()| check_no_pairs(text)) {
        return layout;
    }
    let mut entry_offset = None;
    if let Some(position) = error.position() {
        let mut positions = 0..;
        // Whatever stops this second reading comes after the entry.
        _ = lists::read(text, wanted, &mut |_, offset| {
            if positions.next() == Some(position) {
                entry_offset = Some(offset);
            }
            Ok(())
        });
    }
    with_line(text, error, entry_offset)
}

/// Adds the line, if the text has several. `entry_offset` is where the entry is that the error names.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn with_line(text: &str, error: Error, entry_offset: Option<usize>) -> Error {
    let offset = if let Error::Syntax { offset, .. } = error { Some(offset) } else { entry_offset };
    let Some(offset) = offset.filter(|_| text.trim_end().contains(['\n', '\r'])) else { return error };
    let before = &text[..offset.min(text.trim_end().len())];
    let breaks = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
    error.on_line(u32::try_from(breaks + 1).ok())
}

/// The lines that have entries.
#[cfg_attr(debug_assertions, inline)]
fn rows(text: &str) -> impl Iterator<Item = &str> + Clone {
    let lines = Scanner::new(text).rest.split(['\n', '\r']);
    lines.filter(|line| cells(line).next().is_some() && !is_comment(line.trim_start_matches(is_filler)))
}

/// Refuses a number alone on its line, above just that many entries. One entry a line is a plain list, though.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn check_no_length(text: &str) -> Result<(), Error> {
    let first_line = split_line(Scanner::new(text).rest).0;
    let Some(len) = Scanner::number_in(first_line.trim_end_matches(is_blank)) else { return Ok(()) };
    let mut widths = rows(text).skip(1).map(|row| cells(row).count()).peekable();
    if widths.peek() > Some(&1) && widths.sum::<usize>() == len {
        return Err(Error::NotOneList {
            problem: "its first line looks like the length; leave that line out",
        });
    }
    Ok(())
}

/// Refuses two-line notation, and a column of entries beside its index.
#[cfg_attr(debug_assertions, inline)]
fn check_no_pairs(text: &str) -> Result<(), Error> {
    // pandas ends with a line such as `dtype: int64`.
    let rows = rows(text).filter(|row| !row.contains("dtype"));
    let count = rows.clone().count();
    if let (2, Some(top), Some(bottom)) = (count, rows.clone().next(), rows.clone().last())
        && cells(top).count() == cells(bottom).count()
        && pair_up(cells(top).zip(cells(bottom)))
    {
        return Err(Error::NotOneList {
            problem: "it has two rows; of two-line notation, give only the lower one",
        });
    }
    if rows.clone().all(|row| cells(row).count() == 2)
        && pair_up(rows.filter_map(|row| cells(row).next().zip(cells(row).last())))
    {
        return Err(Error::NotOneList { problem: "it has two columns; leave out the one that is an index" });
    }
    Ok(())
}

/// Whether there are two pairs or more, all of numbers, whose first halves count up or seem to be the second
/// halves in another order.
fn pair_up<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> bool {
    let (mut count, mut start, mut counts_up, mut balance) = (0, None, true, 0usize);
    for (first, second) in pairs {
        let Some((first, second)) = Scanner::number_in(first).zip(Scanner::number_in(second)) else {
            return false;
        };
        counts_up &= first.checked_sub(count) == Some(*start.get_or_insert(first.min(1)));
        balance = balance.wrapping_add(first.wrapping_pow(3)).wrapping_sub(second.wrapping_pow(3));
        count += 1;
    }
    count >= 2 && (counts_up || balance == 0)
}
