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
    // Each call to `out` takes longer than spelling an entry, so they go in batches.
    const ENTRY_BYTES: usize = ", 18446744073709551615]".len();
    let mut batch = [0; 128];
    let mut flush = |text: &[u8]| out.write_str(str::from_utf8(text).expect("it is ASCII"));
    batch[0] = b'[';
    let mut len = 1;
    for (position, entry) in list.iter().enumerate() {
        if len + ENTRY_BYTES > batch.len() {
            flush(&batch[..core::mem::take(&mut len)])?;
        }
        if position > 0 {
            batch[len..len + 2].copy_from_slice(b", ");
            len += 2;
        }
        let mut number = entry.get() + base;
        let digits = number.checked_ilog10().unwrap_or(0) as usize + 1;
        for digit in batch[len..len + digits].iter_mut().rev() {
            *digit = b'0' + (number % 10) as u8;
            number /= 10;
        }
        len += digits;
    }
    batch[len] = b']';
    flush(&batch[..=len])
}

fn write_cycles<E: Entry>(out: &mut dyn Write, list: &[E], base: Base) -> fmt::Result {
    // GAP, which counts from 1, needs the commas.
    let separator = if base == 0 { " " } else { "," };
    let (mut walk, mut written, mut opening) = (CycleWalk::new(list.len()), Ok(()), "(");
    let mut write = |place: usize, item: E| {
        if list[item.get()] != item {
            let before = if place == 0 { core::mem::replace(&mut opening, ")(") } else { separator };
            written = written.and_then(|()| write!(out, "{before}{}", item.get() + base));
        }
    };
    while walk.next_cycle(list, &mut write).is_some() {}
    written.and_then(|()| out.write_str(if opening == "(" { "()" } else { ")" }))
}

/// [`Formatter::pad`] for ASCII text that is written piece by piece, and that no precision may cut short.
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
