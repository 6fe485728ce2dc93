#![doc = concat!(include_str!("../manual/links.md"), "\n", include_str!("../../docs/instant-insanity.md"))]

mod colour;
mod cube;
pub(crate) mod literal;
mod moves;
#[cfg(feature = "alloc")]
mod pile;
mod reflect;
#[cfg(feature = "alloc")]
mod run_time;
mod search;
mod solutions;
mod text;

pub use colour::{Blue, Colour, Green, Letter, Red, White};
pub use cube::Cube;
pub use moves::{Flip, Orientations, Rotate, Twist};
#[cfg(feature = "alloc")]
pub use pile::Pile;
pub use reflect::Piles;
#[cfg(feature = "alloc")]
pub use run_time::Search;
pub use solutions::{
    CheckPile, CountSolutions, IsSolution, SolutionCount, Solutions, SolutionsUpToSymmetry, Solvable, Solve,
};
