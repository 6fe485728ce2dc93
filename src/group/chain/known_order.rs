//! Builds a chain on any base, for a group whose order is known.
//!
//! That needs no proof. Arbitrary members are added until the orbits' sizes multiply to the order.

use alloc::{vec, vec::Vec};

use super::Level;
use crate::{
    error::Error,
    group::{
        budget::{Room, Steps},
        dice::Mixer,
        member::Member,
    },
};

/// An order of any size, as words from the least significant up, with no zeros in front.
#[derive(Clone, PartialEq, Eq)]
pub(in crate::group) struct Order(Vec<u32>);

impl Order {
    pub(in crate::group) fn of<'a, P: Member>(levels: impl IntoIterator<Item = &'a Level<P>>) -> Self {
        let mut order = Self(vec![1]);
        levels.into_iter().for_each(|level| order.multiply(level.points.len()));
        order
    }

    #[inline]
    pub(in crate::group) fn multiply(&mut self, factor: usize) {
        let mut carry = 0;
        for word in &mut self.0 {
            carry += u64::from(*word) * factor as u64;
            *word = carry as u32;
            carry >>= u32::BITS;
        }
        self.0.extend((carry > 0).then_some(carry as u32));
    }

    /// `divisor` must divide the order.
    #[inline]
    fn divide(&mut self, divisor: usize) {
        let mut rest = 0;
        for word in self.0.iter_mut().rev() {
            rest = rest << u32::BITS | u64::from(*word);
            *word = (rest / divisor as u64) as u32;
            rest %= divisor as u64;
        }
        self.0.pop_if(|word| *word == 0);
    }
}

/// The levels of the group that `generators` generate, which must have that `order`.
///
/// Only the identity may fix every point of `base`.
pub(in crate::group) fn with_known_order<P: Member>(
    degree: usize,
    generators: &[&P],
    order: &Order,
    base: &[usize],
    room: &mut Room,
    steps: &mut Steps,
) -> Result<Vec<Level<P>>, Error> {
    let is_ascending = base.is_sorted_by(|a, b| a < b) && base.len() == degree;
    let mut drafts: Vec<Option<(Level<P>, Vec<P>)>> = base.iter().map(|_| None).collect();
    let (mut mixer, mut reached) = (Mixer::new(degree, generators), Order::of::<P>([]));
    // The generators go first: where each moves few points, so will the paths, and then most levels are skipped.
    let mut given = generators.iter();
    while reached != *order {
        let mut x = match given.next() {
            Some(&generator) => generator.clone(),
            None => steps.spend(generators.len() / 2 + 1, degree).map(|()| mixer.draw())?,
        };
        for (&point, draft) in base.iter().zip(&mut drafts) {
            if x.entry(point) == point {
                continue;
            }
            steps.spend(1, degree)?;
            let (level, generators) = match draft {
                Some(draft) => draft,
                None => {
                    let first_slot = if is_ascending { point } else { 0 };
                    draft.insert((Level::new(degree, point, first_slot, room)?, Vec::new()))
                }
            };
            if !level.undo(&mut x) {
                let known = level.points.len();
                room.take(1, P::heap_bytes(degree) + 2 * size_of::<P>())?;
                generators.push(x);
                level.grow(generators.iter(), 1, room)?;
                steps.spend(4 * level.points.len(), degree)?;
                reached.divide(known);
                reached.multiply(level.points.len());
                break;
            }
        }
    }
    Ok(drafts.into_iter().flatten().map(|(level, _)| level).collect())
}
