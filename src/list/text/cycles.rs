//! The grammar of cycles.

use super::{Base, layout::with_line, scanner::Scanner};
use crate::error::Error;

type Push<'a> = &'a mut dyn FnMut(usize, usize) -> Result<(), Error>;

/// Passes each item of some cycles to `push`, after its place in its cycle.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn read(text: &str, base: Base, push: Push) -> Result<(), Error> {
    let mut reader = Reader { scanner: Scanner::new(text), last_item: 0, push };
    reader.all(base).map_err(|error| with_line(text, error, Some(reader.last_item)))
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    /// The offset of the item that was pushed last.
    last_item: usize,
    push: Push<'a>,
}

impl Reader<'_> {
    #[cfg_attr(debug_assertions, inline)]
    fn all(&mut self, base: Base) -> Result<(), Error> {
        // Mathematica always counts from 1, and sympy from 0.
        if base == 1 && self.scanner.eat_name(|name| name == "Cycles") {
            return self.mathematica();
        }
        self.scanner.eat_name(|name| name == "Permutation" && base == 0);
        loop {
            self.scanner.open('(', "expected '(' to start a cycle")?;
            self.items_up_to(')')?;
            if self.scanner.is_over() {
                return Ok(());
            }
        }
    }

    /// The `[{{1, 3}, {2, 4}}]` after `Cycles`.
    #[cfg_attr(debug_assertions, inline)]
    fn mathematica(&mut self) -> Result<(), Error> {
        self.scanner.open('[', "expected '['")?;
        self.scanner.open('{', "expected '{'")?;
        while !self.scanner.eat('}') {
            self.scanner.open('{', "expected '{' to start a cycle")?;
            self.items_up_to('}')?;
        }
        self.scanner.close(']')?;
        self.scanner.end("the cycles are over, but the text goes on")
    }

    #[cfg_attr(debug_assertions, inline)]
    fn items_up_to(&mut self, close: char) -> Result<(), Error> {
        let mut place = 0;
        while !self.scanner.eat(close) {
            self.last_item = self.scanner.offset();
            (self.push)(place, self.scanner.number()?)?;
            place += 1;
            self.scanner.eat_separator();
        }
        self.scanner.eat(',');
        Ok(())
    }
}
