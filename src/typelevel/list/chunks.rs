//! Cutting a list into chunks of sixteen.
//!
//! Recursion along a list costs a level of the compiler's `recursion_limit` (128) per item. Recursion
//! along the chunks, and then within one, costs a sixteenth of that.

use super::{Cons, Nil};
use crate::type_list;

/// A list as a list of short lists.
#[diagnostic::on_unimplemented(
    message = "this is not a type list",
    note = "write one with `type_list![A, B, …]`, or as a tuple of up to 12 types",
    note = "if its tail is generic, bound the whole list by the operation's trait from `permtype::typelevel::ops`"
)]
pub trait Chunked {
    /// The chunks, in order.
    type Chunks;
}

/// The list of the items after the semicolon, followed by the list before it.
macro_rules! in_front_of {
    ($tail:ty;) => { $tail };
    ($tail:ty; $head:ident $($rest:ident)*) => { Cons<$head, in_front_of!($tail; $($rest)*)> };
}

/// Cuts off one whole chunk, which has as many items as there are names. Each shorter list is its own last chunk.
macro_rules! chunked {
    ($($item:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($item,)* Rest: Chunked> Chunked for in_front_of!(Rest; $($item)*) {
            type Chunks = Cons<type_list![$($item),*], Rest::Chunks>;
        }
        chunked!(@shorter $($item)*);
    };
    (@shorter) => {};
    (@shorter $dropped:ident $($item:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($item),*> Chunked for type_list![$($item),*] {
            type Chunks = Cons<Self, Nil>;
        }
        chunked!(@shorter $($item)*);
    };
}

chunked!(A B C D E F G H I J K L M N O P);
