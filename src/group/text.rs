//! Groups as text, which is GAP's.

use alloc::vec::Vec;
use core::fmt;

use super::{
    member::Member,
    structure::{Structure, room_for},
};
use crate::{
    error::Error,
    list::{
        cycles::CycleBuilder,
        text::{Base, generators, print::pad, with_line},
    },
};

/// The degree and the generators in `text`. Unless the degree is given, the last point is the largest that is named.
pub(super) fn read<P: Member>(
    degree: Option<usize>,
    text: &str,
    base: Base,
) -> Result<(usize, Vec<P>), Error> {
    let written = generators::read(text).map_err(|error| with_line(text, error, None))?;
    let needed = written.iter().flatten().map(|item| item.number.saturating_add(1 - base)).max();
    let degree = degree.or(needed).unwrap_or(0);
    room_for::<P>(degree, written.len())?;
    let generator = |(row, items): (usize, &Vec<generators::Item>)| {
        let mut entries: Vec<u32> = (0..degree as u32).collect();
        let mut builder = CycleBuilder::new(&mut entries, base)?;
        for item in items {
            builder
                .push(item.place, item.number)
                .map_err(|error| with_line(text, error.in_row(row), Some(item.offset)))?;
        }
        Ok(P::with_entries(entries.into_iter().map(|entry| entry as usize)))
    };
    Ok((degree, written.iter().enumerate().map(generator).collect::<Result<_, _>>()?))
}

impl<P: Member> fmt::Display for Structure<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &|out| {
            // GAP refuses an empty list.
            let Some((first, others)) = self.generators.split_first() else {
                return out.write_str("Group(())");
            };
            write!(out, "Group([ {}", first.display_cycles_one_based())?;
            others
                .iter()
                .try_for_each(|generator| write!(out, ", {}", generator.display_cycles_one_based()))?;
            out.write_str(" ])")
        })
    }
}
