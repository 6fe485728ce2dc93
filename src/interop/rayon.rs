//! Parallel iterators. Any piece of an order can start from its index, so they split freely.

use rayon::{
    iter::plumbing::{
        Consumer, Folder, Producer, ProducerCallback, UnindexedConsumer, UnindexedProducer, bridge,
        bridge_unindexed,
    },
    prelude::*,
};

use crate::{
    arrangement::{Arrangement, ArrangementIter},
    indices::{Indices, IndicesIter},
    order::Wide,
    perm::{Perm, PermIter},
    rank::{AtMost, FitsUsize, Size},
};

/// The parallel form of an iterator over an order, from `into_par_iter`.
///
/// It is an `IndexedParallelIterator` at the ranks where the plain one is an `ExactSizeIterator`.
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

/// An iterator that can be cut at any place.
trait Splittable: DoubleEndedIterator<Item: Send> + Clone + Send {
    fn wide_len(&self) -> Wide;
    fn split_at(self, front_len: Wide) -> (Self, Self);
}

/// An iterator whose length has been seen to fit a `usize`.
struct Counted<I>(I);

/// An iterator that is split in halves because its length may not fit a `usize`.
struct Halved<I>(I);

macro_rules! parallel {
    ([$($generics:tt)*] $iterator:ty => $item:ty) => {
        impl<$($generics)*> Splittable for $iterator {
            fn wide_len(&self) -> Wide {
                self.0.len()
            }

            fn split_at(mut self, front_len: Wide) -> (Self, Self) {
                let mut front = self.clone();
                front.0.skip_back(self.0.len().checked_sub(front_len).unwrap_or(Wide::ZERO));
                self.0.skip(front_len);
                (front, self)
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
                match self.opt_len() {
                    Some(_) => bridge(Counted(self.0), consumer),
                    None => bridge_unindexed(Halved(self.0), consumer),
                }
            }

            fn opt_len(&self) -> Option<usize> {
                self.0.size_hint().1
            }
        }

        impl<$($generics)*> IndexedParallelIterator for ParIter<$iterator> where N: FitsUsize {
            fn len(&self) -> usize {
                self.0.len()
            }

            fn drive<C: Consumer<$item>>(self, consumer: C) -> C::Result {
                bridge(self, consumer)
            }

            fn with_producer<CB: ProducerCallback<$item>>(self, callback: CB) -> CB::Output {
                callback.callback(Counted(self.0))
            }
        }
    };
}

parallel!([N: Size] PermIter<N> => Perm<N>);
parallel!([N: Size] IndicesIter<N> => Indices<N>);
parallel!([K: Size + AtMost<N>, N: Size] ArrangementIter<K, N> => Arrangement<K, N>);

impl<I: Splittable> ParallelIterator for Counted<I> {
    type Item = I::Item;

    fn drive_unindexed<C: UnindexedConsumer<I::Item>>(self, consumer: C) -> C::Result {
        bridge(self, consumer)
    }
}

impl<I: Splittable> IndexedParallelIterator for Counted<I> {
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

impl<I: Splittable> Producer for Counted<I> {
    type Item = I::Item;
    type IntoIter = Exact<I>;

    fn into_iter(self) -> Exact<I> {
        Exact(self.0)
    }

    fn split_at(self, index: usize) -> (Self, Self) {
        let (front, back) = self.0.split_at(Wide::from_u128(index as u128));
        (Self(front), Self(back))
    }
}

impl<I: Splittable> UnindexedProducer for Halved<I> {
    type Item = I::Item;

    fn split(self) -> (Self, Option<Self>) {
        let mut half = self.0.wide_len();
        half.divide(2);
        if half == Wide::ZERO {
            return (self, None);
        }
        let (front, back) = self.0.split_at(half);
        (Self(front), Some(Self(back)))
    }

    fn fold_with<F: Folder<I::Item>>(self, folder: F) -> F {
        folder.consume_iter(self.0)
    }
}

/// [`Counted`] as a plain iterator.
struct Exact<I>(I);

impl<I: Iterator> Iterator for Exact<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.0.nth(n)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    #[inline]
    fn fold<B, F: FnMut(B, I::Item) -> B>(self, init: B, f: F) -> B {
        self.0.fold(init, f)
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Exact<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.0.next_back()
    }
}

impl<I: Iterator> ExactSizeIterator for Exact<I> {}
