//! The partitions of a set.

use alloc::{vec, vec::Vec};
use core::ops::Deref;

use super::{
    engine::Engine,
    jumps::{sets::Table, small_sets::SmallSets},
    limits::{Limits, limited},
    listings::viewed,
    view::Partition,
};
use crate::{
    error::{Error, check_length},
    list::number_key::NumberKey,
    memory::{filled, generated},
    multiset::{
        draws,
        indexed::{Indexed, indexed_listing},
        listing::{Cursor, Steps},
        path::Jumps,
        set::total_items,
        tally::{Countable, Tally},
    },
    order::Dice,
};

const OUTSIDE_LIMITS: &str = "its blocks do not keep to the limits";

/// Every way to split `items` into blocks, treating them as all different and keeping their order.
///
/// ```
/// use permtype::multiset::set_partitions;
///
/// assert_eq!(set_partitions(0..4).total(), Ok(15));
/// let pairings: Vec<_> = set_partitions("abcd".chars()).with_block_sizes(2..=2).collect();
/// assert_eq!(pairings, [[['a', 'b'], ['c', 'd']], [['a', 'c'], ['b', 'd']], [['a', 'd'], ['b', 'c']]]);
/// ```
#[doc(alias = "bell", alias = "stirling")]
pub fn set_partitions<T>(items: impl IntoIterator<Item = T>) -> SetPartitions<T> {
    let elements: Vec<T> = items.into_iter().collect();
    SetPartitions { engine: Engine::new(elements.iter().map(|_| 1)), elements, cursor: Cursor::fresh() }
}

/// The listing that [`set_partitions`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct SetPartitions<T> {
    engine: Engine,
    elements: Vec<T>,
    cursor: Cursor,
}

impl<T> SetPartitions<T> {
    /// Restarts the listing, with only the partitions whose blocks have exactly these sizes, in any order.
    ///
    /// Blocks of one size are not told apart, and a size of 0 is ignored.
    ///
    /// ```
    /// let tables = permtype::multiset::set_partitions(0..14).with_shape(&[4, 4, 4, 2])?;
    /// assert_eq!(tables.total()?, 525_525);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`] or [`Error::Overflow`] unless the sizes add up to the number of items.
    #[doc(alias = "teams", alias = "groups")]
    pub fn with_shape(mut self, sizes: &[usize]) -> Result<Self, Error> {
        check_length(
            "a set with these block sizes",
            self.elements.len(),
            total_items(sizes.iter().copied())?,
        )?;
        let mut shape: Vec<usize> = sizes.iter().copied().filter(|&size| size > 0).collect();
        shape.sort_unstable();
        self.engine.shape = Some(shape);
        Ok(Self { cursor: Cursor::fresh(), ..self })
    }
}

viewed!(impl[T] SetPartitions<T>, element: T);

struct Numbering<C> {
    table: Jumps<SmallSets, Table<C>>,
    /// Whether the items are consecutive numbers, so that none has to be searched for.
    is_range: bool,
}

/// It marks an item that is in no block yet, and a block that has no number.
const NONE: usize = usize::MAX;

impl<T> SetPartitions<T> {
    #[inline(always)]
    fn numbering<C: Tally>(&self) -> Result<impl Deref<Target = Numbering<C::Unhurried>>, Error> {
        self.cursor.tables.get::<C, _>(|| {
            let limits =
                self.engine.checked_limits().ok_or(Error::NotInListing { problem: OUTSIDE_LIMITS })?;
            let (items, shape) = (self.elements.as_slice(), &self.engine.shape);
            let small = if shape.is_none() { SmallSets::new(items.len(), limits) } else { None };
            Ok(Numbering {
                table: Jumps::small_or(small, || Table::new::<C>(items.len(), limits, shape.clone()))?,
                is_range: NumberKey::find().is_some_and(|number| {
                    items.is_sorted_by(|a, b| number.of(b).wrapping_sub(number.of(a)) == 1)
                }),
            })
        })
    }

    /// The blocks and their items may be in any order.
    fn place<C: Tally>(&self, blocks: &[Vec<T>]) -> Result<C::Unhurried, Error>
    where
        T: PartialEq,
    {
        /// Up to this many items and blocks together need no allocation.
        const FEW: usize = 32;
        let (len, mut given, mut has_empty_block) = (self.elements.len(), 0, false);
        for block in blocks {
            given += block.len();
            has_empty_block |= block.is_empty();
        }
        check_length("the partition, counted in items,", len, given)?;
        if has_empty_block {
            return Err(Error::NotInListing { problem: "a block is empty" });
        }
        let numbering = self.numbering::<C>()?;
        let room: &mut [usize] =
            if len + blocks.len() <= FEW { &mut [NONE; FEW] } else { &mut filled(NONE, len + blocks.len())? };
        let (list, numbers) = room.split_at_mut(len);
        self.find_blocks(blocks, numbering.is_range, list)?;
        // Blocks are numbered in order of their first items.
        let (mut item, mut opened) = (0, 0);
        while item < len {
            let number = &mut numbers[list[item]];
            *number = if *number < opened { *number } else { opened };
            opened += (*number == opened) as usize;
            list[item] = *number;
            item += 1;
        }
        numbering.table.index_of(list, OUTSIDE_LIMITS)
    }

    /// Writes which of the `blocks` has each item. Of equal items, the first that is free is taken.
    #[inline(always)]
    fn find_blocks(&self, blocks: &[Vec<T>], is_range: bool, block_of: &mut [usize]) -> Result<(), Error>
    where
        T: PartialEq,
    {
        let (elements, mut position) = (self.elements.as_slice(), 0);
        let number = if is_range { NumberKey::find() } else { None };
        for (block, items) in blocks.iter().enumerate() {
            let mut last = 0;
            for item in items {
                last = if let Some(number) = number {
                    usize::try_from(number.of(item).wrapping_sub(number.of(&elements[0]))).unwrap_or(NONE)
                } else {
                    // The search starts at the last item found, which suits blocks that are in order.
                    let is_free = |&element: &usize| elements[element] == *item && block_of[element] == NONE;
                    (last..elements.len()).find(is_free).or_else(|| (0..last).find(is_free)).unwrap_or(NONE)
                };
                if last >= block_of.len() || block_of[last] != NONE {
                    return Err(Error::NotInMultiset { position });
                }
                block_of[last] = block;
                position += 1;
            }
        }
        Ok(())
    }

    fn blocks_of(&self, list: &[usize]) -> Vec<Vec<T>>
    where
        T: Clone,
    {
        let mut blocks = vec![Vec::new(); list.iter().max().map_or(0, |last| last + 1)];
        list.iter().zip(&self.elements).for_each(|(&block, item)| blocks[block].push(item.clone()));
        blocks
    }
}

impl<T> Indexed for SetPartitions<T> {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        self.numbering::<C>()?.table.list_at(index.unhurried())
    }

    fn resume(&mut self, list: Vec<usize>) -> Result<(), Error> {
        self.engine.resume_set(&list);
        Ok(())
    }

    /// A shuffle is fair only if all the partitions have one shape.
    fn draw<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<Vec<usize>>, Error> {
        let Some(limits) = self.engine.checked_limits() else { return Ok(None) };
        let Limits { min_blocks: blocks, max_blocks, min_size, max_size, .. } = limits;
        if let Some(shape) = &self.engine.shape {
            draws::blocks(shape, dice).map(Some)
        } else if blocks == max_blocks && max_size - min_size <= 1 {
            let larger = self.elements.len() - blocks * min_size;
            draws::blocks(&generated(blocks, |block| min_size + (block < larger) as usize)?, dice).map(Some)
        } else {
            Ok(None)
        }
    }
}

indexed_listing!(
    impl[T] SetPartitions<T>,
    element: T,
    borrows: Partition<'_, T>,
    owns: Vec<Vec<T>>,
    query: [Vec<T>],
    write: |all, out| all.current().write_to(out),
    from_list: |all, list| Ok(all.blocks_of(&list)),
);
