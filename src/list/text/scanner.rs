//! Characters and numbers from text as people type or paste it.

use crate::error::Error;

/// Far more than 64 entries need in any layout, and little enough to read in microseconds.
const MAX_TEXT_BYTES: usize = 16 * 1024;

/// White space, and the invisible marks that come along with pasted text.
pub(crate) fn is_blank(character: char) -> bool {
    const BYTE_ORDER_MARK: char = '\u{FEFF}';
    const ZERO_WIDTH_SPACE: char = '\u{200B}';
    character.is_whitespace() || matches!(character, BYTE_ORDER_MARK | ZERO_WIDTH_SPACE)
}

/// A cursor that always rests on a character that is not blank, or at the end.
pub(super) struct Scanner<'a> {
    len: usize,
    rest: &'a str,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str) -> Result<Self, Error> {
        if text.len() > MAX_TEXT_BYTES {
            return Err(Error::TooLarge { what: "the text", limit: MAX_TEXT_BYTES as u64, unit: "bytes" });
        }
        Ok(Self { len: text.len(), rest: text.trim_start_matches(is_blank) })
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    /// Moves past `expected` if it comes next.
    pub(super) fn eat(&mut self, expected: char) -> bool {
        let found = self.peek() == Some(expected);
        if found {
            self.advance(expected.len_utf8());
        }
        found
    }

    pub(super) fn error(&self, problem: &'static str) -> Error {
        Error::Syntax { offset: self.len - self.rest.len(), found: self.peek(), problem }
    }

    /// Passes each number to `f`, up to and past `close`, or up to the end if that is `None`.
    /// Returns whether a comma or semicolon stood among them.
    pub(super) fn numbers(
        &mut self,
        close: Option<char>,
        mut f: impl FnMut(usize) -> Result<(), Error>,
    ) -> Result<bool, Error> {
        let mut punctuated = false;
        while !close.map_or(self.rest.is_empty(), |close| self.eat(close)) {
            f(self.number()?)?;
            punctuated |= self.eat(',') || self.eat(';');
        }
        Ok(punctuated)
    }

    fn number(&mut self) -> Result<usize, Error> {
        let digits = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let Ok(number) = self.rest[..digits].parse() else {
            return Err(self.error(match self.peek() {
                Some('0'..='9') => "a number is far too large",
                Some('-' | '\u{2212}') => "entries cannot be negative",
                Some(',' | ';') => "an entry is missing",
                Some(']' | ')' | '}') => "the brackets do not match",
                None => "a closing bracket is missing",
                Some(_) => "expected a whole number",
            }));
        };
        self.advance(digits);
        Ok(number)
    }

    fn advance(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start_matches(is_blank);
    }
}
