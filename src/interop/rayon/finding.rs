//! A search for any item that passes a test.
//!
//! rayon's own moves its result so far at every item. Whether that stays in registers is a matter of chance, and if not, two threads
//! are slower than one. This sets the result only once, and looks for another thread's only between runs of items.

use core::{
    cell::Cell,
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

use rayon::{
    iter::plumbing::{Producer, UnindexedProducer},
    prelude::*,
};

use super::{Counted, Halved, Splittable};
use crate::threads::Halt;

pub(super) fn any_mapped<I: Splittable, R: Send>(
    items: I,
    test: impl Fn(I::Item) -> Option<R> + Sync,
) -> Option<R> {
    let is_answered = AtomicBool::new(false);
    Halt::scope(|halt| {
        let search = |Halved(piece, _): Halved<I>| {
            let (mut answer, has_answer) = (None, Cell::new(false));
            Counted(piece, halt).into_iter().fold_while(
                || !has_answer.get() && !is_answered.load(Relaxed),
                (),
                #[inline(always)]
                |(), item| {
                    if !has_answer.get()
                        && let found @ Some(_) = test(item)
                    {
                        answer = found;
                        has_answer.set(true);
                    }
                },
            );
            answer.inspect(|_| is_answered.store(true, Relaxed))
        };
        rayon::iter::split(Halved(items, halt), UnindexedProducer::split)
            .find_map_any(|piece| halt.keep_panic(|| search(piece)))
    })
}
