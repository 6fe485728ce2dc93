//! Supertraits that keep other crates from implementing the operations for types of their own.

use typenum::{U0, UInt};

use super::{Cons, Nil};

#[diagnostic::on_unimplemented(message = "`{Self}` is not a type list")]
pub trait List {}

impl List for Nil {}
impl<Head, Tail> List for Cons<Head, Tail> {}

#[diagnostic::on_unimplemented(message = "`{K}` is not a typenum natural")]
pub trait Exponent<K> {}

impl<P> Exponent<U0> for P {}
impl<P, Upper, Lowest> Exponent<UInt<Upper, Lowest>> for P {}
