//! The grammars of lists and of cycles.

use generic_array::GenericArray;

use super::scanner::Scanner;
use crate::{
    error::{Error, check_length},
    list::{check::distinct_list, cycles::CycleBuilder},
    rank::{MAX_RANK, Size},
};

/// A list of `K` distinct entries out of `rank`, counting from `base`.
pub(crate) fn list<K: Size>(text: &str, rank: usize, base: usize) -> Result<GenericArray<u8, K>, Error> {
    let mut entries = [0; MAX_RANK];
    let entries = &mut entries[..K::USIZE];
    read_entries(text, entries)?;
    distinct_list(entries, rank, base)
}

fn read_entries(text: &str, entries: &mut [usize]) -> Result<(), Error> {
    let mut scanner = Scanner::new(text)?;
    let close = [('[', ']'), ('{', '}'), ('(', ')')]
        .into_iter()
        .find_map(|(open, close)| scanner.eat(open).then_some(close));
    let mut found = 0;
    let punctuated = scanner.numbers(close, |number| {
        if let Some(slot) = entries.get_mut(found) {
            *slot = number;
        }
        found += 1;
        Ok(())
    })?;
    // A list copied out of source code or a longer list often brings its terminator along.
    let _ = scanner.eat(',') || scanner.eat(';');
    if close == Some(')') {
        // A tuple has commas. `()` at rank 0 and `(0)` at rank 1 mean the same either way.
        let is_tuple = punctuated || (found <= 1 && found == entries.len());
        if !is_tuple || scanner.peek() == Some('(') {
            return Err(Error::LooksLikeCycles);
        }
    }
    if scanner.peek().is_some() {
        return Err(scanner.error("the list is over, but the text goes on"));
    }
    check_length("the list", entries.len(), found)
}

pub(crate) fn cycles(text: &str, identity: &mut [u8]) -> Result<(), Error> {
    let mut scanner = Scanner::new(text)?;
    let mut builder = CycleBuilder::new(identity, 0);
    loop {
        if !scanner.eat('(') {
            return Err(scanner.error("expected '(' to start a cycle"));
        }
        let mut places = 0..;
        scanner.numbers(Some(')'), |item| builder.push(places.next().unwrap_or(0), item))?;
        scanner.eat(',');
        if scanner.peek().is_none() {
            return Ok(());
        }
    }
}
