//! An outside library with no standard library and no allocator.
#![no_std]

use permtype::{bulk, typenum::U7};

#[unsafe(no_mangle)]
pub extern "C" fn count_even() -> usize {
    let mut even = 0;
    let sweep = bulk::for_each_block::<U7>(0..5040, |rows| even += rows.iter().filter(|row| row.is_even()).count());
    sweep.map_or(0, |()| even)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
