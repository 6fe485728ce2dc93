//! The plain loops that the kernels are measured against. Ranks are constants here too.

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

/// Scatters straight into the output. At a power of two, a mask does away with bounds checks.
pub fn scatter<const N: usize>(rows: &[[u8; N]], out: &mut [[u8; N]]) {
    for (row, inverse) in rows.iter().zip(out) {
        for (position, &value) in row.iter().enumerate() {
            let value = usize::from(value);
            inverse[if N.is_power_of_two() { value % N } else { value }] = position as u8;
        }
    }
}

pub fn xor(a: &[u8], b: &[u8], out: &mut [u8]) {
    for ((slot, a), b) in out.iter_mut().zip(a).zip(b) {
        *slot = a ^ b;
    }
}
