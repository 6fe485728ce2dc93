//! The partitions of a set.

use alloc::{vec, vec::Vec};
use core::ops::Deref;

use super::{
    engine::Engine,
    jumps::sets::Table,
    limits::{Limits, limited},
    listings::viewed,
    view::Partition,
};
use crate::{
    error::{Error, check_length},
    memory::generated,
    multiset::{
        draws,
        indexed::{Indexed, indexed_listing},
        listing::{Cursor, Steps},
        path::Path,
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

impl<T> SetPartitions<T> {
    fn table<C: Tally>(&self) -> Result<impl Deref<Target = Table<C::Unhurried>>, Error> {
        let limits = self.engine.checked_limits().ok_or(Error::NotInListing { problem: OUTSIDE_LIMITS })?;
        self.cursor
            .tables
            .get::<C, _>(move || Table::new::<C>(self.elements.len(), limits, self.engine.shape.clone()))
    }

    /// The blocks and their items may be in any order. Of equal items, the first that is free is taken.
    fn place<C: Tally>(&self, blocks: &[Vec<T>]) -> Result<C::Unhurried, Error>
    where
        T: PartialEq,
    {
        check_length(
            "the partition, counted in items,",
            self.elements.len(),
            blocks.iter().map(Vec::len).sum(),
        )?;
        if blocks.iter().any(Vec::is_empty) {
            return Err(Error::NotInListing { problem: "a block is empty" });
        }
        let (table, mut block_of) = (self.table::<C>()?, vec![None; self.elements.len()]);
        let items =
            blocks.iter().enumerate().flat_map(|(block, items)| items.iter().map(move |item| (block, item)));
        let mut last = 0;
        for (position, (block, item)) in items.enumerate() {
            // The search starts at the last item found, which suits blocks that are in order.
            let is_free = |&element: &usize| block_of[element].is_none() && self.elements[element] == *item;
            let from = if position > 0 && block_of[last] == Some(block) { last } else { 0 };
            last = (from..block_of.len())
                .chain(0..from)
                .find(is_free)
                .ok_or(Error::NotInMultiset { position })?;
            block_of[last] = Some(block);
        }
        // Blocks are numbered in order of their first items.
        let (mut numbers, mut unused) = (vec![None; blocks.len()], 0..);
        let list = block_of.into_iter().flatten().filter_map(|block| {
            numbers[block] = numbers[block].or_else(|| unused.next());
            numbers[block]
        });
        table.start().index_of(&Vec::from_iter(list), OUTSIDE_LIMITS)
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
        self.table::<C>()?.start().list_at(index.unhurried())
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
