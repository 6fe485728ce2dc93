//! From a type list of piles to values.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use typenum::Unsigned;

#[cfg(feature = "alloc")]
use super::Pile;
use super::{Colour, Cube};
use crate::typelevel::{Cons, Nil, list::chunks::Chunked};

/// A type list of piles, such as [`Solutions`](super::Solutions). Sealed.
#[diagnostic::on_unimplemented(message = "this is not a type list of piles of cubes")]
pub trait Piles: sealed::Sealed {
    /// The number of piles.
    const COUNT: usize;

    /// The piles as values.
    #[cfg(feature = "alloc")]
    #[must_use]
    fn to_vec() -> Vec<Pile>;
}

mod sealed {
    pub trait Sealed {}
    impl<List: super::Chunked> Sealed for List {}
}

impl<List: Chunked<Chunks: Nested>> Piles for List {
    const COUNT: usize = List::Chunks::SHAPE.count(2);

    #[cfg(feature = "alloc")]
    fn to_vec() -> Vec<Pile> {
        List::Chunks::SHAPE.to_piles()
    }
}

/// Nested type lists of cubes, as constant data. No code is generated per pile.
#[derive(Debug)]
pub enum Shape {
    /// A cube, by its letters.
    Cube([u8; 6]),
    /// The end of a list.
    Nil,
    /// An item, and the rest of its list.
    Cons(&'static Shape, &'static Shape),
}

impl Shape {
    /// The number of items that are `depth` lists deep.
    const fn count(&self, depth: usize) -> usize {
        let (mut count, mut rest) = (0, self);
        while let Self::Cons(item, tail) = rest {
            count += if depth == 1 { 1 } else { item.count(depth - 1) };
            rest = tail;
        }
        count
    }

    /// Not generic, because debug information would spell out the whole list for each closure.
    #[cfg(feature = "alloc")]
    #[inline]
    fn to_piles(&self) -> Vec<Pile> {
        let piles = self.items().flat_map(Self::items);
        piles.map(|pile| Pile::from_letters(pile.items().filter_map(Self::letters).collect())).collect()
    }

    #[cfg(feature = "alloc")]
    fn items(&self) -> impl Iterator<Item = &Self> {
        let mut rest = self;
        core::iter::from_fn(move || {
            let Self::Cons(item, tail) = *rest else { return None };
            rest = tail;
            Some(item)
        })
    }

    #[cfg(feature = "alloc")]
    const fn letters(&self) -> Option<[u8; 6]> {
        if let Self::Cube(letters) = *self { Some(letters) } else { None }
    }
}

/// A cube, or a short list of such things.
pub trait Nested {
    /// Its value.
    const SHAPE: &'static Shape;
}

impl Nested for Nil {
    const SHAPE: &'static Shape = &Shape::Nil;
}

impl<Head: Nested, Tail: Nested> Nested for Cons<Head, Tail> {
    const SHAPE: &'static Shape = &Shape::Cons(Head::SHAPE, Tail::SHAPE);
}

impl<U: Colour, F: Colour, R: Colour, B: Colour, L: Colour, D: Colour> Nested for Cube<U, F, R, B, L, D> {
    const SHAPE: &'static Shape = &Shape::Cube([
        letter::<U>(),
        letter::<F>(),
        letter::<R>(),
        letter::<B>(),
        letter::<L>(),
        letter::<D>(),
    ]);
}

const fn letter<C: Colour>() -> u8 {
    assert!(C::Letter::USIZE < 26, "a colour's letter must be from A to Z");
    b'A' + C::Letter::U8
}
