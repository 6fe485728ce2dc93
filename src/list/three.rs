//! The products and powers of three items, from tables. That is quicker than a trip to a vector register and back.

use super::{
    constant::compose,
    entries::{Bounded, first_pair},
    words::{set_word, word},
};

const LISTS: [[u8; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// The most that the first two entries can be, as a word. They settle the third.
const MAX_PAIR: usize = 0x0202;

/// The place of a product is `a + BASE * b`, for the factors' first pairs. So each byte of it has two digits.
const BASE: usize = 4;

/// Each product as a pair and a byte. Only 36 places are used: a tighter key would add to the wait in a chain.
static PRODUCTS: [[u16; 2]; MAX_PAIR + BASE * MAX_PAIR + 1] = {
    let (mut products, mut pair) = ([[0; 2]; _], 0);
    while pair < LISTS.len().pow(2) {
        let (a, b, mut product) = (LISTS[pair / LISTS.len()], LISTS[pair % LISTS.len()], [0; 3]);
        compose(&a, &b, &mut product);
        let place = (word(&a) + BASE as u64 * word(&b)) as u16;
        products[place as usize] = [word(&product) as u16, product[2] as u16];
        pair += 1;
    }
    products
};

/// Writes `a * b`. In a running product, `a` waits only for one load.
#[inline(always)]
pub(crate) fn product<L: Bounded>(a: &L, b: &L, out: &mut [u8]) {
    let [pair, third] = &PRODUCTS[BASE * first_pair(b)..][first_pair(a)];
    set_word(&mut out[..2], u64::from(*pair));
    out[2] = *third as u8;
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
