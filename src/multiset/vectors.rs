//! The vectors inside a box, in lexicographic order.

use alloc::vec::Vec;

use super::{
    indexed::{Indexed, indexed_listing},
    listing::{Cursor, Steps},
    owned::write_list,
    radix::{self, increment},
    tally::{Countable, Tally, bits_of_power},
};
use crate::{
    error::{Error, check_length},
    memory::collected,
};

/// The vectors `v` with every `v[i] <= corner[i]` and `low <= v <= high` lexicographically, ascending.
///
/// So `low` and `high` do not bound each entry: below, `[1, 0]` comes after `[0, 1]`.
/// The bounds need not lie inside the box. If `low > high`, there are no vectors.
///
/// ```
/// let vectors = permtype::multiset::vectors_between(&[2, 1], &[0, 1], &[2, 0])?;
/// assert_eq!(vectors.total(), Ok(4));
/// assert!(vectors.eq([[0, 1], [1, 0], [1, 1], [2, 0]]));
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`] unless all three have the same length.
#[inline]
pub fn vectors_between(corner: &[usize], low: &[usize], high: &[usize]) -> Result<Vectors, Error> {
    check_length("the low bound", corner.len(), low.len())?;
    check_length("the high bound", corner.len(), high.len())?;
    let (mut first, last) = (floor_in_box(corner, low), floor_in_box(corner, high));
    let exists = (first == low || increment(&mut first, |place| corner[place])) && first <= last;
    let is_small =
        exists && corner.iter().try_fold(1usize, |size, max| size.checked_mul(max.checked_add(1)?)).is_some();
    let numbers =
        if is_small { number_in_box(corner, &first).zip(number_in_box(corner, &last)) } else { None };
    let ends = exists.then(|| [first.clone(), last]);
    Ok(Vectors {
        corner: corner.to_vec(),
        ends,
        numbers,
        current: first,
        settled: 0,
        last_max: 0,
        cursor: Cursor::fresh(),
    })
}

/// The largest vector in the box that is at most `bound`.
#[inline]
fn floor_in_box(corner: &[usize], bound: &[usize]) -> Vec<usize> {
    let inside = bound.iter().zip(corner).take_while(|(bound, corner)| bound <= corner).count();
    [&bound[..inside], &corner[inside..]].concat()
}

/// The place of `vector` among all those in the box, if it is one. Their number must fit a `usize`.
#[inline(always)]
const fn number_in_box(corner: &[usize], vector: &[usize]) -> Option<usize> {
    if vector.len() != corner.len() {
        return None;
    }
    let (mut number, mut place) = (0, 0);
    while place < corner.len() {
        if vector[place] > corner[place] {
            return None;
        }
        number = number * (corner[place] + 1) + vector[place];
        place += 1;
    }
    Some(number)
}

/// The listing that [`vectors_between`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Vectors {
    corner: Vec<usize>,
    /// The first and last vectors, if there are any.
    ends: Option<[Vec<usize>; 2]>,
    /// Their places in the whole box, if its size fits a `usize`.
    numbers: Option<(usize, usize)>,
    current: Vec<usize>,
    /// How many leading entries have reached those of the last vector. They never change again.
    settled: usize,
    /// The last entry can grow this far before any other changes. It may be too low.
    last_max: usize,
    cursor: Cursor,
}

impl Vectors {
    #[inline]
    fn current(&self) -> &[usize] {
        &self.current
    }

    #[inline]
    fn step_any_entry(&mut self) -> bool {
        let Some([_, last]) = &self.ends else { return false };
        let (current, last, corner) = (self.current.as_mut_slice(), last.as_slice(), self.corner.as_slice());
        while self.settled < current.len() && current[self.settled] == last[self.settled] {
            self.settled += 1;
        }
        if !increment(&mut current[self.settled..], |place| corner[self.settled + place]) {
            return false;
        }
        // Until the first unsettled entry reaches that of the last vector, the later ones have the whole box.
        let end = current.len() - 1;
        let is_far = self.settled < end && current[self.settled] < last[self.settled];
        self.last_max = if is_far { corner[end] } else { last[end] };
        true
    }

    /// How many steps lead from `first` to `last`.
    fn distance<C: Tally>(&self, first: &[usize], last: &[usize]) -> Result<C, Error> {
        C::check_factors(self.corner.len())?;
        let number = |vector: &[usize]| {
            radix::number::<C>(
                vector,
                #[inline(always)]
                |place| self.corner.as_slice()[place],
            )
        };
        if C::CAPPED
            && let mut steps = number(last)
            && !steps.overflowed()
        {
            steps.subtract(&number(first));
            return Ok(steps);
        }
        // Subtracting digit by digit first keeps the count exact in a box far larger than `u128`.
        let (mut difference, mut borrow) = (collected(last.iter().copied())?, false);
        for ((digit, &low), &max) in difference.iter_mut().zip(first).zip(&self.corner).rev() {
            let signed = *digit as i128 - low as i128 - i128::from(borrow);
            borrow = signed < 0;
            *digit = signed.rem_euclid(max as i128 + 1) as usize;
        }
        Ok(number(&difference))
    }

    #[inline(always)]
    pub(super) fn place<C: Tally>(&self, vector: &[usize]) -> Result<C, Error> {
        if let Some((first, last)) = self.numbers
            && let Some(number) = number_in_box(self.corner.as_slice(), vector)
            && first <= number
            && number <= last
        {
            return Ok(C::of(number - first));
        }
        self.place_in_any_box(vector)
    }

    #[inline(never)]
    fn place_in_any_box<C: Tally>(&self, vector: &[usize]) -> Result<C, Error> {
        check_length("the vector", self.corner.len(), vector.len())?;
        if let Some((&value, &max)) = vector.iter().zip(&self.corner).find(|(value, max)| value > max) {
            return Err(Error::AboveBound { value, max });
        }
        match &self.ends {
            Some([first, last]) if (&first[..]..=last).contains(&vector) => self.distance(first, vector),
            _ => Err(Error::NotInListing { problem: "it is not between the bounds" }),
        }
    }
}

impl Steps for Vectors {
    fn longest(&self) -> usize {
        self.corner.len()
    }

    #[inline]
    fn start(&mut self) -> bool {
        self.ends.is_some()
    }

    #[inline(always)]
    fn step(&mut self) -> bool {
        match self.current.as_mut_slice() {
            [.., entry] if *entry < self.last_max => {
                *entry += 1;
                true
            }
            _ => self.step_any_entry(),
        }
    }
}

impl Countable for Vectors {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        self.ends.as_ref().map_or(Ok(C::of(0)), |[first, last]| self.distance(first, last).map(C::plus_one))
    }
}

impl Indexed for Vectors {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        if let Some((first, _)) = self.numbers {
            let corner = self.corner.as_slice();
            return radix::digits(
                corner.len(),
                #[inline(always)]
                |place| corner[place],
                C::of(first + index.word() as usize),
            );
        }
        C::check_passes(
            self.corner.len() as u128,
            self.corner.iter().map(|&max| bits_of_power(max, 1)).sum(),
        )?;
        let [first, _] = self.ends.as_ref().expect("the index is in range");
        let mut vector = collected(first.iter().copied())?;
        radix::add(&mut vector, |place| self.corner[place], index);
        Ok(vector)
    }

    #[inline]
    fn resume(&mut self, vector: Vec<usize>) -> Result<(), Error> {
        self.current = vector;
        self.settled = 0;
        self.last_max = 0;
        Ok(())
    }
}

indexed_listing!(
    impl[] Vectors,
    borrows: &[usize],
    owns: Vec<usize>,
    query: [usize],
    held: current,
    write: |all, out| write_list(all.current(), out),
    from_list: |_, list| Ok(list),
);
