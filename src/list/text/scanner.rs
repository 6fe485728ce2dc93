//! A cursor over text that skips what is blank.

use crate::error::Error;

/// White space, and the invisible marks that come along with pasted text.
pub(crate) fn is_blank(character: char) -> bool {
    const BYTE_ORDER_MARK: char = '\u{FEFF}';
    const ZERO_WIDTH_SPACE: char = '\u{200B}';
    character.is_whitespace() || matches!(character, BYTE_ORDER_MARK | ZERO_WIDTH_SPACE)
}

pub(super) const QUOTES: [char; 2] = ['"', '\''];
pub(super) const SEPARATORS: [char; 2] = [',', ';'];

/// What the empty cells of a spreadsheet are made of.
pub(super) fn is_filler(character: char) -> bool {
    is_blank(character) || SEPARATORS.contains(&character) || character == '"'
}

/// `text` without the backslash and line break with which GAP continues a line, if it starts with them.
pub(super) fn after_continuation(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('\\')?;
    rest.strip_prefix('\n').or_else(|| rest.strip_prefix("\r\n"))
}

/// A cursor that always rests on a character that is not blank, or at the end.
#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    /// The byte offset at which `rest` ends.
    end: usize,
    pub(super) rest: &'a str,
}

impl<'a> Scanner<'a> {
    /// Leaves out empty spreadsheet rows at the start, and quotes round the whole text.
    pub(super) fn new(text: &'a str) -> Self {
        let mut scanner = Self { end: text.len(), rest: text };
        let filler = &text[..text.len() - text.trim_start_matches(is_filler).len()];
        scanner.resume_at(&text[filler.rfind(['\n', '\r']).unwrap_or(0)..]);
        if let Some(quoted) = scanner.rest.strip_prefix(QUOTES)
            && let Some((inside, after)) = quoted.split_once(&scanner.rest[..1])
            && after.chars().all(is_filler)
        {
            scanner.end -= after.len() + 1;
            scanner.resume_at(inside);
        }
        scanner
    }

    /// Moves to `rest`, which is what is left of the text, or past the blanks that it starts with.
    pub(super) fn resume_at(&mut self, rest: &'a str) {
        self.rest = rest.trim_start_matches(is_blank);
        while let Some(next_line) = after_continuation(self.rest) {
            self.rest = next_line.trim_start_matches(is_blank);
        }
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    /// Whether nothing is left but, perhaps, empty cells.
    pub(super) fn is_over(&self) -> bool {
        self.rest.chars().all(is_filler)
    }

    /// Moves past `expected` if it comes next.
    pub(super) fn eat(&mut self, expected: char) -> bool {
        self.rest.strip_prefix(expected).inspect(|rest| self.resume_at(rest)).is_some()
    }

    pub(super) fn eat_separator(&mut self) -> bool {
        SEPARATORS.into_iter().any(|separator| self.eat(separator))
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

    /// Moves past a closing bracket or quote.
    pub(super) fn close(&mut self, expected: char) -> Result<(), Error> {
        match self.eat(expected) {
            true => Ok(()),
            false if QUOTES.contains(&expected) => Err(self.error("a closing quote is missing")),
            false => Err(self.error("a closing bracket is missing")),
        }
    }

    pub(super) fn error(&self, problem: &'static str) -> Error {
        Error::Syntax { offset: self.end - self.rest.len(), found: self.peek(), problem }
    }
}
