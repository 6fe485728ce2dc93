//! Up to eight bytes of a list as one word, least significant first.

/// A 1 in each byte. A product with it copies a byte to all eight.
pub(crate) const ONES: u64 = u64::from_le_bytes([1; 8]);

#[inline(always)]
pub(crate) const fn word(bytes: &[u8]) -> u64 {
    let mut padded = [0; 8];
    padded.split_at_mut(bytes.len()).0.copy_from_slice(bytes);
    u64::from_le_bytes(padded)
}

#[inline(always)]
pub(crate) const fn set_word(bytes: &mut [u8], word: u64) {
    bytes.copy_from_slice(word.to_le_bytes().split_at(bytes.len()).0);
}
