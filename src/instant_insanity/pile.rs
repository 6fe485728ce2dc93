//! A pile of cubes as a value, and its text form.

use alloc::vec::Vec;
use core::{fmt, str::FromStr};

use super::run_time::{Search, sides};
use crate::{
    error::Error,
    list::text::{print::pad, scanner::is_blank, with_line},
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
    pub fn is_solution(&self) -> bool {
        self.0
            .iter()
            .map(sides)
            .try_fold(0, |shown, cube| (shown & cube == 0).then_some(shown | cube))
            .is_some()
    }

    /// Solves these cubes at run time, lazily. The piles are those of [`Solutions`](super::Solutions).
    pub fn solutions(&self) -> Search {
        Search::new(&self.0, true)
    }

    /// One of each eight [`solutions`](Self::solutions) that differ only by turning or flipping every cube alike.
    pub fn solutions_up_to_symmetry(&self) -> Search {
        Search::new(&self.0, false)
    }
}

impl FromStr for Pile {
    type Err = Error;

    /// # Errors
    /// [`Error::Syntax`] for a character that is no letter or separator, and [`Error::CubeFaces`].
    fn from_str(text: &str) -> Result<Self, Error> {
        let separates = |character| is_blank(character) || matches!(character, ',' | ';');
        if let Some((offset, found)) =
            text.char_indices().find(|&(_, c)| !c.is_ascii_alphabetic() && !separates(c))
        {
            let problem = "a colour is a letter from A to Z";
            return Err(with_line(
                text,
                Error::Syntax { offset, found: Some(found), problem, line: None },
                None,
            ));
        }
        let words = text.split(separates).filter(|word| !word.is_empty()).map(str::as_bytes);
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
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &|out| write!(out, "Pile(\"{self}\")"))
    }
}
