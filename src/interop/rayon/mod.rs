//! Parallel iterators. Any piece of an order can start from its index, so they split freely.

mod best;
mod consume;
mod dealing;
mod finding;
mod halves;

use rayon::{
    iter::plumbing::{
        Consumer, Folder, Producer, ProducerCallback, UnindexedConsumer, UnindexedProducer, bridge,
        bridge_unindexed,
    },
    prelude::*,
};

use self::{best::par_best_methods, consume::ConsumeEach, dealing::Plan, finding::find_methods};
use crate::{
    arrangement::{Arrangement, ArrangementIter},
    combination::{Combination, CombinationIter},
    group::Members,
    indices::{Indices, IndicesIter, Permutations},
    order::Uint320,
    perm::{Perm, PermIter},
    rank::{ArrangementsFitUsize, AtMost, FitsUsize, Size},
    threads::{Halt, Watch},
};

/// The parallel form of an iterator over an order, or of a listing that can jump, from `into_par_iter`.
///
/// It is an `IndexedParallelIterator` at the ranks where the plain one is an `ExactSizeIterator`.
/// A panic on one thread soon stops the others, and reaches the caller as it was raised.
///
/// ```
/// use rayon::prelude::*;
///
/// let involutions = permtype::PermOf::<7>::all().into_par_iter().filter(|p| p.order() <= 2).count();
/// assert_eq!(involutions, 232);
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct ParIter<I>(I);

impl<I> ParIter<I> {
    pub(crate) const fn new(items: I) -> Self {
        Self(items)
    }
}

/// A piece this short is never ended early. It may be one of the user's `chunks`, which must come whole.
const SHORT_PIECE: usize = 1 << 12;

/// rayon never cuts a piece that has been started. So a long job is cut this finely, or the others would wait for the
/// last piece of a thread whose core is busy.
const PIECES_FOR_A_THREAD: usize = 16;

/// The cost of starting a piece this long does not show.
const LONG_PIECE: usize = 1 << 16;

/// An iterator that can be cut at any place.
trait Splittable: DoubleEndedIterator<Item: Send> + Clone + Send {
    fn exact_len(&self) -> Uint320;

    /// The items from `start` up to `end`, which is not past the last.
    fn between(self, start: Uint320, end: Uint320) -> Self;

    fn split_at(self, front_len: Uint320) -> (Self, Self) {
        let len = self.exact_len();
        (self.clone().between(Uint320::ZERO, front_len), self.between(front_len, len))
    }

    /// The plain iterator's `fold`. It asks `goes_on` only now and then, so that no item pays for that.
    fn fold_while<B>(self, goes_on: impl Fn() -> bool, state: B, f: impl FnMut(B, Self::Item) -> B) -> B;

    /// Its `find_map`, likewise.
    fn find_map_while<B>(
        &mut self,
        goes_on: impl Fn() -> bool,
        f: impl FnMut(Self::Item) -> Option<B>,
    ) -> Option<B>;
}

/// An iterator whose length has been seen to fit a `usize`.
struct Counted<'a, I>(I, &'a Halt);

/// An iterator that is split in halves because its length may not fit a `usize`.
struct Halved<'a, I>(I, &'a Halt);

/// For an iterator over a `Walk`, which is at the path `walk`. It is indexed under the bounds after `exact`.
macro_rules! parallel {
    (impl[$($generics:tt)*] $iterator:ty => $item:ty) => {
        parallel!(impl[$($generics)*] $iterator => $item, exact where N: FitsUsize);
    };
    (impl[$($generics:tt)*] $iterator:ty => $item:ty, exact where $($fits:tt)*) => {
        parallel!(impl[$($generics)*] $iterator => $item, walk: [.0], exact where $($fits)*);
    };
    (impl[$($generics:tt)*] $iterator:ty => $item:ty, walk: [$($walk:tt)*], exact where $($fits:tt)*) => {
        impl<$($generics)*> Splittable for $iterator {
            fn exact_len(&self) -> Uint320 {
                self$($walk)*.len()
            }

            fn between(mut self, start: Uint320, end: Uint320) -> Self {
                let after = self.exact_len().checked_sub(end).unwrap_or(Uint320::ZERO);
                self$($walk)*.skip_back(after);
                self$($walk)*.skip(start);
                self
            }

            #[inline(always)]
            fn fold_while<B>(self, goes_on: impl Fn() -> bool, state: B, f: impl FnMut(B, $item) -> B) -> B {
                <$iterator>::fold_while(self, goes_on, state, f)
            }

            #[inline(always)]
            fn find_map_while<B>(&mut self, goes_on: impl Fn() -> bool, f: impl FnMut($item) -> Option<B>) -> Option<B> {
                <$iterator>::find_map_while(self, goes_on, f)
            }
        }

        impl<$($generics)*> IntoParallelIterator for $iterator {
            type Item = $item;
            type Iter = ParIter<Self>;

            fn into_par_iter(self) -> ParIter<Self> {
                ParIter(self)
            }
        }

        impl<$($generics)*> ParallelIterator for ParIter<$iterator> {
            type Item = $item;

            fn drive_unindexed<C: UnindexedConsumer<$item>>(self, consumer: C) -> C::Result {
                Halt::scope(|halt| match self.opt_len() {
                    Some(_) => bridge(Counted(self.0, halt), consumer),
                    None => bridge_unindexed(Halved(self.0, halt), consumer),
                })
            }

            fn opt_len(&self) -> Option<usize> {
                self.0.size_hint().1
            }

            par_best_methods!(by best::winner);
            find_methods!(Spread: find_any, find_map_any);
            find_methods!(FrontFirst: find_first, find_map_first);
            find_methods!(BackFirst: find_last, find_map_last);

            fn any<P: Fn($item) -> bool + Sync + Send>(self, is_wanted: P) -> bool {
                self.find_map_any(#[inline(always)] move |item| is_wanted(item).then_some(())).is_some()
            }

            fn all<P: Fn($item) -> bool + Sync + Send>(self, passes: P) -> bool {
                !self.any(#[inline(always)] move |item| !passes(item))
            }
        }

        impl<$($generics)*> IndexedParallelIterator for ParIter<$iterator> where $($fits)* {
            fn len(&self) -> usize {
                self.0.len()
            }

            fn drive<C: Consumer<$item>>(self, consumer: C) -> C::Result {
                bridge(self, consumer)
            }

            fn with_producer<CB: ProducerCallback<$item>>(self, callback: CB) -> CB::Output {
                Halt::scope(|halt| callback.callback(Counted(self.0, halt)))
            }

            find_methods!(Spread: position_any);
            find_methods!(FrontFirst: position_first);
            find_methods!(BackFirst: position_last);
        }
    };
}

parallel!(impl['a, N: Size] Members<'a, N> => Indices<N>);
parallel!(
    impl[T: Clone + Send, N: Size, const K: usize] Permutations<T, N, K> => [T; K],
    walk: [.orders.0],
    exact where N: FitsUsize
);
parallel!(impl[N: Size] PermIter<N> => Perm<N>);
parallel!(impl[N: Size] IndicesIter<N> => Indices<N>);
parallel!(impl[K: Size + AtMost<N>, N: Size] ArrangementIter<K, N> => Arrangement<K, N>, exact where K: ArrangementsFitUsize<N>);
parallel!(
    impl[K: Size + AtMost<N>, N: Size] CombinationIter<K, N> => Combination<K, N>,
    exact where CombinationIter<K, N>: ExactSizeIterator<Item = Combination<K, N>>
);

impl<I: Splittable> ParallelIterator for Counted<'_, I> {
    type Item = I::Item;

    fn drive_unindexed<C: UnindexedConsumer<I::Item>>(self, consumer: C) -> C::Result {
        bridge(self, consumer)
    }
}

impl<I: Splittable> IndexedParallelIterator for Counted<'_, I> {
    fn len(&self) -> usize {
        self.0.size_hint().0
    }

    fn drive<C: Consumer<I::Item>>(self, consumer: C) -> C::Result {
        bridge(self, consumer)
    }

    fn with_producer<CB: ProducerCallback<I::Item>>(self, callback: CB) -> CB::Output {
        callback.callback(self)
    }
}

impl<'a, I: Splittable> Producer for Counted<'a, I> {
    type Item = I::Item;
    type IntoIter = Piece<'a, I>;

    fn into_iter(self) -> Piece<'a, I> {
        let may_end_early = self.0.size_hint().0 > SHORT_PIECE;
        let mut piece = Piece { items: self.0, watch: self.1.watch(), may_end_early };
        piece.end_if_halted();
        piece
    }

    fn max_len(&self) -> usize {
        (self.len() / (PIECES_FOR_A_THREAD * rayon::current_num_threads())).max(LONG_PIECE)
    }

    fn split_at(self, index: usize) -> (Self, Self) {
        self.1.check();
        let (front, back) = self.0.split_at(Uint320::from_u128(index as u128));
        (Self(front, self.1), Self(back, self.1))
    }

    fn fold_with<F: Folder<I::Item>>(self, folder: F) -> F {
        self.1.keep_panic(|| folder.consume_each(self.into_iter()))
    }
}

impl<I: Splittable> UnindexedProducer for Halved<'_, I> {
    type Item = I::Item;

    fn split(self) -> (Self, Option<Self>) {
        self.1.check();
        let mut half = self.0.exact_len();
        half.divide(2);
        if half == Uint320::ZERO {
            return (self, None);
        }
        let (front, back) = self.0.split_at(half);
        (Self(front, self.1), Some(Self(back, self.1)))
    }

    fn fold_with<F: Folder<I::Item>>(self, folder: F) -> F {
        Producer::fold_with(Counted(self.0, self.1), folder)
    }
}

/// The items of one thread, which stop if another thread of the job panics.
struct Piece<'a, I> {
    items: I,
    watch: Watch<'a>,
    may_end_early: bool,
}

impl<I: Splittable> Piece<'_, I> {
    /// Looks for a panic after taking, so that the length that an adaptor has just read stays true.
    #[inline(always)]
    fn take_with(&mut self, take: impl FnOnce(&mut I) -> Option<I::Item>) -> Option<I::Item> {
        let item = take(&mut self.items);
        self.end_if_halted();
        item
    }

    #[inline(always)]
    fn end_if_halted(&mut self) {
        if self.watch.halt.check() && self.may_end_early {
            self.end();
        }
    }

    #[inline(always)]
    fn fold_while<B>(self, goes_on: impl Fn() -> bool, state: B, f: impl FnMut(B, I::Item) -> B) -> B {
        let Self { items, watch, may_end_early } = self;
        items.fold_while(|| !(watch.halt.check() && may_end_early) && goes_on(), state, f)
    }

    #[cold]
    #[inline(never)]
    fn end(&mut self) {
        self.items = self.items.clone().between(Uint320::ZERO, Uint320::ZERO);
    }
}

impl<I: Splittable> Iterator for Piece<'_, I> {
    type Item = I::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<I::Item> {
        self.take_with(
            #[inline(always)]
            |items| items.next(),
        )
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.take_with(|items| items.nth(n))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.items.size_hint()
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, I::Item) -> B>(self, state: B, f: F) -> B {
        self.fold_while(|| true, state, f)
    }
}

impl<I: Splittable> DoubleEndedIterator for Piece<'_, I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.take_with(I::next_back)
    }
}

impl<I: Splittable> ExactSizeIterator for Piece<'_, I> {}
