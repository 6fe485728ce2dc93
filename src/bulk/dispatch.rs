//! Choosing between a vector kernel and the portable code.

use super::Backend;
use crate::profile::IS_UNOPTIMISED;

impl Backend {
    /// The back end of the free functions. A user's debug build has no kernels, so it need not ask the CPU.
    #[inline]
    pub(super) fn chosen() -> Self {
        if IS_UNOPTIMISED { Self::PORTABLE } else { Self::best() }
    }

    /// The back end for a kernel that takes a vector's width of rows at a time. On fewer than two of AVX-512's
    /// batches, AVX2 is up to twice as quick.
    #[inline]
    pub(super) fn for_batches(self, rows: usize) -> Self {
        self.narrowed_if(rows < 128)
    }

    /// Runs a kernel that takes only whole batches, from a given row, and says how many rows it took. Gives their total.
    ///
    /// Each narrower back end takes up what the last one left, so that few rows go the portable way.
    #[inline]
    pub(super) fn in_whole_batches(self, rows: usize, mut kernel: impl FnMut(Self, usize) -> usize) -> usize {
        let (mut next, mut done) = (Some(self.for_batches(rows)), 0);
        while let Some(backend) = next {
            if rows - done >= backend.width() {
                done += kernel(backend, done);
            }
            next = backend.narrower();
        }
        done
    }
}

/// Evaluates `$vector` with the back end's instructions enabled, or else `$portable`.
///
/// `$ranks` and `$narrow` are constants, so no kernel is generated where it would never run. `$worthwhile` says
/// that there are enough rows to [break even](super::break_even).
///
/// Where `$narrow` holds, AVX2 stands in for AVX-512. That is for the kernels that are measured to run
/// faster so, mostly those whose pace is set by memory: an unaligned 64-byte access always spans two cache
/// lines, and only half the 32-byte ones do.
macro_rules! dispatch {
    ($backend:expr, $worthwhile:expr, if $ranks:expr $(; narrow if $narrow:expr)?, $isa:ident => $vector:expr, else $portable:expr $(,)?) => {
        $crate::bulk::dispatch::select!(
            $backend,
            has_kernel: $ranks,
            is_worthwhile: $worthwhile,
            is_narrow: false $(|| $narrow)?,
            $isa => fearless_simd::Simd::vectorize($isa, #[inline(always)] || $vector),
            else $portable
        )
    };
}

/// Runs one of the kernels for ranks above 16, which enable their own instructions, and gives the number
/// of rows that it took.
macro_rules! dispatch_long {
    ($backend:expr, $rank:expr $(; narrow if $narrow:expr)?, $isa:ident $(, $capacity:ident)? => $vector:expr) => {
        $crate::bulk::dispatch::select!(
            $backend,
            has_kernel: $rank > 16,
            is_worthwhile: true,
            is_narrow: false $(|| $narrow)?,
            $isa => dispatch_long!(@run $rank $(, $capacity)? => $vector),
            else 0
        )
    };
    (@run $rank:expr => $vector:expr) => { $vector };
    (@run $rank:expr, $capacity:ident => $vector:expr) => {
        $crate::bulk::kernels::long::with_capacity!($rank, $capacity => $vector)
    };
}

/// Runs one of the kernels that only AVX-512 has, if this is that back end and `$rows` fill a vector. Gives `None` otherwise.
macro_rules! dispatch_widest {
    ($backend:expr, $rows:expr, $isa:ident => $vector:expr) => {
        match $backend.0 {
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            #[cfg(any(not(debug_assertions), feature = "_own-tests"))]
            $crate::simd::Token::Avx512($isa) if size_of_val($rows) >= $backend.width() => {
                use $crate::bulk::kernels;
                Some(fearless_simd::Simd::vectorize(
                    $isa,
                    #[inline(always)]
                    || $vector,
                ))
            }
            _ => None,
        }
    };
}

/// Matches on the back end, and evaluates `$vector` with `$isa` bound to it, or else `$portable`.
///
/// A user's debug build has no kernels. Unoptimised, they would take up to twenty times as long as plain code, and most
/// of the time that a small program takes to compile.
macro_rules! select {
    (
        $backend:expr,
        has_kernel: $ranks:expr,
        is_worthwhile: $worthwhile:expr,
        is_narrow: $narrow:expr,
        $isa:ident => $vector:expr,
        else $portable:expr
    ) => {{
        #[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
        #[cfg(any(not(debug_assertions), feature = "_own-tests"))]
        use $crate::{bulk::kernels, simd::Token};
        #[allow(unused_variables, reason = "some builds have no kernels")]
        let is_worthwhile = $worthwhile;
        match $backend.narrowed_if($narrow).0 {
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            #[cfg(any(not(debug_assertions), feature = "_own-tests"))]
            Token::Avx512($isa) if const { $ranks && !$narrow } && is_worthwhile => $vector,
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            #[cfg(any(not(debug_assertions), feature = "_own-tests"))]
            Token::Avx2($isa) if const { $ranks } && is_worthwhile => $vector,
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            #[cfg(any(not(debug_assertions), feature = "_own-tests"))]
            Token::Sse42($isa) if const { $ranks } && is_worthwhile => $vector,
            #[cfg(all(feature = "simd", target_arch = "aarch64"))]
            #[cfg(any(not(debug_assertions), feature = "_own-tests"))]
            Token::Neon($isa) if const { $ranks } && is_worthwhile => $vector,
            _ => $portable,
        }
    }};
}

pub(super) use dispatch;
pub(super) use dispatch_long;
pub(super) use dispatch_widest;
pub(super) use select;
