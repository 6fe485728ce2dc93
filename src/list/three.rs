//! The products and powers of three items, from tables. That is quicker than a trip to a vector register and back.

use super::{constant::compose, words::word};

const LISTS: [[u8; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// The bits that the first two entries can use. They settle the third.
const FIRST_TWO: usize = 0x0303;

/// The place of a product is `first_two(a) + BASE * first_two(b)`, so each byte of it has two digits.
const BASE: usize = 4;

#[inline(always)]
const fn first_two(list: &[u8]) -> usize {
    word(list) as usize & FIRST_TWO
}

/// Only 36 places are used. A tighter key would add to the wait for each product in a chain.
static PRODUCTS: [u32; FIRST_TWO + BASE * FIRST_TWO + 1] = {
    let (mut products, mut pair) = ([0; _], 0);
    while pair < LISTS.len().pow(2) {
        let (a, b, mut product) = (LISTS[pair / LISTS.len()], LISTS[pair % LISTS.len()], [0; 3]);
        compose(&a, &b, &mut product);
        products[first_two(&a) + BASE * first_two(&b)] = word(&product) as u32;
        pair += 1;
    }
    products
};

/// `a * b`, as a word. The row is found first, so that a running product `a` waits for no addition.
#[inline(always)]
pub(crate) fn product(a: &[u8], b: &[u8]) -> u64 {
    PRODUCTS[BASE * first_two(b)..][first_two(a)].into()
}

/// The first two entries, as digits in base 4.
#[inline(always)]
const fn short_key(list: &[u8]) -> usize {
    (word(list) | word(list) >> 6) as usize % 16
}

/// The sixth power of every list is the identity.
const POWERS: [[u32; 16]; 6] = {
    let (mut powers, mut index) = ([[0; _]; _], 0);
    while index < LISTS.len() {
        let (mut power, mut exponent) = (LISTS[0], 0);
        while exponent < powers.len() {
            powers[exponent][short_key(&LISTS[index])] = word(&power) as u32;
            compose(&LISTS[index], &{ power }, &mut power);
            exponent += 1;
        }
        index += 1;
    }
    powers
};

/// `list` to the power of `exponent`, as a word.
#[inline(always)]
pub(crate) fn power(list: &[u8], exponent: i64) -> u64 {
    POWERS[exponent.rem_euclid(POWERS.len() as i64) as usize][short_key(list)].into()
}
