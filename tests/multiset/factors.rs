use itertools::Itertools;
use permtype::multiset::{divisors, factorizations};
use rand::RngExt;

use crate::common::{assert_error, for_all};

fn by_trial_division(n: u64, smallest: u64) -> Vec<Vec<u64>> {
    let firsts = (smallest..=n).filter(|&first| n.is_multiple_of(first));
    let longer = firsts.flat_map(|first| {
        by_trial_division(n / first, first).into_iter().map(move |rest| [vec![first], rest].concat())
    });
    if n == 1 { vec![vec![]] } else { longer.collect() }
}

#[test]
fn small_numbers_match_trial_division() {
    for n in 1..=1500 {
        let expected = by_trial_division(n, 2);
        assert_eq!(factorizations(n).unwrap().total(), Ok(expected.len() as u128));
        assert_eq!(factorizations(n).unwrap().sorted().collect_vec(), expected);
        let expected = (1..=n).filter(|&divisor| n.is_multiple_of(divisor)).collect_vec();
        assert_eq!(divisors(n).unwrap().total(), Ok(expected.len() as u128));
        assert_eq!(divisors(n).unwrap().sorted().collect_vec(), expected);
    }
    assert_eq!([30, 24, 1 << 30].map(|n| factorizations(n).unwrap().count()), [5, 7, 5_604]);
    assert_error(factorizations(0), "0 has no");
    assert_error(divisors(0), "0 has no");
}

#[test]
fn products_of_known_primes_come_apart() {
    let prime_from = |start: u64| (start..).find(|&n| (2..=n.isqrt()).all(|d| n % d != 0)).unwrap();
    let powers = |rng: &mut rand::rngs::StdRng| {
        crate::common::some(1..6, rng, |rng| {
            (rng.random_range(2..=32u32), rng.random::<u32>(), rng.random_range(1..=5usize))
        })
    };
    for_all(1000, powers, |powers| {
        let (mut n, mut primes) = (1u64, Vec::new());
        for (bits, seed, exponent) in powers {
            for prime in std::iter::repeat_n(prime_from(u64::from(seed >> (32 - bits)).max(2)), exponent) {
                if let Some(product) = n.checked_mul(prime) {
                    n = product;
                    primes.push(prime);
                }
            }
        }
        primes.sort_unstable();
        assert!(factorizations(n).unwrap().with_block_sizes(..=1).eq([primes]), "{n}");
    });
    let (p, q) = (4_294_967_279, 4_294_967_291);
    assert!(divisors(p * q).unwrap().eq([1, p, q, p * q]) && divisors(q * q).unwrap().eq([1, q, q * q]));
    assert_eq!([u64::MAX, u64::MAX - 58, 1 << 63].map(|n| divisors(n).unwrap().count()), [128, 2, 64]);
    let most_primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
    let n: u64 = most_primes.iter().product();
    assert_eq!(divisors(n).unwrap().sum::<u64>(), most_primes.iter().map(|prime| prime + 1).product());
    assert!(factorizations(n).unwrap().with_blocks(15).eq([most_primes]));
}

#[test]
fn composites_that_pass_for_primes_come_apart() {
    // Strong pseudoprimes to the first two, three, four, five, eight and eleven primes, and powers of the first untried prime.
    let products: [&[u64]; 8] = [
        &[829, 1_657],
        &[2_251, 11_251],
        &[151, 751, 28_351],
        &[6_763, 10_627, 29_947],
        &[10_670_053, 32_010_157],
        &[149_491, 747_451, 34_233_211],
        &[257; 2],
        &[257; 7],
    ];
    for primes in products {
        assert!(factorizations(primes.iter().product()).unwrap().with_block_sizes(..=1).eq([primes]));
    }
    let primes = (41..700u64).filter(|&n| (2..n).all(|d| n % d != 0)).collect_vec();
    for (p, q) in primes.iter().copied().cartesian_product(primes.clone()).filter(|(p, q)| p <= q) {
        assert!(factorizations(p * q).unwrap().with_blocks(2).eq([[p, q]]));
    }
}
