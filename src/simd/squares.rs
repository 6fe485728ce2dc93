//! Inverses by GFNI, whose instructions treat each 64-bit word as a square of bits.
//!
//! Positions and values both go in groups of eight. A square marks which positions of one group hold which values of
//! another, and a vector has the squares of several groups of values. Transposed, a square has a byte for each value, in which at
//! most one position is marked. A product with a constant square turns that mark into the position's number.

use crate::table::table;

/// The words of the widest vector.
pub(crate) type Words = [u64; 8];

/// Proof of GFNI and VBMI, for one width of vector.
pub(crate) trait Squares: Copy {
    type Vector: Copy;

    /// As many of the words as fit.
    fn load(self, words: &[u64]) -> Self::Vector;
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    /// Each byte becomes the eight bits of its word that start at the bit that it names, modulo 64.
    fn windows(self, starts: Self::Vector, words: Self::Vector) -> Self::Vector;

    /// Bit `b` of each byte becomes the parity of the bits that it shares with byte `7 - b` of its square.
    fn times(self, bytes: Self::Vector, squares: Self::Vector) -> Self::Vector;
}

/// Names the groups of values that a vector's words are for: `0..groups`, again and again.
pub(crate) const fn value_groups(groups: usize) -> Words {
    table!([0; 8], |word| 0x80 << (8 * (word % groups)))
}

/// The inverse's entries for the values that `groups` names. Each word of `entries(g)` has entries `8 * g..8 * g + 8` of
/// its list of `len`, with any bytes past the end.
#[inline(always)]
pub(crate) fn inverse<S: Squares>(
    cpu: S,
    len: usize,
    groups: &[u64],
    entries: impl Fn(usize) -> S::Vector,
) -> S::Vector {
    let marks = marks(cpu, len, groups, entries);
    let mut inverse = cpu.times(transposed(cpu, union(cpu, &marks, len, 0)), cpu.load(&[PLACES; 8]));
    // An upper bit of a position is a bit of its group's number. One product serves all the groups that have that bit.
    for bit in 0..len.div_ceil(8).next_power_of_two().ilog2() {
        let any_mark_to_bit = [0xFF << (8 * (4 - bit)); 8];
        let marked = transposed(cpu, union(cpu, &marks, len, 1 << bit));
        inverse = cpu.or(inverse, cpu.times(marked, cpu.load(&any_mark_to_bit)));
    }
    inverse
}

/// For arguments like those of [`inverse`], but any entries: a byte for each value, which is zero unless that value is among
/// them, modulo 64.
#[inline(always)]
pub(crate) fn occurrences<S: Squares>(
    cpu: S,
    len: usize,
    groups: &[u64],
    entries: impl Fn(usize) -> S::Vector,
) -> S::Vector {
    transposed(cpu, union(cpu, &marks(cpu, len, groups, entries), len, 0))
}

/// Turns bit `7 - i` into the number `i`.
const PLACES: u64 = u64::from_le_bytes([0, 0, 0, 0, 0, 0x0F, 0x33, 0x55]);

/// The squares of each group of positions. Byte `i` has bit `7 - v` set if position `i` holds value `v`.
#[inline(always)]
fn marks<S: Squares>(
    cpu: S,
    len: usize,
    groups: &[u64],
    entries: impl Fn(usize) -> S::Vector,
) -> [S::Vector; 8] {
    let (groups, last) = (cpu.load(groups), (len - 1) / 8);
    let mut marks = [groups; 8];
    for (group, marks) in marks[..=last].iter_mut().enumerate() {
        *marks = cpu.windows(entries(group), groups);
    }
    if !len.is_multiple_of(8) {
        marks[last] = cpu.and(marks[last], cpu.load(&[!(u64::MAX << (len % 8 * 8)); 8]));
    }
    marks
}

/// The marks of the groups whose numbers have all of `bits`.
#[inline(always)]
fn union<S: Squares>(cpu: S, marks: &[S::Vector; 8], len: usize, bits: usize) -> S::Vector {
    let mut union = marks[bits];
    for (group, &marks) in marks[..len.div_ceil(8)].iter().enumerate() {
        if group > bits && group & bits == bits {
            union = cpu.or(union, marks);
        }
    }
    union
}

/// Byte `v` has bit `7 - i` set if position `i` holds value `v`.
#[inline(always)]
fn transposed<S: Squares>(cpu: S, marks: S::Vector) -> S::Vector {
    cpu.times(cpu.load(&[0x0102_0408_1020_4080; 8]), marks)
}
