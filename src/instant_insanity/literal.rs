//! From the text of a puzzle to its type.
//!
//! A macro cannot look inside a string, so it writes six cubes whose faces each ask a `const fn` for their letter, and
//! then keeps as many cubes as the text has.

use super::{
    Blue, Green, Letter, Red, White,
    text::{NOT_A_COLOUR, Words, stray_character},
};
use crate::{error::constant::Message, type_list};

/// The type list of the cubes in a text, for the compiler to solve.
///
/// The text is any constant `&str` that `Pile` parses, with up to six cubes: six letters for each, in either case, with
/// white space, commas or semicolons between cubes. Any other text is a compile error that names the fault.
///
/// `B`, `G`, `R` and `W` are the colours of those names, and any other letter is a
/// [`Letter`](crate::instant_insanity::Letter).
///
/// ```
/// use permtype::{instant_insanity::{Piles, Solutions}, puzzle};
///
/// type Mine = puzzle!("xyzyxq zyxzqq yzqxqq xqyyzz");
/// assert_eq!(Solutions::<Mine>::COUNT, 8);
/// ```
#[macro_export]
macro_rules! puzzle {
    ($text:expr $(,)?) => { $crate::__puzzle!($text, cubes: 0 1 2 3 4 5) };
}

/// Writes out the six cubes of `puzzle!`, and then the six faces of each.
#[doc(hidden)]
#[macro_export]
macro_rules! __puzzle {
    ($text:expr, cubes: $($cube:literal)*) => {
        <$crate::__private::CubeCount<{ $crate::__private::count_cubes($text) }> as $crate::__private::FirstCubes<
            $($crate::__puzzle!($text, cube: $cube, faces: 0 1 2 3 4 5)),*
        >>::List
    };
    ($text:expr, cube: $cube:literal, faces: $($face:literal)*) => {
        $crate::instant_insanity::Cube<$(
            <$crate::__private::FaceLetter<{ $crate::__private::face_letter($text, $cube, $face) }>
                as $crate::__private::NamedColour>::Colour
        ),*>
    };
}

/// The number of cubes in a text.
///
/// # Panics
/// Unless the text is up to six cubes, and so stops the build.
#[must_use]
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
pub const fn count_cubes(text: &str) -> usize {
    if let Some((offset, found)) = stray_character(text) {
        let message = Message::new(NOT_A_COLOUR).text(", but found '").text(found.encode_utf8(&mut [0; 4]));
        message.text("' at byte ").number(offset).fail();
    }
    let (mut words, mut count) = (Words(text), 0);
    while let Some(word) = words.next_word() {
        if word.len() != 6 {
            let (shown, more) = if word.len() > 12 { (word.split_at(12).0, "...") } else { (word, "") };
            let message =
                Message::new("cube \"").text(shown).text(more).text("\" at position ").number(count);
            message.text(" needs six faces, but has ").number(word.len()).fail();
        }
        count += 1;
    }
    if count > 6 {
        let message = Message::new("the compiler solves up to six cubes, but there are ").number(count);
        message.text(": `Pile` solves any number at run time").fail();
    }
    count
}

/// The letter of a face, in upper case, or any letter if there is no such face. Only [`count_cubes`] reports a fault,
/// so that it is reported once.
#[must_use]
#[cfg_attr(debug_assertions, inline)]
pub const fn face_letter(text: &str, cube: usize, face: usize) -> char {
    // The compiler interprets this 36 times, so it steps over whole cubes.
    let (bytes, len) = (text.as_bytes(), text.len());
    let (mut offset, mut passed) = (0, 0);
    while offset + face < len {
        if !bytes[offset].is_ascii_alphabetic() {
            offset += 1;
        } else if passed < cube {
            offset += 6;
            passed += 1;
        } else {
            let letter = bytes[offset + face].to_ascii_uppercase();
            return if letter.is_ascii_uppercase() { letter as char } else { 'B' };
        }
    }
    'B'
}

/// A letter as a type.
#[derive(Debug)]
pub struct FaceLetter<const LETTER: char>;

/// Says which colour a letter stands for.
pub trait NamedColour {
    /// The colour.
    type Colour;
}

/// Gives each capital letter its colour: one with a name, or else a `Letter`.
macro_rules! named_colours {
    (named: $($initial:literal $name:ident)*; others: $($letter:literal)*) => {
        $(impl NamedColour for FaceLetter<$initial> {
            type Colour = $name;
        })*
        $(impl NamedColour for FaceLetter<$letter> {
            type Colour = Letter<$letter>;
        }
        impl super::Colour for Letter<$letter> {
            type Letter = typenum::U<{ $letter as usize - 'A' as usize }>;
        })*
    };
}

named_colours! {
    named: 'B' Blue 'G' Green 'R' Red 'W' White;
    others: 'A' 'C' 'D' 'E' 'F' 'H' 'I' 'J' 'K' 'L' 'M' 'N' 'O' 'P' 'Q' 'S' 'T' 'U' 'V' 'X' 'Y' 'Z'
}

/// A number of cubes as a type.
#[derive(Debug)]
pub struct CubeCount<const COUNT: usize>;

/// Keeps that many of six cubes.
pub trait FirstCubes<A, B, C, D, E, F> {
    /// The type list of them.
    type List;
}

/// For each number of cubes, says which of the six are kept.
macro_rules! first_cubes {
    ($($count:literal => [$($kept:ident)*])*) => {$(
        impl<A, B, C, D, E, F> FirstCubes<A, B, C, D, E, F> for CubeCount<$count> {
            type List = type_list![$($kept),*];
        }
    )*};
}

first_cubes!(0 => [] 1 => [A] 2 => [A B] 3 => [A B C] 4 => [A B C D] 5 => [A B C D E] 6 => [A B C D E F]);
