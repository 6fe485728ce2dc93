//! The kernels for ranks above 16, where a row no longer fits one lane.
//!
//! The rank is a plain argument, and only a *capacity* of 32, 48 or 64 is a type, so a program carries
//! at most three copies of each. They take whole batches and return how many rows that was; the rest are
//! left to the operations on one value.

pub(in crate::bulk) mod columns;
pub(in crate::bulk) mod compose;
pub(in crate::bulk) mod rows;

/// Runs a kernel with `$capacity` naming the least capacity that holds `$rank` items.
macro_rules! with_capacity {
    ($rank:expr, $capacity:ident => $kernel:expr) => {
        if const { $rank <= 32 } {
            type $capacity = typenum::U32;
            $kernel
        } else if const { $rank <= 48 } {
            type $capacity = typenum::U48;
            $kernel
        } else {
            type $capacity = typenum::U64;
            $kernel
        }
    };
}

pub(in crate::bulk) use with_capacity;
