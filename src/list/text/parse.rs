//! The grammars of lists and of cycles, and the hints for text in another notation.

use generic_array::GenericArray;

use super::{
    Base, Notation,
    scanner::{Scanner, is_filler},
};
use crate::{
    error::{Error, check_length},
    list::{check::distinct_list, cycles::CycleBuilder},
    rank::{MAX_RANK, Size},
};

/// Far more than 64 entries need in any layout, and little enough to read in microseconds.
const MAX_FIXED_TEXT_BYTES: usize = 16 * 1024;

/// Refuses text that is too long for a form of fixed length.
const fn check_fixed_size(text: &str) -> Result<(), Error> {
    if text.len() > MAX_FIXED_TEXT_BYTES {
        return Err(Error::TooLarge { what: "the text", limit: MAX_FIXED_TEXT_BYTES as u64, unit: "bytes" });
    }
    Ok(())
}

/// A list of `K` distinct entries out of `rank`.
pub(crate) fn fixed_list<K: Size>(text: &str, rank: usize, base: Base) -> Result<GenericArray<u8, K>, Error> {
    let mut entries = [0; MAX_RANK];
    let entries = &mut entries[..K::USIZE];
    fill(text, entries, base + rank <= 10)?;
    distinct_list(entries, rank, base)
}

/// [`fixed_list`] for a form that has no other notation to point to.
pub(crate) fn fixed_choice<K: Size>(text: &str, rank: usize) -> Result<GenericArray<u8, K>, Error> {
    fixed_list(text, rank, 0).map_err(|error| match error {
        Error::LooksLikeCycles => Scanner::new(text).error("expected a list, but this looks like cycles"),
        error => error,
    })
}

/// Turns the identity of a fixed length into the permutation with the cycles in `text`.
pub(crate) fn fixed_cycles(text: &str, base: Base, identity: &mut [u8]) -> Result<(), Error> {
    check_fixed_size(text)?;
    let mut builder = CycleBuilder::new(identity, base);
    cycles(text, base, &mut |place, item| builder.push(place, item))
}

fn fill(text: &str, entries: &mut [usize], has_one_digit_each: bool) -> Result<(), Error> {
    check_fixed_size(text)?;
    let (len, mut slots) = (entries.len(), entries.iter_mut());
    let fits = |found| found == len && (len <= 1 || has_one_digit_each);
    let found = list(text, &fits, &mut |number| slots.next().into_iter().for_each(|slot| *slot = number))?;
    check_length("the list", len, found)
}

/// Passes each number of a list to `push`, and counts them.
///
/// `fits(n)` says whether a list of `n` entries, with nothing between them, could be meant. That decides whether `201` is
/// three entries, and whether `()` and `(0)` are lists.
pub(crate) fn list(
    text: &str,
    fits: &dyn Fn(usize) -> bool,
    push: &mut dyn FnMut(usize),
) -> Result<usize, Error> {
    let mut scanner = Scanner::new(text);
    let digits = scanner.rest.trim_end_matches(is_filler);
    if fits(digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        digits.bytes().for_each(|digit| push((digit - b'0').into()));
        return Ok(digits.len());
    }
    let found = if r_position(&mut { scanner }) == Some(1) {
        r_output(&mut scanner, push)?
    } else if scanner.eat_name(|name| name == "c") {
        open_parenthesis(&mut scanner)?;
        entries(&mut scanner, Some(')'), push)?.0
    } else if scanner.eat_name(|name| ["array", "Array", "tensor", "Permutation", "PermList"].contains(&name))
    {
        call(&mut scanner, push)?
    } else {
        scanner.eat('&');
        scanner.eat_name(|name| ["vec!", "indices!", "perm!"].contains(&name));
        let brackets = [('[', ']'), ('{', '}'), ('(', ')')];
        let close = brackets.into_iter().find_map(|(open, close)| scanner.eat(open).then_some(close));
        let (found, punctuated) = entries(&mut scanner, close, push)?;
        // A tuple has commas. `()` at rank 0 and `(0)` at rank 1 mean the same either way.
        let is_tuple = punctuated || (found <= 1 && fits(found));
        scanner.eat_separator();
        if close == Some(')') && (!is_tuple || scanner.peek() == Some('(')) {
            return Err(Error::LooksLikeCycles);
        }
        found
    };
    if scanner.is_over() { Ok(found) } else { Err(scanner.error("the list is over, but the text goes on")) }
}

/// Reads numbers up to and past `close`, or else to the end. Returns how many there were, and whether a
/// comma or semicolon stood among them.
fn entries(
    scanner: &mut Scanner,
    close: Option<char>,
    push: &mut dyn FnMut(usize),
) -> Result<(usize, bool), Error> {
    let (mut found, mut punctuated) = (0, false);
    while !close.map_or(scanner.is_over(), |close| scanner.eat(close)) {
        push(scanner.number()?);
        found += 1;
        punctuated |= scanner.eat_separator();
    }
    Ok((found, punctuated))
}

fn open_parenthesis(scanner: &mut Scanner) -> Result<(), Error> {
    if scanner.eat('(') { Ok(()) } else { Err(scanner.error("expected '('")) }
}

/// The `([2, 0, 1], dtype=int32)` after a constructor's name.
fn call(scanner: &mut Scanner, push: &mut dyn FnMut(usize)) -> Result<usize, Error> {
    open_parenthesis(scanner)?;
    if !scanner.eat('[') {
        // Without square brackets, sympy's arguments are a cycle.
        return Err(Error::LooksLikeCycles);
    }
    let found = entries(scanner, Some(']'), push)?.0;
    while scanner.eat(',') {
        // Any other argument, such as sympy's `size`, could change the meaning.
        if !(scanner.eat_name(|name| ["dtype", "device"].contains(&name)) && scanner.eat('=')) {
            return Err(scanner.error("only `dtype=` and `device=` may follow the list"));
        }
        scanner.resume_at(scanner.rest.trim_start_matches(|c| c != ',' && c != ')'));
    }
    scanner.close(')').map(|()| found)
}

/// Moves past the `[12]` with which R starts a line of output. It has to have entries after it.
fn r_position(scanner: &mut Scanner) -> Option<usize> {
    let position = scanner.eat('[').then(|| scanner.number().ok())??;
    (scanner.eat(']') && !scanner.is_over()).then_some(position)
}

fn r_output(scanner: &mut Scanner, push: &mut dyn FnMut(usize)) -> Result<usize, Error> {
    let mut found = 0;
    while !scanner.is_over() {
        let line = *scanner;
        if scanner.peek() == Some('[') && r_position(scanner) != Some(found + 1) {
            return Err(line.error("this line of R output does not go on from the one before"));
        }
        push(scanner.number()?);
        found += 1;
    }
    Ok(found)
}

/// Passes each item of some cycles to `push`, after its place in its cycle.
pub(crate) fn cycles(
    text: &str,
    base: Base,
    push: &mut dyn FnMut(usize, usize) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut scanner = Scanner::new(text);
    // sympy always counts from 0.
    scanner.eat_name(|name| name == "Permutation" && base == 0);
    loop {
        if !scanner.eat('(') {
            return Err(scanner.error("expected '(' to start a cycle"));
        }
        let mut place = 0;
        while !scanner.eat(')') {
            push(place, scanner.number()?)?;
            place += 1;
            scanner.eat_separator();
        }
        scanner.eat(',');
        if scanner.is_over() {
            return Ok(());
        }
    }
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
pub(crate) fn hint(text: &str, base: Base, error: Error, works: &dyn Fn(Notation) -> bool) -> Error {
    let cycles = |base| {
        works(Notation::Cycles(base))
            .then_some([Error::LooksLikeCycles, Error::LooksLikeOneBasedCycles][base])
    };
    match error {
        Error::LooksLikeCycles => cycles(base).or_else(|| cycles(1 - base)).unwrap_or_else(|| {
            Scanner::new(text).error("this looks like cycles, not a list, and `parse_cycles` refuses it too")
        }),
        _ if base == 0 && works(Notation::List(1)) => Error::LooksOneBased,
        // One of GAP's cycles has the shape of a tuple.
        _ if base == 1 => cycles(1).unwrap_or(error),
        _ => error,
    }
}
