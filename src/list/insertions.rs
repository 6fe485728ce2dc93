//! The list that a chain spells, for unoptimised builds: these take linear time, and make no call.
//!
//! Link `i`, from the outermost, inserts the value `i`.

pub(crate) const MAX_LINKS: usize = 16;

/// One entry of the list.
///
/// # Panics
/// Unless `place` is below the length.
#[inline]
#[track_caller]
pub(crate) const fn entry(positions: &[u8], place: usize) -> usize {
    _ = positions[place];
    let (mut place, mut link) = (place as u8, 0);
    // Without the link's value, the later entries stand one place earlier.
    while positions[link] != place {
        place -= (positions[link] < place) as u8;
        link += 1;
    }
    link
}

/// Turns the positions of up to [`MAX_LINKS`] links into their list, which is kept as the nibbles of one word.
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
