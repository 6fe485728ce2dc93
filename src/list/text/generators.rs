//! The grammar of a group's generators: GAP's `Group([ (1,2), (1,2,3) ])`, or a bare list.

use alloc::vec::Vec;

use super::scanner::{SEPARATORS, Scanner, after_continuation};
use crate::error::Error;

/// One number in a cycle.
pub(crate) struct Item {
    /// Its place in its cycle.
    pub(crate) place: usize,
    pub(crate) number: usize,
    pub(crate) offset: usize,
}

/// The items of each generator.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn read(text: &str) -> Result<Vec<Vec<Item>>, Error> {
    let mut scanner = Scanner::new(text);
    let is_call =
        scanner.eat_name(|name| matches!(name, "Group" | "GroupWithGenerators" | "GroupByGenerators"));
    if is_call {
        scanner.open('(', "expected '(' after `Group`")?;
    }
    let is_list = scanner.eat('[');
    let is_bare = !is_call && !is_list;
    let mut generators = Vec::new();
    loop {
        if is_bare {
            scanner.eat_assignment();
        }
        let may_end = is_list || !generators.is_empty();
        if may_end
            && if is_bare { scanner.is_over() } else { matches!(scanner.peek(), Some(']' | ')') | None) }
        {
            break;
        }
        generators.push(generator(&mut scanner, is_bare)?);
        scanner.eat_separator();
        // GAP ends a quiet statement with two semicolons.
        scanner.eat(';');
    }
    if is_list {
        scanner.close(']')?;
    }
    if is_call {
        scanner.close(')')?;
    }
    scanner.end("the generators are over, but the text goes on").map(|()| generators)
}

/// Cycles up to a separator. Within brackets they go on over line breaks, because GAP wraps long ones.
#[cfg_attr(debug_assertions, inline)]
fn generator(scanner: &mut Scanner, ends_with_its_line: bool) -> Result<Vec<Item>, Error> {
    let mut items = Vec::new();
    loop {
        scanner.open('(', "expected '(' to start a cycle")?;
        let mut place = 0;
        while scanner.peek() != Some(')') {
            let offset = scanner.offset();
            items.push(Item { place, number: scanner.number()?, offset });
            place += 1;
            scanner.eat_separator();
        }
        let after = &scanner.rest[1..];
        scanner.eat(')');
        let gap = &after[..after.len() - scanner.rest.len()];
        let is_new_line =
            gap.contains(['\n', '\r']) && after_continuation(gap.trim_start_matches([' ', '\t'])).is_none();
        let is_end = |next: char| SEPARATORS.contains(&next) || "])".contains(next);
        if (ends_with_its_line && is_new_line) || scanner.peek().is_none_or(is_end) {
            return Ok(items);
        }
    }
}
