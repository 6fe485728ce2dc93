//! Static `apply` beside the same moves written by hand. `.ci/instructions` compares the code of each pair.

use permtype::{perm_type, typelevel::StaticPerm};

type Scramble = perm_type![0, 10, 12, 1, 2, 9, 15, 4, 14, 6, 11, 3, 8, 5, 13, 7];
type Record = (u8, String, f64, [u32; 4], u16);

#[unsafe(no_mangle)]
#[inline(never)]
pub fn bytes_static(x: [u8; 16]) -> [u8; 16] {
    Scramble::apply(x)
}

#[unsafe(no_mangle)]
#[inline(never)]
pub fn bytes_by_hand(x: [u8; 16]) -> [u8; 16] {
    [x[0], x[10], x[12], x[1], x[2], x[9], x[15], x[4], x[14], x[6], x[11], x[3], x[8], x[5], x[13], x[7]]
}

#[unsafe(no_mangle)]
#[inline(never)]
pub fn tuple_static(x: Record) -> ([u32; 4], u8, u16, String, f64) {
    <perm_type![3, 0, 4, 1, 2]>::apply(x)
}

#[unsafe(no_mangle)]
#[inline(never)]
pub fn tuple_by_hand(x: Record) -> ([u32; 4], u8, u16, String, f64) {
    (x.3, x.0, x.4, x.1, x.2)
}
