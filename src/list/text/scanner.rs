//! A cursor over text that skips what is blank.

use super::heading::after_heading;
use crate::error::Error;

/// White space, and the invisible marks that come along with pasted text.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn is_blank(character: char) -> bool {
    const BYTE_ORDER_MARK: char = '\u{FEFF}';
    const ZERO_WIDTH_SPACE: char = '\u{200B}';
    character.is_whitespace() || matches!(character, BYTE_ORDER_MARK | ZERO_WIDTH_SPACE)
}

pub(super) const QUOTES: [char; 2] = ['"', '\''];
pub(super) const SEPARATORS: [char; 2] = [',', ';'];

/// What the empty cells of a spreadsheet are made of.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_filler(character: char) -> bool {
    is_blank(character) || SEPARATORS.contains(&character) || character == '"'
}

/// `text` without the backslash and line break with which GAP continues a line, if it starts with them.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn after_continuation(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('\\')?;
    rest.strip_prefix('\n').or_else(|| rest.strip_prefix("\r\n"))
}

/// The first line of `text`, and the rest from its line break on.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn split_line(text: &str) -> (&str, &str) {
    text.split_at(text.find(['\n', '\r']).unwrap_or(text.len()))
}

/// The pieces of a line between its separators and brackets.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c| is_filler(c) || "[](){}".contains(c)).filter(|cell| !cell.is_empty())
}

/// A `#` starts a comment, unless it is a slip before a digit or one of a spreadsheet's errors, such as `#N/A`.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_comment(line: &str) -> bool {
    let Some(words) = line.strip_prefix('#') else { return false };
    let first = words.split(is_filler).next().unwrap_or("");
    let is_cell_error = first.starts_with(|c: char| c.is_ascii_uppercase())
        && (first == "N/A" || first.ends_with(['!', '?']));
    !is_cell_error && !first.starts_with(|c: char| c.is_ascii_digit())
}

/// `text` after the characters that are `skipped`, and after any comment lines among them.
#[inline]
fn skip(mut text: &str, skipped: impl Fn(char) -> bool + Copy) -> &str {
    loop {
        let rest = text.trim_start_matches(skipped);
        if !(is_comment(rest) && text[..text.len() - rest.len()].contains(['\n', '\r'])) {
            return rest;
        }
        text = split_line(rest).1;
    }
}

/// A cursor that always rests on a character that is not blank, or at the end.
#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    /// The byte offset at which `rest` ends.
    end: usize,
    pub(super) rest: &'a str,
}

impl<'a> Scanner<'a> {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) const fn at_start_of(text: &'a str) -> Self {
        Self { end: text.len(), rest: text }
    }

    /// Leaves out a heading, quotes round the whole text, and the name that it is assigned to.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn new(text: &'a str) -> Self {
        let mut scanner = Self::at_start_of(text);
        scanner.resume_at(after_heading(text));
        if let Some(quoted) = scanner.rest.strip_prefix(QUOTES)
            && let Some((inside, after)) = quoted.split_once(&scanner.rest[..1])
            && after.chars().all(is_filler)
        {
            scanner.end -= after.len() + 1;
            scanner.resume_at(inside);
        }
        scanner.eat_assignment();
        scanner
    }

    /// Moves past `p =`, GAP's `p :=`, R's `p <-` or Mathematica's `Out[1]=`, if one comes next.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn eat_assignment(&mut self) {
        let mut ahead = *self;
        if !ahead.eat_name(|_| true) {
            return;
        }
        if ahead.eat('[') && !(ahead.number().is_ok() && ahead.eat(']')) {
            return;
        }
        if let Some(value) = ["=", ":=", "<-"].into_iter().find_map(|sign| ahead.rest.strip_prefix(sign)) {
            self.resume_at(value);
        }
    }

    /// Moves to `rest`, which is what is left of the text, or past the blanks and comments that it starts with.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn resume_at(&mut self, rest: &'a str) {
        // Nearly always there is one space to skip, or nothing.
        let after_space = rest.strip_prefix(' ').unwrap_or(rest);
        if let [b'!'..=b'[' | b']'..=b'~', ..] = after_space.as_bytes() {
            self.rest = after_space;
            return;
        }
        self.rest = skip(rest, is_blank);
        while let Some(next_line) = after_continuation(self.rest) {
            self.rest = skip(next_line, is_blank);
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    /// Whether nothing is left but, perhaps, empty cells.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn is_over(&self) -> bool {
        skip(self.rest, is_filler).is_empty()
    }

    /// Moves past `expected` if it comes next.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn eat(&mut self, expected: char) -> bool {
        // Most tries fail. A byte shows that with no call, which is what takes the time in a debug build.
        !matches!(*self.rest.as_bytes(), [first @ ..0x80, ..] if first as char != expected)
            && self.rest.strip_prefix(expected).inspect(|rest| self.resume_at(rest)).is_some()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn eat_separator(&mut self) -> bool {
        let [comma, semicolon] = SEPARATORS;
        self.eat(comma) || self.eat(semicolon)
    }

    /// Moves past the name that comes next, such as `np.array` or `vec!`, if `wanted` accepts its last part.
    pub(super) fn eat_name(&mut self, wanted: impl FnOnce(&str) -> bool) -> bool {
        if !self.peek().is_some_and(|first| first.is_ascii_alphabetic()) {
            return false;
        }
        let after = self.rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "._!".contains(c));
        let name = &self.rest[..self.rest.len() - after.len()];
        let found = name.rsplit('.').next().is_some_and(wanted);
        if found {
            self.resume_at(after);
        }
        found
    }

    /// Moves past an opening bracket.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn open(&mut self, expected: char, problem: &'static str) -> Result<(), Error> {
        if self.eat(expected) { Ok(()) } else { Err(self.error(problem)) }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn end(&self, problem: &'static str) -> Result<(), Error> {
        if self.is_over() { Ok(()) } else { Err(self.error(problem)) }
    }

    /// Moves past a closing bracket or quote.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn close(&mut self, expected: char) -> Result<(), Error> {
        match self.eat(expected) {
            true => Ok(()),
            false if QUOTES.contains(&expected) => Err(self.error("a closing quote is missing")),
            false => Err(self.error("a closing bracket is missing")),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) const fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn error(&self, problem: &'static str) -> Error {
        Error::Syntax { offset: self.offset(), found: self.peek(), problem, line: None }
    }
}
