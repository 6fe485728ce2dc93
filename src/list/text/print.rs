//! Printing lists and cycles, whole: a width pads them, and a precision leaves them alone.

use core::fmt::{self, Alignment, Formatter, Write};

use super::{Base, Notation};
use crate::list::{Entry, cycles::CycleWalk};

/// A list, shown in some notation.
#[derive(Clone, Copy)]
pub(crate) struct Shown<L>(pub(crate) L, pub(crate) Notation);

impl<E: Entry, L: core::ops::Deref<Target = [E]>> fmt::Display for Shown<L> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        pad_entries(f, &self.0, self.1)
    }
}

pub(crate) fn pad_entries<E: Entry>(f: &mut Formatter<'_>, list: &[E], notation: Notation) -> fmt::Result {
    pad(f, &|out| match notation {
        Notation::List(base) => write_list(out, list, base),
        Notation::Cycles(base) => write_cycles(out, list, base),
    })
}

fn write_list<E: Entry>(out: &mut dyn Write, list: &[E], base: Base) -> fmt::Result {
    let [first, later @ ..] = list else { return out.write_str("[]") };
    let (mut batch, mut rest) = (Batch::new(out), later);
    batch.push("[", first.get() + base)?;
    while let [entry, later @ ..] = rest {
        // In a debug build, `?` is a call.
        let Ok(()) = batch.push(", ", entry.get() + base) else { return Err(fmt::Error) };
        rest = later;
    }
    batch.finish("]")
}

fn write_cycles<E: Entry>(out: &mut dyn Write, list: &[E], base: Base) -> fmt::Result {
    // GAP, which counts from 1, needs the commas.
    let separator = if base == 0 { " " } else { "," };
    let mut batch = Batch::new(out);
    let (mut walk, mut written, mut opening) = (CycleWalk::new(list.len()), Ok(()), "(");
    let mut write = |place: usize, item: E| {
        if list[item.get()] != item {
            let before = if place == 0 { core::mem::replace(&mut opening, ")(") } else { separator };
            written = written.and_then(|()| batch.push(before, item.get() + base));
        }
    };
    while walk.next_cycle(list, &mut write).is_some() {}
    written.and_then(|()| batch.finish(if opening == "(" { "()" } else { ")" }))
}

const BATCH_BYTES: usize = 128;

/// Text on its way out. A call to the writer takes longer than spelling an entry, so entries go in batches.
/// Its loops make no calls, for the sake of debug builds.
struct Batch<'a> {
    out: &'a mut dyn Write,
    bytes: [u8; BATCH_BYTES],
    len: usize,
}

impl<'a> Batch<'a> {
    #[inline]
    fn new(out: &'a mut dyn Write) -> Self {
        Self { out, bytes: [0; _], len: 0 }
    }

    /// There is always room for one mark of up to two bytes, and a number.
    #[inline]
    fn push(&mut self, mark: &str, mut number: usize) -> fmt::Result {
        self.push_mark(mark);
        let (mut last, mut rest) = (self.len, number);
        while rest >= 10 {
            last += 1;
            rest /= 10;
        }
        let mut place = last;
        while number >= 10 {
            self.bytes[place] = b'0' + (number % 10) as u8;
            place -= 1;
            number /= 10;
        }
        self.bytes[place] = b'0' + number as u8;
        self.len = last + 1;
        if last >= const { BATCH_BYTES - ", 18446744073709551615".len() } { self.finish("") } else { Ok(()) }
    }

    #[inline(always)]
    fn push_mark(&mut self, mark: &str) {
        let mark = mark.as_bytes();
        match *mark {
            [] => {}
            [first] => self.bytes[self.len] = first,
            [first, second, ..] => (self.bytes[self.len], self.bytes[self.len + 1]) = (first, second),
        }
        self.len += mark.len();
    }

    /// Sends what is held, and then `mark`.
    fn finish(&mut self, mark: &str) -> fmt::Result {
        self.push_mark(mark);
        self.out
            .write_str(str::from_utf8(&self.bytes[..core::mem::take(&mut self.len)]).expect("it is ASCII"))
    }
}

/// [`Formatter::pad`] for ASCII text that is written piece by piece, and that no precision may cut short.
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn pad(f: &mut Formatter<'_>, text: &dyn Fn(&mut dyn Write) -> fmt::Result) -> fmt::Result {
    let Some(width) = f.width() else { return text(f) };
    let mut len = Length(0);
    text(&mut len)?;
    let (fill, spare) = (f.fill(), width.saturating_sub(len.0));
    let before = match f.align() {
        Some(Alignment::Right) => spare,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Left) | None => 0,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    text(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

struct Length(usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}
