//! Loops that are written out.

/// Repeats a block for each listed value, or for each in a constant range of at most 20.
///
/// The compiler will not unroll loops this large by itself, and arrays stay in registers only if it does.
macro_rules! unrolled {
    (for $i:ident in 0..$end:expr => $body:block) => {
        unrolled!(for $i in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19], below $end => $body)
    };
    (for $i:ident in [$($value:literal),*] => $body:block) => {
        unrolled!(for $i in [$($value),*], below usize::MAX => $body)
    };
    (for $i:ident in [$($value:literal),*], below $end:expr => $body:block) => {{
        // As a closure, the block is checked only once in every user's build. The call lets it have an attribute.
        #[allow(unused_mut)]
        let mut block = core::convert::identity(#[inline(always)] |$i: usize| $body);
        $(if const { usize::checked_sub($value, $end).is_none() } {
            block($value);
        })*
    }};
}

pub(crate) use unrolled;
