//! Choosing between a vector kernel and the portable code.

/// Evaluates `$vector` with the back end's instructions enabled, or else `$portable`.
///
/// `$ranks` is a constant, so no kernel is generated for a rank that it does not serve. Below
/// `MIN_VECTOR_ROWS` rows, setting a kernel up costs more than it saves.
macro_rules! dispatch {
    ($backend:expr, $rows:expr, if $ranks:expr, $isa:ident => $vector:expr, else $portable:expr $(,)?) => {
        match $backend.0 {
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            $crate::simd::Token::Avx512($isa) if const { $ranks } && dispatch!(@enough $rows) => {
                dispatch!(@run $isa, $vector)
            }
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            $crate::simd::Token::Avx2($isa) if const { $ranks } && dispatch!(@enough $rows) => {
                dispatch!(@run $isa, $vector)
            }
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            $crate::simd::Token::Sse42($isa) if const { $ranks } && dispatch!(@enough $rows) => {
                dispatch!(@run $isa, $vector)
            }
            #[cfg(all(feature = "simd", target_arch = "aarch64"))]
            $crate::simd::Token::Neon($isa) if const { $ranks } && dispatch!(@enough $rows) => {
                dispatch!(@run $isa, $vector)
            }
            _ => $portable,
        }
    };
    (@enough $rows:expr) => {
        $rows >= $crate::bulk::kernels::MIN_VECTOR_ROWS
    };
    (@run $isa:ident, $vector:expr) => {{
        use $crate::bulk::kernels;
        fearless_simd::Simd::vectorize($isa, #[inline(always)] || $vector)
    }};
}

pub(super) use dispatch;
