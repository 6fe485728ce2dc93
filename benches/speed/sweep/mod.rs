//! Every operation on one value against the loop that a user would write, at many ranks. Prints only the losses.

mod choices;
mod dynamic;
mod fixed;
mod plain;

use std::fmt::Debug;

use crate::{
    harness::Group,
    values::{VALUES, add_map},
};

pub fn run() {
    macro_rules! at_ranks {
        ($($rank:literal)*) => {$(
            fixed::at_rank::<$rank>();
            dynamic::at_len($rank);
        )*};
    }
    macro_rules! choosing {
        ($($chosen:literal of $all:literal),*) => {$(choices::choosing::<$chosen, $all>();)*};
    }
    // Unoptimised, neighbouring sizes run the same code.
    if cfg!(debug_assertions) {
        at_ranks!(4 9 16 33 64);
        choosing!(3 of 8, 5 of 52);
    } else {
        at_ranks!(2 3 4 5 6 7 8 9 10 11 12 13 15 16 17 24 31 33 48 64);
        choosing!(2 of 5, 3 of 8, 4 of 16, 5 of 52, 6 of 14, 9 of 17, 13 of 52);
    }
}

/// The operations of one form at one size.
struct Sweep {
    group: Group<'static>,
    goals: Vec<(&'static str, f64)>,
}

impl Sweep {
    fn new(form: &str, size: impl std::fmt::Display) -> Option<Self> {
        let name = if cfg!(debug_assertions) { "debug-sweep" } else { "sweep" };
        Some(Self { group: Group::new(format!("{name} {form} {size}"))?, goals: Vec::new() })
    }

    /// Adds one side of a comparison, and gives its results as text.
    fn side<A, B, Out: Debug + 'static>(
        &mut self,
        name: &str,
        (a, b): (&'static [A], &'static [B]),
        operation: impl Fn(&A, &B) -> Out + Copy + 'static,
    ) -> Vec<String> {
        add_map(&mut self.group, name, a, b, operation);
        let operation: &dyn Fn(&A, &B) -> Out = &operation;
        a.iter().zip(b).map(|(a, b)| format!("{:?}", operation(a, b))).collect()
    }

    fn report(self) {
        let times = self.group.run_quietly();
        for (name, goal) in self.goals {
            times.report_loss(name, format!("{name} loop"), if cfg!(debug_assertions) { 1.0 } else { goal });
        }
    }
}

/// Adds an operation and its plain loop, each with its two lists of operands. They have to print the same results,
/// unless the row ends in `unlike`.
macro_rules! compare {
    ($sweep:ident, $name:literal, $goal:expr, $operands:expr, $ours:expr, $plain_operands:expr, $plain:expr) => {{
        let (ours, plain) = compare!($sweep, $name, $goal, $operands, $ours, $plain_operands, $plain, unlike);
        assert_eq!(ours, plain, $name);
    }};
    (
        $sweep:ident, $name:literal, $goal:expr, $operands:expr, $ours:expr, $plain_operands:expr, $plain:expr, unlike
    ) => {{
        $sweep.goals.push(($name, $goal));
        ($sweep.side($name, $operands, $ours), $sweep.side(concat!($name, " loop"), $plain_operands, $plain))
    }};
}

use compare;

#[cfg(feature = "rand")]
impl Sweep {
    /// Adds a form's two random draws, against shuffles of `identity`.
    fn draws<P: Debug + 'static, L: plain::List + Debug + 'static>(
        &mut self,
        identity: impl Fn() -> L + Copy + 'static,
        any: impl Fn(&mut rand::rngs::SmallRng) -> P + Copy + 'static,
        derangement: impl Fn(&mut rand::rngs::SmallRng) -> P + Copy + 'static,
    ) {
        let seeds = operands(random_word);
        let seeds = (seeds, seeds);
        let ours = move |&seed: &u64, _: &_| any(&mut rng_of(seed));
        let plain = move |&seed: &u64, _: &_| plain::drawn(identity(), seed, |_| true);
        compare!(self, "random", 1.0, seeds, ours, seeds, plain, unlike);
        let ours = move |&seed: &u64, _: &_| derangement(&mut rng_of(seed));
        let plain = move |&seed: &u64, _: &_| plain::drawn(identity(), seed, plain::is_derangement);
        compare!(self, "random_derangement", 1.0, seeds, ours, seeds, plain, unlike);
    }
}

/// One operand for each call.
fn operands<T>(operand: impl FnMut(usize) -> T) -> &'static [T] {
    (0..VALUES).map(operand).collect::<Vec<_>>().leak()
}

/// Distinct items in no order.
fn spread(entry: impl Into<u32>) -> u32 {
    entry.into().wrapping_mul(0x9E37_79B9)
}

fn random_word(seed: usize) -> u64 {
    (seed as u64 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

#[cfg(feature = "rand")]
fn rng_of(seed: u64) -> rand::rngs::SmallRng {
    rand::SeedableRng::seed_from_u64(seed)
}
