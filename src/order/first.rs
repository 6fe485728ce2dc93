//! The iterator methods that stop at the first item of some kind.
//!
//! The standard versions go through `try_fold`, which stable Rust cannot override, and so take each item from `next`. These
//! go through the iterator's own `find_map`, which has a loop for each run.

use core::ops::Range;

/// The first result that `f` gives for the `item` at one of these offsets, with that offset. There must be at least one.
#[inline(always)]
pub(crate) fn first_mapped<T, B>(
    Range { start: mut offset, end }: Range<usize>,
    item: impl Fn(usize) -> T,
    f: &mut impl FnMut(T) -> Option<B>,
) -> Option<(usize, B)> {
    // The compiler moves a load out of a loop only if no exit comes before it. So the end is tested last.
    loop {
        if let Some(found) = f(item(offset)) {
            return Some((offset, found));
        }
        offset += 1;
        if offset >= end {
            return None;
        }
    }
}

/// `find`, `any`, `all` and `position`, inside an `impl Iterator`.
macro_rules! by_find_map {
    () => {
        #[inline(always)]
        fn find<P: FnMut(&Self::Item) -> bool>(&mut self, mut is_wanted: P) -> Option<Self::Item> {
            self.find_map(
                #[inline(always)]
                |item| if is_wanted(&item) { Some(item) } else { None },
            )
        }

        #[inline(always)]
        fn any<F: FnMut(Self::Item) -> bool>(&mut self, mut is_wanted: F) -> bool {
            self.find_map(
                #[inline(always)]
                |item| if is_wanted(item) { Some(()) } else { None },
            )
            .is_some()
        }

        #[inline(always)]
        fn all<F: FnMut(Self::Item) -> bool>(&mut self, mut is_right: F) -> bool {
            self.find_map(
                #[inline(always)]
                |item| if is_right(item) { None } else { Some(()) },
            )
            .is_none()
        }

        #[inline(always)]
        fn position<P: FnMut(Self::Item) -> bool>(&mut self, mut is_wanted: P) -> Option<usize> {
            let mut passed = 0;
            self.find_map(
                #[inline(always)]
                |item| {
                    if is_wanted(item) {
                        return Some(passed);
                    }
                    passed += 1;
                    None
                },
            )
        }
    };
}

pub(crate) use by_find_map;
