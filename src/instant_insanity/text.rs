//! Reading cubes from text, for `Pile` at run time and for `puzzle!` while compiling.

use crate::list::text::scanner::is_blank;

pub(super) const NOT_A_COLOUR: &str = "a colour is a letter from A to Z";

/// The first character that is no letter or separator, after its offset.
#[cfg_attr(debug_assertions, inline)]
pub(super) const fn stray_character(text: &str) -> Option<(usize, char)> {
    let mut offset = 0;
    while offset < text.len() {
        let character = character_at(text.as_bytes(), offset);
        if !(character.is_ascii_alphabetic() || is_blank(character) || matches!(character, ',' | ';')) {
            return Some((offset, character));
        }
        offset += character.len_utf8();
    }
    None
}

/// Constants cannot call `chars`.
#[cfg_attr(debug_assertions, inline)]
const fn character_at(utf8: &[u8], offset: usize) -> char {
    let ones = utf8[offset].leading_ones() as usize;
    let (mut code, mut taken) = ((utf8[offset] & 0x7F >> ones) as u32, 1);
    while taken < ones {
        code = code << 6 | (utf8[offset + taken] & 0x3F) as u32;
        taken += 1;
    }
    char::from_u32(code).expect("a `str` is valid")
}

/// The runs of letters in a text.
pub(super) struct Words<'a>(pub(super) &'a str);

impl<'a> Words<'a> {
    #[cfg_attr(debug_assertions, inline)]
    pub(super) const fn next_word(&mut self) -> Option<&'a str> {
        let bytes = self.0.as_bytes();
        let mut start = 0;
        while start < bytes.len() && !bytes[start].is_ascii_alphabetic() {
            start += 1;
        }
        let mut end = start;
        while end < bytes.len() && bytes[end].is_ascii_alphabetic() {
            end += 1;
        }
        let (read, rest) = self.0.split_at(end);
        self.0 = rest;
        if start < end { Some(read.split_at(start).1) } else { None }
    }
}
