//! Every list of one length over one alphabet.

use alloc::{vec, vec::Vec};

use super::{
    indexed::{Indexed, indexed_listing},
    listing::{Cursor, Steps},
    owned::write_list,
    radix,
    tally::{Countable, Tally, bits_of_power},
};
use crate::{
    error::{Error, check_length},
    list::check::out_of_range,
    memory::generated,
    order::Dice,
};

/// Every list of `k` numbers below `n`, in lexicographic order: `n^k` of them.
///
/// ```
/// use permtype::multiset::words;
///
/// assert!(words(2, 2).eq([[0, 0], [0, 1], [1, 0], [1, 1]]));
/// assert_eq!(words(10, 4).at(1984)?, [1, 9, 8, 4]);
/// # Ok::<(), permtype::Error>(())
/// ```
#[doc(alias = "product", alias = "multi_cartesian_product", alias = "tuples")]
#[inline]
pub const fn words(n: usize, k: usize) -> Words {
    Words { n, k, list: Vec::new(), cursor: Cursor::fresh() }
}

/// The listing that [`words`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Words {
    n: usize,
    k: usize,
    list: Vec<usize>,
    cursor: Cursor,
}

/// Checks that `list` has `k` numbers, each below `n`.
#[inline]
pub(super) fn check_word(list: &[usize], n: usize, k: usize) -> Result<(), Error> {
    check_length("the list", k, list.len())?;
    let mut position = 0;
    while position < k && list[position] < n {
        position += 1;
    }
    if position == k { Ok(()) } else { Err(out_of_range(list[position], position, 0, n)) }
}

impl Words {
    #[inline]
    fn current(&self) -> &[usize] {
        &self.list
    }

    #[inline(always)]
    pub(super) fn place<C: Tally>(&self, list: &[usize]) -> Result<C, Error> {
        // Where every index fits a word, one pass both checks the letters and adds them up.
        if list.len() == self.k && bits_of_power(self.n.wrapping_sub(1), self.k) <= u64::BITS as u128 {
            let (mut index, mut position) = (0, 0);
            while position < list.len() && list[position] < self.n {
                index = index * self.n as u64 + list[position] as u64;
                position += 1;
            }
            if position == list.len() {
                return Ok(C::exactly(index as u128));
            }
        }
        self.place_among_any(list)
    }

    #[inline(never)]
    fn place_among_any<C: Tally>(&self, list: &[usize]) -> Result<C, Error> {
        check_word(list, self.n, self.k)?;
        C::check_factors(self.k)?;
        Ok(radix::number(
            list,
            #[inline(always)]
            |_| self.n - 1,
        ))
    }
}

impl Steps for Words {
    fn longest(&self) -> usize {
        self.k
    }

    #[inline]
    fn start(&mut self) -> bool {
        self.list = vec![0; if self.n > 0 { self.k } else { 0 }];
        self.list.len() == self.k
    }

    #[inline]
    fn step(&mut self) -> bool {
        let max = self.n.wrapping_sub(1);
        radix::increment(&mut self.list, |_| max)
    }
}

impl Countable for Words {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        if self.n <= 1 {
            return Ok(C::of(if self.k == 0 { 1 } else { self.n }));
        }
        C::check_factors(self.k)?;
        Ok(C::product(core::iter::repeat_n(C::of(self.n), self.k)))
    }
}

impl Indexed for Words {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        C::check_passes(self.k as u128, bits_of_power(self.n.saturating_sub(1), self.k))?;
        radix::digits(
            self.k,
            #[inline(always)]
            |_| self.n - 1,
            index,
        )
    }

    #[inline]
    fn resume(&mut self, list: Vec<usize>) -> Result<(), Error> {
        self.list = list;
        Ok(())
    }

    #[inline]
    fn draw<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<Vec<usize>>, Error> {
        if self.n == 0 && self.k > 0 {
            return Ok(None);
        }
        Ok(Some(generated(
            self.k,
            #[inline(always)]
            |_| dice.up_to(self.n - 1),
        )?))
    }
}

indexed_listing!(
    impl[] Words,
    borrows: &[usize],
    owns: Vec<usize>,
    query: [usize],
    held: list,
    write: |all, out| write_list(all.current(), out),
    from_list: |_, list| Ok(list),
);
