//! A pile of cubes as a value, and its text form.

use alloc::vec::Vec;
use core::{fmt, str::FromStr};

use super::{
    run_time::{Search, sides},
    text::{NOT_A_COLOUR, Words, stray_character},
};
use crate::{
    error::Error,
    list::text::{print::pad, with_line},
};

/// Cubes in order, each in one orientation: a puzzle to solve, or a solution.
///
/// As text, each cube is six letters (up, front, right, back, left, down) in any case, with white
/// space, commas or semicolons between cubes.
///
/// ```
/// use permtype::instant_insanity::Pile;
///
/// let puzzle: Pile = "bgwgbr, wgbwrr, gwrbrr, brggww".parse()?;
/// assert_eq!(puzzle.to_string(), "BGWGBR WGBWRR GWRBRR BRGGWW");
/// assert_eq!(&puzzle.cubes()[0], b"BGWGBR");
/// assert!(!puzzle.is_solution());
///
/// assert_eq!(puzzle.solutions().count(), 8);
/// assert_eq!(puzzle.solutions_up_to_symmetry().count(), 1);
/// assert!(puzzle.solutions().all(|pile| pile.is_solution()));
/// # Ok::<(), permtype::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pile(Vec<[u8; 6]>);

impl Pile {
    /// The letters must be from `A` to `Z`.
    #[inline]
    pub(super) const fn from_letters(cubes: Vec<[u8; 6]>) -> Self {
        Self(cubes)
    }

    /// Each cube's faces, as upper-case ASCII letters: up, front, right, back, left, down.
    #[must_use]
    pub fn cubes(&self) -> &[[u8; 6]] {
        &self.0
    }

    /// Whether, as the cubes stand, no side shows a colour twice.
    #[must_use]
    #[inline]
    pub fn is_solution(&self) -> bool {
        self.0
            .iter()
            .map(sides)
            .try_fold(0, |shown, cube| (shown & cube == 0).then_some(shown | cube))
            .is_some()
    }

    /// Solves these cubes at run time, lazily. The piles are those of [`Solutions`](super::Solutions).
    #[inline]
    pub fn solutions(&self) -> Search {
        Search::new(&self.0, true)
    }

    /// One of each eight [`solutions`](Self::solutions) that differ only by turning or flipping every cube alike.
    #[inline]
    pub fn solutions_up_to_symmetry(&self) -> Search {
        Search::new(&self.0, false)
    }
}

impl FromStr for Pile {
    type Err = Error;

    /// # Errors
    /// [`Error::Syntax`] for a character that is no letter or separator, and [`Error::CubeFaces`].
    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        if let Some((offset, found)) = stray_character(text) {
            let error = Error::Syntax { offset, found: Some(found), problem: NOT_A_COLOUR, line: None };
            return Err(with_line(text, error, None));
        }
        let mut words = Words(text);
        let words = core::iter::from_fn(|| words.next_word()).map(str::as_bytes);
        let cubes = words.enumerate().map(|(cube, word)| match <[u8; 6]>::try_from(word) {
            Ok(faces) => Ok(faces.map(|letter| letter.to_ascii_uppercase())),
            Err(_) => {
                let letters = core::array::from_fn(|position| word.get(position).copied().unwrap_or(0));
                Err(Error::CubeFaces { cube, letters, faces: word.len() })
            }
        });
        cubes.collect::<Result<_, _>>().map(Self)
    }
}

impl fmt::Display for Pile {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &|out| {
            let mut cubes = self.0.iter().enumerate();
            cubes.try_for_each(|(number, cube)| {
                write!(out, "{}{}", if number == 0 { "" } else { " " }, cube.escape_ascii())
            })
        })
    }
}

impl fmt::Debug for Pile {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &|out| write!(out, "Pile(\"{self}\")"))
    }
}
