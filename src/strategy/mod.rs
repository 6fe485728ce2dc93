//! Strategies for proptest that shrink well: a list with a permutation, and one item of anything that is numbered.
//!
//! Every form is also `Arbitrary`. [Testing that order does not matter](crate::manual::testing) has whole tests.

mod one_of;
mod permuted;
mod windows;

use alloc::vec::Vec;
use core::fmt::Debug;

use proptest::strategy::Strategy;

use crate::{dyn_perm::DynPerm, numbered::Numbered};

/// A list from `items`, and a uniformly random permutation of its length.
///
/// A failure shrinks towards the identity, and towards a shorter list with what is left of its permutation.
///
/// ```
/// use permtype::strategy::with_permutation;
/// use proptest::{collection::vec, proptest};
///
/// proptest!(|((items, p) in with_permutation(vec(0..100u32, 0..20)))| {
///     assert_eq!(p.apply_cloned(&items).unwrap().iter().sum::<u32>(), items.iter().sum());
/// });
/// ```
pub fn with_permutation<T: Debug>(
    items: impl Strategy<Value = Vec<T>>,
) -> impl Strategy<Value = (Vec<T>, DynPerm)> {
    permuted::Permuted(items)
}

/// A list from `items`, in a uniformly random order. A failure shrinks towards a shorter list in its first order.
///
/// ```
/// use permtype::strategy::shuffled;
/// use proptest::{proptest, strategy::Just};
///
/// proptest!(|(mut items in shuffled(Just(vec![1, 2, 3, 4])))| {
///     items.sort();
///     assert_eq!(items, [1, 2, 3, 4]);
/// });
/// ```
#[doc(alias = "prop_shuffle")]
pub fn shuffled<T: Debug>(items: impl Strategy<Value = Vec<T>>) -> impl Strategy<Value = Vec<T>> {
    with_permutation(items).prop_map(|(mut items, order)| {
        order.swaps().for_each(|(a, b)| items.swap(a, b));
        items
    })
}

/// One item of the whole order, each as likely as any other. A failure shrinks towards the first.
///
/// Where [`Numbered::at`] refuses, as it does in an empty listing, the test is aborted with that error.
///
/// ```
/// use permtype::{multiset::integer_partitions, strategy::one_of};
///
/// proptest::proptest!(|(parts in one_of(integer_partitions(60)))| {
///     assert_eq!(parts.iter().sum::<usize>(), 60);
/// });
/// ```
#[doc(alias = "select")]
pub fn one_of<L: Numbered<Item: Clone + Debug>>(all: L) -> impl Strategy<Value = L::Item> {
    one_of::OneOf::new(all)
}

/// proptest's own random numbers.
struct Rolls<'a>(&'a mut proptest::test_runner::TestRunner);

impl Rolls<'_> {
    fn draw<S: Strategy>(&mut self, numbers: S) -> S::Value {
        proptest::strategy::ValueTree::current(
            &numbers.new_tree(self.0).expect("a range always has a number"),
        )
    }
}

impl crate::order::Dice for Rolls<'_> {
    fn up_to(&mut self, max: usize) -> usize {
        self.draw(0..=max)
    }

    fn below(&mut self, end: u128) -> u128 {
        self.draw(0..end)
    }

    fn half_word(&mut self) -> u32 {
        self.draw(0..=u32::MAX)
    }

    fn word(&mut self) -> u64 {
        self.draw(0..=u64::MAX)
    }
}
