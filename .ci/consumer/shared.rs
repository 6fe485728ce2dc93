//! An outside shared library that uses every feature, and names its exports as C libraries do.

use permtype::{IndicesOf, bulk, multiset};

#[unsafe(no_mangle)]
pub extern "C" fn is_prime(n: u64) -> bool {
    multiset::divisors(n).is_ok_and(|divisors| divisors.count() == 2)
}

#[unsafe(no_mangle)]
pub extern "C" fn get_factor(start: u64) -> u64 {
    let mut rows = [IndicesOf::<8>::identity(); 100];
    bulk::par_fill(start.into(), &mut rows).map_or(0, |()| rows[99].big_lex_index().bits())
}
