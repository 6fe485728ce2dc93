//! Keeping a fold's state, or a result, in registers.
//!
//! `min_by` and its kin return one of their two arguments. Above eight bytes, the compiler makes that a copy from one
//! of two addresses, so the state goes through memory, and each step waits for the one before. If the result is then
//! read a word at a time, it chooses between the words instead.
#![allow(unsafe_code)]

use core::mem::{ManuallyDrop, MaybeUninit, needs_drop};

use crate::profile::IS_UNOPTIMISED;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
type Vector = core::arch::x86_64::__m128i;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
type Vector = u64;

/// More than this would not fit the registers.
const fn max_bytes<Piece>() -> usize {
    if size_of::<Piece>() > 8 { 256 } else { 128 }
}

/// Returns the state of a fold over `Item`s, moved in the pieces that suit it.
///
/// A user's own fold mostly sets its winner behind a branch. If a piece straddled one of the winner's words, the state
/// would then stay in memory, and each step would wait for the last.
#[inline(always)]
pub(crate) fn settled<Item, B>(state: B) -> B {
    if const { needs_drop::<B>() } {
        // It is most likely a collection, which is changed in place.
        state
    } else if const { size_of::<B>() > 40 } {
        // Choosing between many words is slow. x86 has no instruction to choose between vectors, so it takes a branch.
        in_pieces::<Vector, B>(state)
    } else if const { has_spare_values::<B>() && !has_spare_values::<Item>() } {
        // Most likely the winner is in an `Option`, at an odd offset. The state of a `min_by` seldom has a tag.
        state
    } else if const { align_of::<B>() == 4 } {
        // The winner follows a key of four bytes.
        moved::<u32, u64, B>(state)
    } else {
        in_registers(state)
    }
}

/// Whether some bit patterns are no `T`, as when it has an enum's tag.
const fn has_spare_values<T>() -> bool {
    size_of::<Option<T>>() == size_of::<T>()
}

/// Returns `state`, moved in words.
#[inline(always)]
pub(crate) fn in_registers<B>(state: B) -> B {
    in_pieces::<u64, B>(state)
}

/// Returns `array`, moved in vectors. A later move of it then needs no copy of its own.
#[inline(always)]
pub(crate) fn in_vectors<Array>(array: Array) -> Array {
    in_pieces::<Vector, _>(array)
}

/// Returns `word`. On x86-64, the compiler then does not see where it came from, which costs no instruction.
#[inline(always)]
#[allow(unused_mut, reason = "only x86-64 has the `asm!`")]
pub(crate) fn opaque(mut word: u64) -> u64 {
    // SAFETY: the `asm!` is empty.
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    unsafe {
        core::arch::asm!("/* {} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags));
    }
    word
}

/// Returns `state`, moved in pieces of at least four bytes.
#[inline(always)]
fn in_pieces<Piece, B>(state: B) -> B {
    moved::<(), Piece, B>(state)
}

/// [`in_pieces`], with one `First` before the others.
#[inline(always)]
fn moved<First, Piece, B>(state: B) -> B {
    if const { IS_UNOPTIMISED || size_of::<B>() <= 8 || size_of::<B>() > max_bytes::<Piece>() } {
        return state;
    }
    let (state, mut copy) = (ManuallyDrop::new(state), MaybeUninit::uninit());
    let mut done = 0;
    // A loop would become one copy again.
    macro_rules! pieces {
        ($($piece:ty)*) => {$(copy_piece::<$piece, B>(&state, &mut copy, &mut done);)*};
    }
    pieces!(First);
    pieces!(Piece Piece Piece Piece Piece Piece Piece Piece);
    pieces!(Piece Piece Piece Piece Piece Piece Piece Piece);
    pieces!(Piece Piece Piece Piece Piece Piece Piece Piece);
    pieces!(Piece Piece Piece Piece Piece Piece Piece Piece);
    pieces!(u64 u32 u16 u8);
    assert!(done == size_of::<B>());
    // SAFETY: every byte has been copied, and the original is not used again.
    unsafe { copy.assume_init() }
}

/// Copies one `Piece` after the first `done` bytes, if that many are left.
#[inline(always)]
fn copy_piece<Piece, B>(from: &B, to: &mut MaybeUninit<B>, done: &mut usize) {
    if *done + size_of::<Piece>() <= size_of::<B>() {
        // SAFETY: the piece lies within both values. A `MaybeUninit` carries padding and pointers as they are.
        unsafe {
            let piece =
                core::ptr::from_ref(from).byte_add(*done).cast::<MaybeUninit<Piece>>().read_unaligned();
            to.as_mut_ptr().byte_add(*done).cast::<MaybeUninit<Piece>>().write_unaligned(piece);
        }
        *done += size_of::<Piece>();
    }
}
