//! Every count answers or refuses within its limit, whatever the arguments.
//!
//! The counts run on a number that charges for each operation. Its limit is small, so that the sweep is quick.

use std::{cell::Cell, vec, vec::Vec};

use num_bigint::BigUint;
use rand::{RngExt, SeedableRng, rngs::StdRng, seq::IndexedRandom};

use super::{
    tally::{Capped, Countable, Tally},
    *,
};

const LIMIT: u64 = 1 << 15;
/// A step of a plan is a few operations, and a count may try a few plans.
const OPERATIONS_PER_STEP: u64 = 24;

std::thread_local!(static BUDGET: Cell<u64> = const { Cell::new(0) });

#[derive(Clone)]
struct Metered<C>(C);

trait Weighed: Tally {
    const METERED_OVERFLOW: Option<Metered<Self>>;
    fn weight(&self) -> u64;
}

impl Weighed for Capped {
    const METERED_OVERFLOW: Option<Metered<Self>> = Some(Metered(Self(None)));
    fn weight(&self) -> u64 {
        1
    }
}

impl Weighed for BigUint {
    const METERED_OVERFLOW: Option<Metered<Self>> = None;
    fn weight(&self) -> u64 {
        self.bits() / 256 + 1
    }
}

impl<C: Weighed> Metered<C> {
    fn charge(&self) {
        BUDGET.set(BUDGET.get().checked_sub(self.0.weight()).expect("the step limit leaks"));
    }
}

impl<C: Weighed> Tally for Metered<C> {
    const OVERFLOW: Option<Self> = C::METERED_OVERFLOW;
    const CAPPED: bool = C::CAPPED;
    const MAX_STEPS: u64 = LIMIT;

    type Unhurried = C::Unhurried;

    fn unhurried(self) -> C::Unhurried {
        self.0.unhurried()
    }

    fn exactly(value: u128) -> Self {
        Self(C::exactly(value))
    }

    fn to_u128(&self) -> Option<u128> {
        self.0.to_u128()
    }

    fn overflowed(&self) -> bool {
        self.0.overflowed()
    }

    fn exceeds(&self, other: &Self) -> bool {
        self.0.exceeds(&other.0)
    }

    fn add(&mut self, other: &Self) {
        self.0.add(&other.0);
        self.charge();
    }

    fn subtract(&mut self, other: &Self) {
        self.charge();
        self.0.subtract(&other.0);
    }

    fn times(&self, other: &Self) -> Self {
        let product = Self(self.0.times(&other.0));
        product.charge();
        product
    }

    fn scale(&mut self, numerator: usize, denominator: usize) {
        self.0.scale(numerator, denominator);
        self.charge();
    }

    fn pop_digit(&mut self, max: usize) -> usize {
        self.charge();
        self.0.pop_digit(max)
    }
}

/// Also checks that the two kinds of number agree, which finds any false overflow. Says if both answered.
fn check(listing: &(impl Countable + core::fmt::Debug), input_len: usize) -> bool {
    let refill = || BUDGET.set(OPERATIONS_PER_STEP * (LIMIT + input_len as u64));
    let both = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        refill();
        let capped = listing.tally::<Metered<Capped>>();
        refill();
        let (Ok(capped), Ok(big)) = (capped, listing.tally::<Metered<BigUint>>()) else { return false };
        assert_eq!(capped.0.0, u128::try_from(big.0).ok());
        true
    }));
    both.unwrap_or_else(|_| panic!("in {:.600}", std::format!("{listing:?}")))
}

#[test]
#[ignore = "takes seconds in a debug build"]
fn extreme_counts_answer_or_refuse_within_the_step_limit() {
    let mut rng = StdRng::seed_from_u64(5);
    let mut answered = 0;
    for _ in 0..1500 {
        // Sizes of every magnitude, and limits that lie close to their ends or middles.
        let mut size =
            |bits: u32| rng.random_range(0..=usize::MAX >> (usize::BITS - bits)) >> rng.random_range(0..bits);
        let (n, few, other) = ([size(usize::BITS), size(11)][size(2) % 2], size(12), size(11));
        let mut counts: Vec<usize> = (0..size(6)).map(|_| size(6)).collect();
        counts.extend([n / 2, other].iter().skip(size(3)));
        let set = Multiset::from_counts(counts.iter().copied().enumerate()).unwrap();
        let mut near = |n: usize| {
            let mut pick = || {
                let anchor = *[0, 0, other, n.isqrt(), n / 3, n / 2, n].choose(&mut rng).unwrap();
                anchor.saturating_add_signed(rng.random_range(-3..=3i8).into())
            };
            let (a, b) = (pick(), pick());
            [a..=a, a..=a.saturating_add(2), a.min(b)..=a.max(b), 0..=a, a..=n, 0..=n][rng.random_range(0..6)]
                .clone()
        };
        // A macro, because the listings share these methods but no trait.
        macro_rules! limited {
            ($listing:expr, $items:expr) => {
                $listing.with_block_counts(near($items)).with_block_sizes(near($items))
            };
        }
        let (k, len) = (*near(n).start(), *near(set.len()).end());
        let results = [
            check(&set.permutations(), 64),
            check(&set.permutations_of_len(len), 64),
            check(&set.subsets_of_lens(near(set.len())), 64),
            check(&limited!(set.partitions(), set.len()), 64),
            check(&limited!(set_partitions(vec![(); few]), few), few),
            check(&limited!(integer_partitions(n), n), 0),
            check(&limited!(integer_partitions(n), n).with_distinct_parts(), 0),
            check(&limited!(compositions(n), n), 0),
            check(
                &restricted_partitions(n, &counts[..counts.len().min(4)])
                    .unwrap_or_else(|_| restricted_partitions(n, &[]).unwrap()),
                0,
            ),
            check(&combinations(n, k), 0),
            check(&combinations_with_replacement(n, k), 0),
            check(&words(n, k), 0),
            check(&weak_compositions(n, k), 0),
            check(&set.necklaces(), 64),
            check(&set.bracelets(), 64),
            check(&vectors_between(&vec![n; few], &vec![0; few], &vec![k; few]).unwrap(), few),
            check(&derangements(0..few), few),
            check(&derangements((0..few / 8).map(|item| item % (other + 1))), few),
        ];
        answered += results.iter().filter(|&&answered| answered).count();
    }
    assert!(answered > 10_000, "{answered}");
}
