//! The run-time solver: a depth-first search that always turns to the cube with the fewest options.

use alloc::vec::Vec;
use core::iter::FusedIterator;

use super::{
    Pile,
    moves::{Flip, Rotate, Twist},
};
use crate::{indices::IndicesOf, typelevel::StaticPerm};

const SYMMETRIES: usize = 8;
const ORIENTATIONS: usize = 3 * SYMMETRIES;

/// Orientation `8 * axis + symmetry`. The first eight are the symmetries themselves.
#[inline]
fn orientations() -> [IndicesOf<6>; ORIENTATIONS] {
    core::array::from_fn(|number| {
        let [twists, rotations, flips] =
            [number / SYMMETRIES, number / 2 % 4, number % 2].map(|times| times as i64);
        Twist::INDICES.pow(twists) * Rotate::INDICES.pow(rotations) * Flip::INDICES.pow(flips)
    })
}

/// The colours that a cube shows: 32 bits for each side, and one bit in those for each letter.
#[inline]
pub(super) fn sides(cube: &[u8; 6]) -> u128 {
    cube[1..5].iter().fold(0, |shown, letter| shown << 32 | 1 << (letter - b'A'))
}

/// A lazy iterator over the solutions of a [`Pile`], in no particular order.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Search {
    orientations: [IndicesOf<6>; ORIENTATIONS],
    cubes: Vec<Piece>,
    /// The placed cubes, in the order they were placed.
    path: Vec<Placed>,
    /// How many symmetries each pile on the path is shown under, and how many it has been.
    symmetries: usize,
    shown: usize,
    finished: bool,
}

#[derive(Clone, Debug)]
struct Piece {
    faces: [u8; 6],
    sides: [u128; ORIENTATIONS],
    orientation: Option<usize>,
}

#[derive(Clone, Debug)]
struct Placed {
    cube: usize,
    /// A bit for each orientation that fits and has not been tried.
    untried: u32,
    /// What the cubes placed earlier show.
    taken: u128,
}

impl Search {
    #[inline]
    pub(super) fn new(cubes: &[[u8; 6]], with_symmetries: bool) -> Self {
        let orientations = orientations();
        let colours = cubes.as_flattened().iter().fold(0u32, |seen, letter| seen | 1 << (letter - b'A'));
        // A side shows one colour per cube, so this also keeps the search to 26 cubes.
        let hopeless = cubes.len() > colours.count_ones() as usize;
        let piece = |&faces: &[u8; 6]| Piece {
            faces,
            sides: orientations.map(|orientation| sides(&orientation.apply(faces))),
            orientation: None,
        };
        let cubes: Vec<_> = if hopeless { Vec::new() } else { cubes.iter().map(piece).collect() };
        let symmetries = if with_symmetries && !cubes.is_empty() { SYMMETRIES } else { 1 };
        let mut search =
            Self { orientations, cubes, path: Vec::new(), symmetries, shown: 0, finished: hopeless };
        if !search.cubes.is_empty() {
            let one_per_axis = 1 | 1 << SYMMETRIES | 1 << (2 * SYMMETRIES);
            search.path.push(Placed { cube: 0, untried: one_per_axis, taken: 0 });
            search.shown = symmetries;
        }
        search
    }

    /// Moves to the next pile in which every cube is placed.
    #[inline]
    fn advance(&mut self) -> bool {
        while let Some(last) = self.path.last_mut() {
            let piece = &mut self.cubes[last.cube];
            if last.untried == 0 {
                piece.orientation = None;
                self.path.pop();
                continue;
            }
            let orientation = last.untried.trailing_zeros() as usize;
            last.untried &= last.untried - 1;
            piece.orientation = Some(orientation);
            let taken = last.taken | piece.sides[orientation];
            match self.tightest(taken) {
                Some(next) => self.path.push(next),
                None => return true,
            }
        }
        false
    }

    /// The loose cube with the fewest orientations that fit, or `None` if all are placed.
    #[inline]
    fn tightest(&self, taken: u128) -> Option<Placed> {
        let loose = self.cubes.iter().enumerate().filter(|(_, piece)| piece.orientation.is_none());
        let (mut tightest, mut showable) = (None::<Placed>, 0);
        for (cube, piece) in loose {
            let mut untried = 0;
            for (orientation, sides) in
                piece.sides.iter().enumerate().filter(|(_, sides)| *sides & taken == 0)
            {
                untried |= 1 << orientation;
                showable |= sides;
            }
            if tightest.as_ref().is_none_or(|best| u32::count_ones(untried) < best.untried.count_ones()) {
                tightest = Some(Placed { cube, untried, taken });
            }
        }
        // Each side needs a new colour from every loose cube.
        let loose = (self.cubes.len() - self.path.len()) as u32;
        let starved = (0..4).any(|side| ((showable >> (32 * side)) as u32).count_ones() < loose);
        tightest.map(|next| if starved { Placed { untried: 0, ..next } } else { next })
    }
}

impl Iterator for Search {
    type Item = Pile;

    #[inline]
    fn next(&mut self) -> Option<Pile> {
        if self.shown == self.symmetries && !self.finished {
            self.finished = !self.advance();
            self.shown = 0;
        }
        if self.finished {
            return None;
        }
        let symmetry = self.orientations[self.shown];
        self.shown += 1;
        let turned =
            |piece: &Piece| Some((self.orientations[piece.orientation?] * symmetry).apply(piece.faces));
        self.cubes.iter().map(turned).collect::<Option<_>>().map(Pile::from_letters)
    }
}

impl FusedIterator for Search {}
