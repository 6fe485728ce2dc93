//! Loops whose vector instructions have constant operands, which an optimiser would like to run only once, ahead
//! of the loop and of the check of the CPU.

use std::hint::black_box;

use permtype::{Indices, Size, typenum::*};

#[inline(never)]
fn sweep<N: Size>(rows: &mut [Indices<N>]) -> usize {
    let constant = const { Indices::<N>::identity().const_prev_lex().const_prev_lex() };
    let mut cycles = 0;
    for row in rows {
        *row = constant.inverse() * (constant * constant) * *row;
        cycles += constant.cycle_count();
    }
    cycles
}

fn check<N: Size>() {
    let (mut rows, expected) = ([Indices::<N>::identity(); 9], Indices::reversal().prev_lex());
    assert_eq!((sweep(black_box(&mut rows)), rows), (9 * expected.cycles().count(), [expected; 9]));
}

fn main() {
    [check::<U8>, check::<U12>, check::<U16>, check::<U28>, check::<U64>].iter().for_each(|check| check());
}
