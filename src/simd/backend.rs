//! Which instruction set vector code uses.

use core::{fmt, hash, str::FromStr};

#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
use fearless_simd as simd;

use crate::{error::Error, list::text::print::pad};

/// An instruction set that this CPU has been seen to support.
///
/// Every back end gives the same results. Without the `simd` feature only `portable` exists. With debug assertions on,
/// every back end runs the portable code.
///
/// ```
/// use permtype::{IndicesOf, bulk::Backend};
///
/// println!("running on {}", Backend::best());
/// assert_eq!("portable".parse(), Ok(Backend::PORTABLE));
///
/// for backend in Backend::available() {
///     let mut rows = [IndicesOf::<8>::identity(); 100];
///     backend.fill(500, &mut rows)?;
///     assert_eq!(rows[99].lex_index(), 599);
/// }
/// # Ok::<(), permtype::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Backend(pub(crate) Token);

/// Holding a vector token proves that its instructions exist.
#[derive(Clone, Copy)]
pub(crate) enum Token {
    #[cfg(all(feature = "simd", target_arch = "x86_64"))]
    Avx512(simd::Avx512),
    #[cfg(all(feature = "simd", target_arch = "x86_64"))]
    Avx2(simd::Avx2),
    #[cfg(all(feature = "simd", target_arch = "x86_64"))]
    Sse42(simd::Sse4_2),
    #[cfg(all(feature = "simd", target_arch = "aarch64"))]
    Neon(simd::Neon),
    Portable,
}

impl Backend {
    /// Plain Rust, which runs anywhere.
    pub const PORTABLE: Self = Self(Token::Portable);

    /// The back end that the free functions use in a release build: the first of [`available`](Self::available).
    #[inline]
    #[must_use]
    pub fn best() -> Self {
        Self::available().next().unwrap_or(Self::PORTABLE)
    }

    /// Every back end that runs here, best first and [`PORTABLE`](Self::PORTABLE) last.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> + Clone {
        let tokens = [
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            simd::Level::new().as_avx512().map(Token::Avx512),
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            simd::Level::new().as_avx2().map(Token::Avx2),
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            simd::Level::new().as_sse4_2().map(Token::Sse42),
            // The kernels read pairs of bytes as little-endian words.
            #[cfg(all(feature = "simd", target_arch = "aarch64", target_endian = "little"))]
            simd::Level::new().as_neon().map(Token::Neon),
            Some(Token::Portable),
        ];
        tokens.into_iter().flatten().map(Self)
    }

    /// The back end whose vectors are half as wide.
    #[inline]
    pub(crate) fn narrower(self) -> Option<Self> {
        match self.0 {
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            Token::Avx512(token) => simd::Simd::level(token).as_avx2().map(Token::Avx2),
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            Token::Avx2(token) => simd::Simd::level(token).as_sse4_2().map(Token::Sse42),
            _ => None,
        }
        .map(Self)
    }

    /// The bytes of a vector.
    #[inline]
    pub(crate) const fn width(self) -> usize {
        match self.0 {
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            Token::Avx512(_) => 64,
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            Token::Avx2(_) => 32,
            _ => 16,
        }
    }

    /// AVX2 in place of AVX-512 if `narrow`.
    #[inline]
    pub(crate) fn narrowed_if(self, narrow: bool) -> Self {
        if narrow && self.width() == 64 { self.narrower().unwrap_or(self) } else { self }
    }

    /// `avx512`, `avx2`, `sse4.2`, `neon` or `portable`.
    #[must_use]
    pub const fn name(self) -> &'static str {
        match self.0 {
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            Token::Avx512(_) => "avx512",
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            Token::Avx2(_) => "avx2",
            #[cfg(all(feature = "simd", target_arch = "x86_64"))]
            Token::Sse42(_) => "sse4.2",
            #[cfg(all(feature = "simd", target_arch = "aarch64"))]
            Token::Neon(_) => "neon",
            Token::Portable => "portable",
        }
    }
}

impl Default for Backend {
    fn default() -> Self {
        Self::best()
    }
}

impl PartialEq for Backend {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Backend {}

impl hash::Hash for Backend {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &|out| out.write_str(self.name()))
    }
}

impl fmt::Debug for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Finds an available back end by [`name`](Backend::name), ignoring case and punctuation.
impl FromStr for Backend {
    type Err = Error;

    #[inline]
    fn from_str(name: &str) -> Result<Self, Error> {
        #[inline]
        fn letters(name: &str) -> impl Iterator<Item = char> {
            name.trim().chars().filter(|c| !c.is_ascii_punctuation()).map(|c| c.to_ascii_lowercase())
        }
        Self::available()
            .find(|backend| letters(backend.name()).eq(letters(name)))
            .ok_or(Error::UnsupportedBackend)
    }
}
