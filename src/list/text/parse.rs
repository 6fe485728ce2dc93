//! Reading a list or cycles from text, with an error that says what is wrong and where.

use generic_array::GenericArray;

use super::{
    Base, Notation, layout,
    lists::{self, Wanted},
    plain,
    scanner::Scanner,
};
use crate::{
    error::{Error, check_length},
    list::cycles::CycleBuilder,
    rank::Size,
};

pub(crate) use super::cycles::read as cycles;

/// Far more than 64 entries need in any layout, and little enough to read in microseconds.
const MAX_FIXED_TEXT_BYTES: usize = 16 * 1024;

/// Refuses text that is too long for a form of fixed length.
#[cfg_attr(debug_assertions, inline)]
const fn check_fixed_size(text: &str) -> Result<(), Error> {
    if text.len() > MAX_FIXED_TEXT_BYTES {
        return Err(Error::TooLarge { what: "the text", limit: MAX_FIXED_TEXT_BYTES as u64, unit: "bytes" });
    }
    Ok(())
}

/// Reads `K` entries out of `rank`, and passes them to `check` as they are written.
#[inline]
pub(crate) fn fixed_list<K: Size, T>(
    text: &str,
    rank: usize,
    base: Base,
    check: impl FnOnce(&[usize]) -> Result<T, Error>,
) -> Result<T, Error> {
    check_fixed_size(text)?;
    let (wanted, mut entries) =
        (Wanted::Fixed { len: K::USIZE, rank, base }, GenericArray::<usize, K>::default());
    let mut slots = entries.iter_mut();
    let is_plain = plain::read(text, |number| slots.next().into_iter().for_each(|slot| *slot = number))
        == Some(K::USIZE);
    let filled = if is_plain { Ok(()) } else { fill(text, wanted, &mut entries) };
    filled.and_then(|()| check(&entries)).map_err(|error| layout::explain(text, wanted, error))
}

#[cfg_attr(debug_assertions, inline)]
fn fill(text: &str, wanted: Wanted, entries: &mut [usize]) -> Result<(), Error> {
    let (len, mut slots) = (entries.len(), entries.iter_mut());
    let mut push = |number, _| {
        slots.next().into_iter().for_each(|slot| *slot = number);
        Ok(())
    };
    check_length("the list", len, lists::read(text, wanted, &mut push)?)
}

/// Reads any number of entries into `collector`, which `finish` then checks.
#[cfg(feature = "alloc")]
pub(crate) fn any_list<C, T>(
    text: &str,
    base: Base,
    mut collector: C,
    push: fn(&mut C, usize) -> Result<(), Error>,
    finish: fn(C) -> Result<T, Error>,
) -> Result<T, Error> {
    let wanted = Wanted::AnyLength { base };
    let read = lists::read(text, wanted, &mut |number, _| push(&mut collector, number));
    let list = read.and_then(|_| finish(collector)).map_err(|error| layout::explain(text, wanted, error))?;
    // Counting from 0, a length and its entries always make a permutation of one more item.
    if base == 0 {
        layout::check_no_length(text)?;
    }
    Ok(list)
}

/// The error of a form that has no cycles to point to.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn without_hint(text: &str, error: Error) -> Error {
    match error {
        Error::LooksLikeCycles => unreadable(text, "expected a list, but this looks like cycles"),
        error => error,
    }
}

#[cfg_attr(debug_assertions, inline)]
fn unreadable(text: &str, problem: &'static str) -> Error {
    layout::with_line(text, Scanner::new(text).error(problem), None)
}

/// Turns the identity of a fixed length into the permutation with the cycles in `text`.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn fixed_cycles(text: &str, base: Base, identity: &mut [u8]) -> Result<(), Error> {
    check_fixed_size(text)?;
    let mut builder = CycleBuilder::new(identity, base)?;
    cycles(text, base, &mut |place, item| builder.push(place, item))
}

/// Reads a list with `read`. If that fails, tries the other notations for a [`hint`].
pub(crate) fn list_or_hint<T>(
    text: &str,
    base: Base,
    read: impl Fn(&str, Notation) -> Result<T, Error>,
) -> Result<T, Error> {
    read(text, Notation::List(base))
        .map_err(|error| hint(text, base, error, &|other| read(text, other).is_ok()))
}

/// The error for text that failed as a list. It names another notation only if that `works`.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn hint(text: &str, base: Base, error: Error, works: &dyn Fn(Notation) -> bool) -> Error {
    let cycles = |base| {
        works(Notation::Cycles(base))
            .then_some([Error::LooksLikeCycles, Error::LooksLikeOneBasedCycles][base])
    };
    match error {
        Error::LooksLikeCycles => cycles(base).or_else(|| cycles(1 - base)).unwrap_or_else(|| {
            unreadable(text, "this looks like cycles, not a list, and `parse_cycles` refuses it too")
        }),
        _ if base == 0 && works(Notation::List(1)) => Error::LooksOneBased,
        // A single cycle from GAP, such as `(1,3,5)`, looks like a list.
        _ if base == 1 => cycles(1).unwrap_or(error),
        _ => error,
    }
}
