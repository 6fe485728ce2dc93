//! The text forms, which are those of the fixed ranks with no limit on their size.

use core::str::FromStr;

use super::{DynPerm, convert::Collector, reserved};
use crate::{
    error::Error,
    list::{
        check::check_entry,
        cycles::CycleBuilder,
        text::{Base, Notation, parse, plain},
    },
};

/// Other notations. Cycles leave out the fixed points, so reading them takes the length.
///
/// ```
/// use permtype::DynPerm;
///
/// let p: DynPerm = "1 2 0 3".parse()?;
/// assert_eq!(format!("{} {}", p.display_one_based(), p.display_cycles()), "[2, 3, 1, 4] (0 1 2)");
/// assert_eq!(p.display_cycles_one_based().to_string(), "(1,2,3)");
/// assert_eq!(DynPerm::parse_one_based("2 3 1 4")?, p);
/// assert_eq!(DynPerm::parse_cycles(4, "(0 1 2)")?, p);
/// assert_eq!(DynPerm::parse_cycles_one_based(4, "(1,2,3)")?, p);
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// Reads a list that counts from 1. `(1,2,3)` is a list here.
    ///
    /// # Errors
    /// Those of [`from_str`](Self::from_str).
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_one_based(text: &str) -> Result<Self, Error> {
        Self::list_or_hint(text, 1)
    }

    /// Reads disjoint cycles that count from 0, as a permutation of `len` items.
    ///
    /// `(1,2), (3,4,5)` is one permutation. To read a list of generators, use
    /// [`DynGroup::parse_cycles`](crate::group::DynGroup::parse_cycles).
    ///
    /// # Errors
    /// [`Error::Syntax`], [`Error::EntryOutOfRange`], [`Error::Duplicate`], and those of [`identity`](Self::identity).
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_cycles(len: usize, text: &str) -> Result<Self, Error> {
        Self::read_cycles(len, text, 0)
    }

    /// Reads disjoint cycles that count from 1, as GAP prints them. `(1,2,3)` is a cycle here.
    ///
    /// # Errors
    /// Those of [`parse_cycles`](Self::parse_cycles).
    #[cfg_attr(debug_assertions, inline)]
    pub fn parse_cycles_one_based(len: usize, text: &str) -> Result<Self, Error> {
        Self::read_cycles(len, text, 1)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn read_cycles(len: usize, text: &str, base: Base) -> Result<Self, Error> {
        let mut result = Self::identity(len)?;
        let mut builder = CycleBuilder::new(&mut result.0, base)?;
        parse::cycles(text, base, &mut |place, item| builder.push(place, item)).map(|()| result)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn read_list(text: &str, base: Base) -> Result<Self, Error> {
        if let Some(len) = plain::read(text, drop) {
            let mut list = reserved(len)?;
            plain::read(text, |number| list.push(number.wrapping_sub(base) as u32));
            // The grammar has the fuller errors.
            if let Ok(permutation) = Self::try_from(list) {
                return Ok(permutation);
            }
        }
        parse::any_list(text, base, Collector::counting_from(base), Collector::push, Collector::finish)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn list_or_hint(text: &str, base: Base) -> Result<Self, Error> {
        Self::read_list(text, base).map_err(|error| {
            parse::hint(text, base, error, &|other| match other {
                Notation::List(base) => Self::read_list(text, base).is_ok(),
                Notation::Cycles(base) => are_cycles(text, base),
            })
        })
    }
}

/// Whether the text is disjoint cycles at some length. Its memory follows the text, not the items that it names.
#[cfg_attr(debug_assertions, inline)]
fn are_cycles(text: &str, base: Base) -> bool {
    let mut items = alloc::vec::Vec::new();
    let read = parse::cycles(text, base, &mut |position, item| {
        check_entry(item, position, base, u32::MAX as usize).map(|entry| items.push(entry))
    });
    items.sort_unstable();
    read.is_ok() && items.windows(2).all(|pair| pair[0] != pair[1])
}

impl FromStr for DynPerm {
    type Err = Error;

    /// Reads a 0-based list of any length, in the layouts of [`Indices::from_str`](crate::Indices::from_str).
    ///
    /// # Errors
    /// Those of that function, but that the text may have any size, and [`Error::OutOfMemory`].
    #[cfg_attr(debug_assertions, inline)]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::list_or_hint(text, 0)
    }
}
