//! One thread's loop over its items, with the user's closures inlined into it.
//!
//! A rayon `Folder` is the rest of the user's chain. Its own `consume_iter` pulls items with `next`, calls the closures
//! through references that are seldom inlined, and keeps its state in memory. On a search that makes two threads slower
//! than one. So the items are pushed into it instead, from the plain iterator's `fold`.

use core::cell::Cell;

use rayon::iter::plumbing::Folder;

use super::{Piece, Splittable};
use crate::{order::in_registers, profile::IS_UNOPTIMISED};

/// This is a trait for the sake of its `Self` type. rustc puts a method in the codegen unit of that type, which also
/// has the folder's `consume`, and only within one unit is a large function inlined.
pub(super) trait ConsumeEach<T> {
    fn consume_each(self, items: Piece<impl Splittable<Item = T>>) -> Self;
}

impl<T, F: Folder<T>> ConsumeEach<T> for F {
    #[inline(never)]
    fn consume_each(self, items: Piece<impl Splittable<Item = T>>) -> Self {
        // Unoptimised, each move of the folder is a copy.
        if IS_UNOPTIMISED {
            return self.consume_iter(items);
        }
        let (mut slot, is_full) = (Some(self), Cell::new(false));
        items.fold_while(
            || !is_full.get(),
            (),
            #[inline(always)]
            |(), item| {
                if let Some(folder) = slot.take_if(|folder| !folder.full()) {
                    slot = Some(in_fields(folder.consume(item)));
                } else if slot.as_ref().is_some_and(F::full) {
                    // With this second test, the compiler drops the flag for a folder that is never full.
                    is_full.set(true);
                }
            },
        );
        slot.expect("the folder is put back after each item")
    }
}

/// Returns a folder, whose result most likely holds a key and the best item so far.
///
/// Between the new item and the old, the compiler chooses field by field, in registers. If there are three or more bytes of
/// padding, it chooses those through memory, and each step waits for the last. Moving the folder in words prevents that.
#[inline(always)]
fn in_fields<T, F: Folder<T>>(folder: F) -> F {
    let may_have_long_padding =
        const { align_of::<F::Result>() > 4 || align_of::<F::Result>() == 4 && size_of::<T>() % 4 == 1 };
    if may_have_long_padding { in_registers(folder) } else { folder }
}
