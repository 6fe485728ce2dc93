//! Printing lists and cycles.

use core::fmt::{self, Write};

use crate::list::cycles::CycleWalk;

pub(crate) fn pad_cycles(f: &mut fmt::Formatter<'_>, list: &[u8]) -> fmt::Result {
    let (mut line, mut walk, mut cycle) =
        (Line::new(), CycleWalk::new(list.len()), [0; crate::rank::MAX_RANK]);
    while let Some(len) = walk.next_cycle(list, |place, item| cycle[place] = item) {
        if len > 1 {
            line.write_numbers(['(', ')'], " ", &cycle[..len], 0)?;
        }
    }
    f.pad(if line.len == 0 { "()" } else { line.as_str()? })
}

/// Prints a list counting from `base`, within the formatter's width and alignment.
pub(crate) fn pad_list(f: &mut fmt::Formatter<'_>, list: &[u8], base: u8) -> fmt::Result {
    let mut line = Line::new();
    line.write_numbers(['[', ']'], ", ", list, base)?;
    f.pad(line.as_str()?)
}

#[derive(Clone, Copy)]
pub(crate) struct Shown<T, F>(pub(crate) T, pub(crate) F);

impl<T, F: Fn(&T, &mut fmt::Formatter<'_>) -> fmt::Result> fmt::Display for Shown<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.1)(&self.0, f)
    }
}

/// A whole text form, gathered first because padding needs its length.
struct Line {
    /// An entry takes at most two digits and two other characters.
    bytes: [u8; 4 * crate::rank::MAX_RANK],
    len: usize,
}

impl Line {
    const fn new() -> Self {
        Self { bytes: [0; _], len: 0 }
    }

    fn as_str(&self) -> Result<&str, fmt::Error> {
        core::str::from_utf8(&self.bytes[..self.len]).map_err(|_| fmt::Error)
    }

    fn write_numbers(
        &mut self,
        [open, close]: [char; 2],
        separator: &str,
        list: &[u8],
        base: u8,
    ) -> fmt::Result {
        self.write_char(open)?;
        for (position, entry) in list.iter().enumerate() {
            write!(self, "{}{}", if position == 0 { "" } else { separator }, entry + base)?;
        }
        self.write_char(close)
    }
}

impl Write for Line {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.bytes[self.len..][..text.len()].copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}
