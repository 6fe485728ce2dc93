//! The plain loops that the kernels are measured against. Ranks are constants here too, and no
//! index is checked.
#![allow(unsafe_code)]

/// The lexicographic index, with a nibble per value that counts the unused values below it.
pub fn nibble_index<const N: usize>(list: &[u8; N]) -> u64 {
    let (mut below, mut index) = (0xFEDC_BA98_7654_3210_u64, 0);
    for (position, &value) in list.iter().enumerate() {
        index = index * (N - position) as u64 + (below >> (4 * value) & 0xF);
        below -= 0x1111_1111_1111_1110 << (4 * value);
    }
    index
}

/// The list at an index, with the unused values kept as nibbles.
pub fn nibble_list<const N: usize>(mut index: u64) -> [u8; N] {
    let mut list = [0; N];
    // Written out, so that every division is by a constant.
    macro_rules! digits {
        ($($radix:literal)*) => {$(
            if let Some(position) = N.checked_sub($radix) {
                list[position] = (index % $radix) as u8;
                index /= $radix;
            }
        )*};
    }
    digits!(2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);
    debug_assert_eq!(index, 0);
    let mut unused = 0xFEDC_BA98_7654_3210_u64;
    for entry in &mut list {
        let shift = 4 * *entry;
        *entry = (unused >> shift & 0xF) as u8;
        unused ^= (unused ^ unused >> 4) & u64::MAX << shift;
    }
    list
}

/// Scatters straight into the output.
pub fn scatter<const N: usize>(rows: &[[u8; N]], out: &mut [[u8; N]]) {
    for (row, inverse) in rows.iter().zip(out) {
        for (position, &value) in row.iter().enumerate() {
            // SAFETY: the benchmarks pass permutations.
            *unsafe { inverse.get_unchecked_mut(usize::from(value)) } = position as u8;
        }
    }
}

pub fn xor(a: &[u8], b: &[u8], out: &mut [u8]) {
    for ((slot, a), b) in out.iter_mut().zip(a).zip(b) {
        *slot = a ^ b;
    }
}

/// `a[b[i]]`, for `T = u8` the product.
#[inline(always)]
pub fn gather<T: Copy, const N: usize>(a: &[T; N], b: &[u8; N]) -> [T; N] {
    // SAFETY: the benchmarks pass permutations.
    std::array::from_fn(|i| unsafe { *a.get_unchecked(usize::from(b[i])) })
}

/// Every pair, which the compiler vectorises.
pub fn inversions_by_pairs<const N: usize>(list: &[u8; N]) -> u16 {
    (0..N)
        .map(|i| u16::from(list[i + 1..].iter().fold(0, |count, &later| count + u8::from(later < list[i]))))
        .sum()
}

/// Counts the larger entries so far in a bit set.
pub fn inversions_by_bits<const N: usize>(list: &[u8; N]) -> u16 {
    let (mut seen, mut count) = (0u64, 0);
    for &entry in list {
        count += (seen >> (entry % 64)).count_ones() as u16;
        seen |= 1 << (entry % 64);
    }
    count
}

pub fn cycle_count<const N: usize>(list: &[u8; N]) -> u8 {
    let (mut unseen, mut count) = (u64::MAX >> (64 - N), 0);
    while unseen != 0 {
        let mut item = unseen.trailing_zeros() as u8;
        while unseen >> item & 1 == 1 {
            unseen ^= 1 << item;
            // SAFETY: the benchmarks pass permutations.
            item = unsafe { *list.get_unchecked(usize::from(item)) };
        }
        count += 1;
    }
    count
}

pub fn is_permutation<const N: usize>(list: &[u8; N]) -> bool {
    let (seen, all_bits) =
        list.iter().fold((0u64, 0), |(seen, bits), &entry| (seen | 1 << (entry % 64), bits | entry));
    all_bits < 64 && seen == u64::MAX >> (64 - N)
}

/// Pascal's triangle. A number that passes `u64` is held as the largest.
pub fn binomials<const N: usize>() -> [[u64; N]; N] {
    let mut rows = [[0u64; N]; N];
    for n in 0..N {
        rows[n][0] = 1;
        for k in 1..=n {
            rows[n][k] = rows[n - 1][k - 1].saturating_add(rows[n - 1][k]);
        }
    }
    rows
}
