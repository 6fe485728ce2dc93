//! The grammar of lists, as people type them and as other programs print them.

use super::{
    Base,
    scanner::{Scanner, is_filler, split_line},
};
use crate::error::{Error, check_length};

/// A few bytes of a range can ask for any amount of memory. This many entries take 64 MiB.
const MAX_RANGE_ENTRIES: u64 = 1 << 24;

/// The kind of list that a caller is reading.
#[derive(Clone, Copy)]
pub(super) enum Wanted {
    Fixed {
        len: usize,
        rank: usize,
        base: Base,
    },
    #[cfg(feature = "alloc")]
    AnyLength {
        base: Base,
    },
}

impl Wanted {
    /// Whether a list of `found` entries, with nothing between them, could be meant. That decides whether `201`
    /// is three entries, and whether `()` and `(0)` are lists.
    #[cfg_attr(debug_assertions, inline)]
    const fn may_be_compact(self, found: usize) -> bool {
        match self {
            Self::Fixed { len, rank, base } => found == len && (len <= 1 || base + rank <= 10),
            // `()` is the cycles of an identity of any length, so it says nothing as a list.
            #[cfg(feature = "alloc")]
            Self::AnyLength { base } => found >= 1 && base + found <= 10,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    const fn len(self) -> Option<usize> {
        match self {
            Self::Fixed { len, .. } => Some(len),
            #[cfg(feature = "alloc")]
            Self::AnyLength { .. } => None,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    const fn base(self) -> Base {
        match self {
            Self::Fixed { base, .. } => base,
            #[cfg(feature = "alloc")]
            Self::AnyLength { base } => base,
        }
    }
}

/// Takes an entry and its byte offset.
type Push<'a> = &'a mut dyn FnMut(usize, usize) -> Result<(), Error>;

/// Passes each entry of a list to `push`, and counts them.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn read(text: &str, wanted: Wanted, push: Push) -> Result<usize, Error> {
    let mut reader = Reader { scanner: Scanner::new(text), wanted, found: 0, push };
    reader.list()?;
    reader.scanner.end("the list is over, but the text goes on").map(|()| reader.found)
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    wanted: Wanted,
    found: usize,
    push: Push<'a>,
}

impl Reader<'_> {
    #[cfg_attr(debug_assertions, inline)]
    fn list(&mut self) -> Result<(), Error> {
        let (rest, scanner) = (self.scanner.rest, &mut self.scanner);
        let digits = rest.trim_end_matches(is_filler);
        if self.wanted.may_be_compact(digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit()) {
            let offset = scanner.offset();
            scanner.resume_at(&rest[digits.len()..]);
            self.push_all(digits.bytes().map(|digit| (digit - b'0').into()), offset)
        } else if r_position(&mut { *scanner }) == Some(1) {
            self.r_output()
        } else if let Some(len) = julia_heading(scanner) {
            self.entries_up_to(None)?;
            check_length("the list under Julia's heading", len, self.found)
        } else if starts_matlab_output(*scanner) {
            self.matlab_output()
        } else if scanner.eat_name(|name| name == "c") {
            scanner.open('(', "expected '('")?;
            self.entries_up_to(Some(')')).map(drop)
        } else if scanner
            .eat_name(|name| ["array", "Array", "tensor", "Permutation", "PermList"].contains(&name))
        {
            self.call()
        } else if scanner.eat_name(|name| name == "Cycles") {
            Err(Error::LooksLikeCycles)
        } else {
            self.plain()
        }
    }

    /// Bare entries, or entries in brackets.
    #[cfg_attr(debug_assertions, inline)]
    fn plain(&mut self) -> Result<(), Error> {
        self.scanner.eat('&');
        self.scanner.eat_name(|name| ["vec!", "indices!", "perm!"].contains(&name));
        let brackets = [('[', ']'), ('{', '}'), ('(', ')')];
        let close = brackets.into_iter().find_map(|(open, close)| self.scanner.eat(open).then_some(close));
        let punctuated = self.entries_up_to(close)?;
        // A tuple has commas. `()` at rank 0 and `(0)` at rank 1 mean the same either way.
        let is_tuple = punctuated || (self.found <= 1 && self.wanted.may_be_compact(self.found));
        self.scanner.eat_separator();
        if close == Some(')') && (!is_tuple || self.scanner.peek() == Some('(')) {
            return Err(Error::LooksLikeCycles);
        }
        Ok(())
    }

    fn push_all(&mut self, entries: impl IntoIterator<Item = usize>, offset: usize) -> Result<(), Error> {
        entries.into_iter().try_for_each(|entry| {
            self.found += 1;
            (self.push)(entry, offset)
        })
    }

    #[cfg_attr(debug_assertions, inline)]
    fn entry(&mut self) -> Result<(), Error> {
        let offset = self.scanner.offset();
        let entry = self.scanner.number()?;
        self.push_all([entry], offset)
    }

    /// Reads up to and past `close`, or else to the end. Says whether a comma or semicolon stood among the entries.
    #[cfg_attr(debug_assertions, inline)]
    fn entries_up_to(&mut self, close: Option<char>) -> Result<bool, Error> {
        if close == Some(']') && self.gap_range()? {
            return Ok(true);
        }
        let mut punctuated = false;
        while !close.map_or(self.scanner.is_over(), |close| self.scanner.eat(close)) {
            self.entry()?;
            punctuated |= self.scanner.eat_separator();
        }
        Ok(punctuated)
    }

    /// The `1 .. 5 ]` or `5, 4 .. 1 ]` after a bracket, if that is what comes next.
    #[cfg_attr(debug_assertions, inline)]
    fn gap_range(&mut self) -> Result<bool, Error> {
        let (start, mut ahead) = (self.scanner, self.scanner);
        let Ok(first) = ahead.number() else { return Ok(false) };
        let second = if ahead.eat(',') { ahead.number().ok() } else { first.checked_add(1) };
        let Some((second, rest)) = second.zip(ahead.rest.strip_prefix("..")) else { return Ok(false) };
        if self.wanted.base() == 0 {
            // Rust's `0..5` leaves out the end, and GAP's takes it in.
            return Err(ahead.error("a range is read only as GAP writes it, in a list that counts from 1"));
        }
        self.scanner.resume_at(rest);
        let last = self.scanner.number()?;
        self.scanner.close(']')?;

        let (step, span) = (second as i128 - first as i128, last as i128 - first as i128);
        if span.checked_rem(step) != Some(0) {
            return Err(start.error("the steps of this range do not lead to its end"));
        }
        let len = (span / step + 1).max(0);
        if len > MAX_RANGE_ENTRIES.into() {
            return Err(Error::TooLarge { what: "the range", limit: MAX_RANGE_ENTRIES, unit: "entries" });
        }
        if let Some(wanted) = self.wanted.len() {
            check_length("the list", wanted, len as usize)?;
        }
        self.push_all((0..len).map(|steps| (first as i128 + steps * step) as usize), start.offset())?;
        Ok(true)
    }

    /// The `([2, 0, 1], dtype=int32)` after a constructor's name.
    #[cfg_attr(debug_assertions, inline)]
    fn call(&mut self) -> Result<(), Error> {
        self.scanner.open('(', "expected '('")?;
        if !self.scanner.eat('[') {
            // Without square brackets, sympy's arguments are a cycle.
            return Err(Error::LooksLikeCycles);
        }
        self.entries_up_to(Some(']'))?;
        let scanner = &mut self.scanner;
        while scanner.eat(',') {
            // Any other argument, such as sympy's `size`, could change the meaning.
            if !(scanner.eat_name(|name| ["dtype", "device"].contains(&name)) && scanner.eat('=')) {
                return Err(scanner.error("only `dtype=` and `device=` may follow the list"));
            }
            scanner.resume_at(scanner.rest.trim_start_matches(|c| c != ',' && c != ')'));
        }
        scanner.close(')')
    }

    #[cfg_attr(debug_assertions, inline)]
    fn r_output(&mut self) -> Result<(), Error> {
        while !self.scanner.is_over() {
            let line = self.scanner;
            if line.peek() == Some('[') && r_position(&mut self.scanner) != Some(self.found + 1) {
                return Err(line.error("this line of R output does not go on from the one before"));
            }
            self.entry()?;
        }
        Ok(())
    }

    #[cfg_attr(debug_assertions, inline)]
    fn matlab_output(&mut self) -> Result<(), Error> {
        while !self.scanner.is_over() {
            let heading = self.scanner;
            let columns = matlab_columns(&mut self.scanner).filter(|&(first, _)| first == self.found + 1);
            let (_, last) =
                columns.ok_or(heading.error("these columns do not go on from the ones before"))?;
            while !self.scanner.is_over() && matlab_columns(&mut { self.scanner }).is_none() {
                self.entry()?;
            }
            if self.found != last {
                return Err(heading.error("this heading does not match the number of entries under it"));
            }
        }
        Ok(())
    }
}

/// Moves past the `[12]` with which R starts a line of output. It has to have entries after it.
#[cfg_attr(debug_assertions, inline)]
fn r_position(scanner: &mut Scanner) -> Option<usize> {
    let position = scanner.eat('[').then(|| scanner.number().ok())??;
    (scanner.eat(']') && !scanner.is_over()).then_some(position)
}

/// Moves past `3-element Vector{Int64}:`, if that comes next, and gives its number.
#[cfg_attr(debug_assertions, inline)]
fn julia_heading(scanner: &mut Scanner) -> Option<usize> {
    let mut ahead = *scanner;
    let len = ahead.number().ok()?;
    let kind = ahead.rest.strip_prefix("-element ")?;
    scanner.resume_at(&kind[split_line(kind).0.rfind(':')? + 1..]);
    Some(len)
}

/// A lone `Column 1` is a spreadsheet's header, since MATLAB heads its columns only when they fill a line.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn starts_matlab_output(mut scanner: Scanner) -> bool {
    matlab_columns(&mut scanner).is_some_and(|(first, last)| first < last)
}

/// Moves past MATLAB's `Columns 1 through 13` or `Column 14`, or Octave's `Columns 14 and 15:`, and gives the
/// first and last column.
#[cfg_attr(debug_assertions, inline)]
fn matlab_columns(scanner: &mut Scanner) -> Option<(usize, usize)> {
    let first =
        scanner.eat_name(|name| name == "Column" || name == "Columns").then(|| scanner.number().ok())??;
    let has_last = scanner.eat_name(|name| name == "through" || name == "and");
    let last = if has_last { scanner.number().ok()? } else { first };
    scanner.eat(':');
    Some((first, last))
}
