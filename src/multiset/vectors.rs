//! The vectors inside a box, in lexicographic order.

use alloc::vec::Vec;

use super::{
    listing::{Progress, listing},
    tally::{Countable, Tally},
};
use crate::error::{Error, check_length};

/// The vectors `v` with every `v[i] <= corner[i]` and `low <= v <= high` lexicographically, ascending.
///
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
pub fn vectors_between(corner: &[usize], low: &[usize], high: &[usize]) -> Result<Vectors, Error> {
    check_length("the low bound", corner.len(), low.len())?;
    check_length("the high bound", corner.len(), high.len())?;
    let (mut first, last) = (floor_in_box(corner, low), floor_in_box(corner, high));
    let exists = (first == low || increment(&mut first, corner)) && first <= last;
    let ends = exists.then(|| [first.clone(), last]);
    Ok(Vectors { corner: corner.to_vec(), ends, current: first, settled: 0, progress: Progress::Fresh })
}

/// The largest vector in the box that is at most `bound`.
fn floor_in_box(corner: &[usize], bound: &[usize]) -> Vec<usize> {
    let inside = bound.iter().zip(corner).take_while(|(bound, corner)| bound <= corner).count();
    [&bound[..inside], &corner[inside..]].concat()
}

/// Steps to the next vector in the box; from the last, wraps and returns `false`.
#[inline]
pub(super) fn increment(vector: &mut [usize], corner: &[usize]) -> bool {
    for (entry, &max) in vector.iter_mut().zip(corner).rev() {
        if *entry < max {
            *entry += 1;
            return true;
        }
        *entry = 0;
    }
    false
}

/// The listing that [`vectors_between`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Vectors {
    corner: Vec<usize>,
    /// The first and last vectors, if there are any.
    ends: Option<[Vec<usize>; 2]>,
    current: Vec<usize>,
    /// How many leading entries have reached those of the last vector. They never change again.
    settled: usize,
    progress: Progress,
}

impl Vectors {
    #[inline]
    fn advance(&mut self) -> bool {
        let Some([_, last]) = &self.ends else { return false };
        let found = self.progress == Progress::Fresh || {
            while self.current.get(self.settled).is_some_and(|&entry| entry == last[self.settled]) {
                self.settled += 1;
            }
            increment(&mut self.current[self.settled..], &self.corner[self.settled..])
        };
        self.progress.record(found)
    }

    fn current(&self) -> &[usize] {
        &self.current
    }
}

impl Countable for Vectors {
    fn tally<T: Tally>(&self) -> Result<T, Error> {
        let Some([first, last]) = &self.ends else { return Ok(T::of(0)) };
        T::check_factors(self.corner.len())?;
        // Subtracting digit by digit first keeps the count exact in a box far larger than `u128`.
        let (mut difference, mut borrow) = (last.clone(), false);
        for ((digit, &low), &max) in difference.iter_mut().zip(first).zip(&self.corner).rev() {
            let signed = *digit as i128 - low as i128 - i128::from(borrow);
            borrow = signed < 0;
            *digit = signed.rem_euclid(max as i128 + 1) as usize;
        }
        let mut count = T::of(0);
        for (&digit, &max) in difference.iter().zip(&self.corner) {
            count.add(&count.times(&T::of(max)));
            count.add(&T::of(digit));
        }
        count.add(&T::of(1));
        Ok(count)
    }
}

listing!([] Vectors, borrows &[usize], owns Vec<usize>, |vectors| vectors.current.clone());
