//! A short cut for the commonest texts, such as `[2, 0, 1]` and `2 0 1`. The whole grammar takes several times as long.
//!
//! It reports no errors: whatever it declines is read again by the grammar.

/// Passes on the entries and counts them, if the text is one line of numbers below 10^9, bare or in square brackets.
/// A single number is declined, because `10` may be two entries.
#[inline]
pub(crate) fn read(text: &str, mut push: impl FnMut(usize)) -> Option<usize> {
    let mut rest = match text.as_bytes() {
        [line @ .., b'\n'] | line => line,
    };
    if let [b'[', inside @ .., b']'] = rest {
        rest = inside;
    }
    let mut count = 0;
    loop {
        let (number, digits) = leading_number(rest)?;
        push(number);
        count += 1;
        rest = match &rest[digits..] {
            [] => return (count > 1).then_some(count),
            [b',', b' ', later @ ..] | [b',' | b' ', later @ ..] => later,
            _ => return None,
        };
    }
}

/// The number that up to nine digits at the start spell, and how many they are.
#[inline]
pub(super) fn leading_number(text: &[u8]) -> Option<(usize, usize)> {
    let (mut number, mut digits) = (0, 0);
    while digits < 9
        && let [digit @ b'0'..=b'9', ..] = text[digits..]
    {
        number = 10 * number + (digit - b'0') as usize;
        digits += 1;
    }
    if digits > 0 { Some((number, digits)) } else { None }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::{string::String, vec::Vec};

    use itertools::Itertools;

    use super::super::{
        layout,
        lists::{self, Wanted},
    };

    #[test]
    fn the_grammar_agrees_with_whatever_is_taken() {
        let pieces = ["[", "]", ",", " ", "\n", "0", "2", "123456789"];
        let mut taken = 0;
        for text in (1..=6).flat_map(|len| core::iter::repeat_n(pieces, len).multi_cartesian_product()) {
            let (text, mut quick) = (String::from_iter(text), Vec::new());
            let Some(len) = super::read(&text, |number| quick.push(number)) else { continue };
            for wanted in [Wanted::Fixed { len, rank: len, base: 0 }, Wanted::AnyLength { base: 1 }] {
                let mut whole = Vec::new();
                let read = lists::read(&text, wanted, &mut |number, _| {
                    whole.push(number);
                    Ok(())
                });
                assert_eq!(
                    (read, &whole, layout::check_no_length(&text)),
                    (Ok(len), &quick, Ok(())),
                    "{text:?}"
                );
            }
            taken += 1;
        }
        assert!(taken > 500, "{taken}");
    }
}
