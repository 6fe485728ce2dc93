//! One whole number, however a program has spelled it: `2`, `"2"`, `2.0`, `2e+00`, `2L`, `np.int64(2)`.

use super::{
    plain::leading_number,
    scanner::{QUOTES, Scanner, after_continuation},
};
use crate::error::Error;

const TOO_LARGE: &str = "a number is far too large";

/// The type suffixes of R and Rust.
const SUFFIXES: [&str; 8] = ["L", "u8", "u16", "u32", "u64", "usize", "i32", "i64"];

impl Scanner<'_> {
    /// The number that `text` is, if it is one and nothing else.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn number_in(text: &str) -> Option<usize> {
        let mut scanner = Scanner::at_start_of(text);
        scanner.number().ok().filter(|_| scanner.rest.is_empty())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn number(&mut self) -> Result<usize, Error> {
        if self.peek().is_some_and(|first| first.is_ascii_digit()) {
            return self.decimal();
        }
        let mut inside = *self;
        let is_numpy_type = |name: &str| ["int", "uint", "float"].iter().any(|kind| name.starts_with(kind));
        let close = match QUOTES.into_iter().find(|&quote| inside.eat(quote)) {
            Some(quote) => quote,
            None if inside.eat_name(is_numpy_type) && inside.eat('(') => ')',
            None => return self.decimal(),
        };
        *self = inside;
        let number = self.decimal()?;
        self.close(close).map(|()| number)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn decimal(&mut self) -> Result<usize, Error> {
        // Most numbers are a few digits, and what follows cannot be more of them.
        if let Some((number, digits)) = leading_number(self.rest.as_bytes())
            && let [] | [b' ' | b',' | b')' | b']' | b'\t' | b'\r' | b'\n', ..] =
                self.rest.as_bytes()[digits..]
        {
            self.resume_at(&self.rest[digits..]);
            return Ok(number);
        }
        let (whole, rest) = split_digits(self.rest);
        if !whole.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(self.error(match self.peek() {
                Some('-' | '\u{2212}') => "entries cannot be negative",
                Some(',' | ';' | '"') => "an entry is missing",
                Some(']' | ')' | '}') => "the brackets do not match",
                None => "a closing bracket is missing",
                Some(_) => "expected a whole number",
            }));
        }
        let (fraction, rest) =
            rest.strip_prefix('.').filter(|_| !rest.starts_with("..")).map_or(("", rest), split_digits);
        let (exponent, rest) = split_exponent(rest);
        let number = exact_value(whole, fraction, exponent).map_err(|problem| self.error(problem))?;
        let after_suffix = rest.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
        let suffix = rest[..rest.len() - after_suffix.len()].trim_start_matches('_');
        self.resume_at(if SUFFIXES.contains(&suffix) { after_suffix } else { rest });
        Ok(number)
    }
}

/// The digits that `text` starts with, which may go on over continued lines, and the rest.
#[cfg_attr(debug_assertions, inline)]
fn split_digits(text: &str) -> (&str, &str) {
    let mut rest = text;
    loop {
        rest = &rest[rest.bytes().take_while(u8::is_ascii_digit).count()..];
        match after_continuation(rest) {
            Some(next_line) => rest = next_line,
            None => return text.split_at(text.len() - rest.len()),
        }
    }
}

/// The exponent that `text` starts with, or 0, and the rest.
#[cfg_attr(debug_assertions, inline)]
fn split_exponent(text: &str) -> (i16, &str) {
    let exponent = text.strip_prefix(['e', 'E']).and_then(|signed| {
        let rest = split_digits(signed.strip_prefix(['+', '-']).unwrap_or(signed)).1;
        Some((signed[..signed.len() - rest.len()].parse().ok()?, rest))
    });
    exponent.unwrap_or((0, text))
}

/// Works on the digits themselves: as a float, `2.00000000000000001` would pass for 2.
#[cfg_attr(debug_assertions, inline)]
fn exact_value(whole: &str, fraction: &str, exponent: i16) -> Result<usize, &'static str> {
    let digits = |text| str::bytes(text).filter(u8::is_ascii_digit).map(|digit| usize::from(digit - b'0'));
    let before_point = digits(whole).count().saturating_add_signed(exponent.into());
    let mut digits = digits(whole).chain(digits(fraction));
    let mut value = 0usize;
    for _ in 0..before_point {
        let Some(digit) = digits.next().or((value > 0).then_some(0)) else { break };
        value = value.checked_mul(10).and_then(|tens| tens.checked_add(digit)).ok_or(TOO_LARGE)?;
    }
    if digits.all(|digit| digit == 0) { Ok(value) } else { Err("expected a whole number, not a fraction") }
}
