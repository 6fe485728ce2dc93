//! Choices of positions, with or without replacement.
//!
//! Adding 0, 1, 2, … to the entries of a choice with replacement makes them all different, so both kinds
//! are numbered as plain combinations.

use alloc::vec::Vec;

use super::{
    draws,
    indexed::{Indexed, indexed_listing},
    listing::{Cursor, Steps},
    owned::write_list,
    ranges::last_that,
    set::plus_items,
    tabled::Tabled,
    tally::{Countable, Tally, bits_of_power, volume},
    triangle::Kept,
    words::check_word,
};
use crate::{
    error::Error,
    memory::{generated, with_room},
    order::Dice,
    rank::MAX_RANK,
};

/// Every choice of `k` different positions below `n`, each ascending, in lexicographic order.
///
/// These are positions, so the items that you look up by them can be of any type, and equal items stay apart.
/// [`Combination`](crate::Combination) is the form for sizes that are known at compile time.
///
/// ```
/// use permtype::multiset::combinations;
///
/// assert!(combinations(3, 2).eq([[0, 1], [0, 2], [1, 2]]));
///
/// let hands = combinations(52, 5);
/// assert_eq!((hands.total()?, hands.at(1_000_000)?), (2_598_960, vec![4, 15, 17, 35, 40]));
/// assert_eq!(hands.index_of(&[4, 15, 17, 35, 40])?, 1_000_000);
/// assert_eq!(hands.range(10..20)?.count(), 10);
/// # Ok::<(), permtype::Error>(())
/// ```
#[doc(alias = "choose", alias = "binomial")]
#[inline]
pub const fn combinations(n: usize, k: usize) -> Combinations {
    Combinations { n, k, gap: 1, list: Vec::new(), triangle: Kept::none(), cursor: Cursor::fresh() }
}

/// As [`combinations`], but a position may be chosen more than once.
///
/// ```
/// assert!(permtype::multiset::combinations_with_replacement(2, 2).eq([[0, 0], [0, 1], [1, 1]]));
/// ```
#[doc(alias = "multichoose")]
#[inline]
pub const fn combinations_with_replacement(n: usize, k: usize) -> Combinations {
    Combinations { n, k, gap: 0, list: Vec::new(), triangle: Kept::none(), cursor: Cursor::fresh() }
}

/// The listing that [`combinations`] and [`combinations_with_replacement`] return.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Combinations {
    n: usize,
    k: usize,
    /// The least step from one entry to the next: 0 with replacement, and 1 without.
    gap: usize,
    list: Vec<usize>,
    triangle: Kept,
    cursor: Cursor,
}

/// How many choices of `k` numbers below `n` start with a number below `first`.
fn starting_below<C: Tally>(n: usize, k: usize, first: usize) -> C {
    let mut count = C::binomial(n, k);
    if !count.overflowed() {
        count.subtract(&C::binomial(n - first, k));
        return count;
    }
    // The total has overflowed, so it cannot be subtracted from. Add up by how many numbers are below `first`.
    let lows = k.saturating_sub(n - first).max(1)..=k.min(first);
    C::sum(lows.map(|low| C::binomial(first, low).times(&C::binomial(n - first, k - low))))
}

/// The largest `n` below `limit` that has at most `later` ways to choose `k`, which are then taken off `later`.
fn most_above<C: Tally>(limit: usize, k: usize, later: &mut C) -> usize {
    if k == 1 {
        return later.pop_digit(limit);
    }
    // The entries are about `limit / k` apart, so the search goes down by such strides, and then halves the last one.
    let (mut end, mut stride) = (limit, limit / k + 1);
    let (mut n, mut ways) = loop {
        let n = end.saturating_sub(stride);
        let ways = C::binomial(n, k);
        if !ways.exceeds(later) {
            break (n, ways);
        }
        end = n;
        stride = stride.saturating_mul(2);
    };
    while end - n > 1 {
        let middle = n + (end - n) / 2;
        let more = C::binomial(middle, k);
        if more.exceeds(later) {
            end = middle;
        } else {
            n = middle;
            ways = more;
        }
    }
    later.subtract(&ways);
    n
}

impl Combinations {
    #[inline]
    fn current(&self) -> &[usize] {
        &self.list
    }

    /// The `n` of the plain combinations that have the same numbering.
    #[inline]
    fn plain_n(&self) -> Result<usize, Error> {
        if self.gap == 1 || self.n == 0 { Ok(self.n) } else { plus_items(self.n - 1, self.k) }
    }

    /// What makes the entry at `place` that of a plain combination.
    #[inline(always)]
    const fn shift(&self, place: usize) -> usize {
        place * (1 - self.gap)
    }

    fn check_indexing<C: Tally>(&self, n: usize) -> Result<(), Error> {
        let (factors, tries) = (self.k.min(n - self.k), (n / self.k.max(1)).max(1).ilog2() as usize + 1);
        C::check_table(
            0,
            volume([self.k, tries, C::binomial_steps(factors)]),
            bits_of_power(n, factors).min(n as u128),
        )
    }

    #[inline(always)]
    fn tabled_index(&self, n: usize, list: &[usize]) -> Option<u128> {
        if list.len() != self.k {
            return None;
        }
        // An entry whose shift wraps round is then below the one before it, and so is refused.
        Tabled { n, k: self.k, kept: &self.triangle }.index_of(
            #[inline(always)]
            |place| list[place].wrapping_add(self.shift(place)),
        )
    }

    #[inline(always)]
    pub(in crate::multiset) fn place<C: Tally>(&self, list: &[usize]) -> Result<C, Error> {
        // With only the constant triangle in sight, the compiler need not build a listing that is made for this one call.
        if let Ok(n @ ..=MAX_RANK) = self.plain_n()
            && let Some(index) = self.tabled_index(n, list)
        {
            return Ok(C::exactly(index));
        }
        self.place_among_any(list)
    }

    #[inline(never)]
    fn place_among_any<C: Tally>(&self, list: &[usize]) -> Result<C, Error> {
        if let Ok(n) = self.plain_n()
            && let Some(index) = self.tabled_index(n, list)
        {
            return Ok(C::exactly(index));
        }
        check_word(list, self.n, self.k)?;
        if let Some(before) = list.windows(2).position(|pair| pair[1] < pair[0] + self.gap) {
            return Err(Error::NotAscending { position: before + 1, line: None });
        }
        let (n, mut least) = (self.plain_n()?, 0);
        self.check_indexing::<C>(n)?;
        let mut index = C::binomial(n, self.k);
        if !index.overflowed() {
            // Take off the choices that first differ at each place by being larger, and then this one.
            for (place, entry) in list.iter().enumerate() {
                index.subtract(&C::binomial(n - 1 - (entry + self.shift(place)), self.k - place));
            }
            index.subtract(&C::of(1));
            return Ok(index);
        }
        index = C::of(0);
        for (place, entry) in list.iter().enumerate() {
            let entry = entry + self.shift(place);
            index.add(&starting_below(n - least, self.k - place, entry - least));
            least = entry + 1;
        }
        Ok(index)
    }
}

impl Steps for Combinations {
    fn longest(&self) -> usize {
        self.k
    }

    #[inline]
    fn start(&mut self) -> bool {
        let exists = self.k == 0 || self.n > (self.k - 1) * self.gap;
        if exists {
            self.list = (0..self.k).map(|place| place * self.gap).collect();
        }
        exists
    }

    #[inline]
    fn step(&mut self) -> bool {
        let (list, gap, mut end) = (self.list.as_mut_slice(), self.gap, self.n);
        let mut place = list.len();
        while place > 0 {
            place -= 1;
            let mut value = list[place] + 1;
            if value < end {
                list[place] = value;
                while place + 1 < list.len() {
                    place += 1;
                    value += gap;
                    list[place] = value;
                }
                return true;
            }
            end -= gap;
        }
        false
    }
}

impl Countable for Combinations {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        let n = self.plain_n()?;
        C::check_factors(self.k.min(n.saturating_sub(self.k)))?;
        Ok(C::binomial(n, self.k))
    }
}

impl Indexed for Combinations {
    fn list_at<C: Tally>(&self, mut index: C) -> Result<Vec<usize>, Error> {
        let (n, mut least) = (self.plain_n()?, 0);
        if let Some(index) = index.to_u128()
            && let Some(list) = (Tabled { n, k: self.k, kept: &self.triangle }).list_at(
                index,
                self.k,
                #[inline(always)]
                |place, entry| entry - self.shift(place),
            )
        {
            return list;
        }
        self.check_indexing::<C>(n)?;
        let mut list = with_room(self.k)?;
        let mut later = C::binomial(n, self.k);
        if !later.overflowed() {
            later.subtract(&index.plus_one());
            let mut above = n;
            for place in 0..self.k {
                above = most_above(above, self.k - place, &mut later);
                list.push(n - 1 - above - self.shift(place));
            }
            return Ok(list);
        }
        for place in 0..self.k {
            let (n, k) = (n - least, self.k - place);
            let skipped = last_that(n - k, |first| !starting_below::<C>(n, k, first).exceeds(&index));
            index.subtract(&starting_below(n, k, skipped));
            list.push(least + skipped - self.shift(place));
            least += skipped + 1;
        }
        Ok(list)
    }

    #[inline]
    fn resume(&mut self, list: Vec<usize>) -> Result<(), Error> {
        self.list = list;
        Ok(())
    }

    #[inline]
    fn draw<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<Vec<usize>>, Error> {
        let n = self.plain_n()?;
        if self.k > n {
            return Ok(None);
        }
        let mut list = generated(
            self.k,
            #[inline(always)]
            |place| dice.up_to(n - self.k + place),
        )?;
        draws::make_combination(n, &mut list)?;
        if self.gap == 0 {
            list.iter_mut().enumerate().for_each(|(place, entry)| *entry -= place);
        }
        Ok(Some(list))
    }
}

indexed_listing!(
    impl[] Combinations,
    borrows: &[usize],
    owns: Vec<usize>,
    query: [usize],
    held: list,
    write: |all, out| write_list(all.current(), out),
    from_list: |_, list| Ok(list),
);
