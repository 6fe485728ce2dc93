//! The list that a chain of up to 16 links spells, for unoptimised builds: it takes linear time, and makes no call.
//!
//! Link `i`, from the outermost, inserts the value `i`. The list is kept as the nibbles of one word.

pub(crate) const MAX_LINKS: usize = 16;

/// Turns a chain's positions into its list.
pub(crate) const fn spell(mut positions: &mut [u8]) {
    let (mut list, mut link) = (0u64, positions.len());
    while link > 0 {
        link -= 1;
        let shift = 4 * positions[link];
        let later = list >> shift << shift;
        list = later << 4 | (link as u64) << shift | (list ^ later);
    }
    while let [entry, rest @ ..] = positions {
        *entry = list as u8 & 0xF;
        list >>= 4;
        positions = rest;
    }
}
