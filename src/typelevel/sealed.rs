//! Supertraits that keep other crates from implementing the operations for types of their own.
//!
//! A trait with a parameter needs a seal on that too: another crate may implement `Trait<Theirs>` for our types.

use typenum::{U0, UInt};

use super::{Cons, Nil, StaticPerm};

#[diagnostic::on_unimplemented(message = "`{Self}` is not a type list")]
pub trait List {}

impl List for Nil {}
impl<Head, Tail> List for Cons<Head, Tail> {}

#[diagnostic::on_unimplemented(message = "`{Other}` is not a type list")]
pub trait Lists<Other> {}

#[diagnostic::do_not_recommend]
impl<A: List, B: List> Lists<B> for A {}

#[diagnostic::on_unimplemented(message = "`{K}` is not a typenum natural")]
pub trait Natural<K> {}

impl<P> Natural<U0> for P {}
impl<P, Upper, Lowest> Natural<UInt<Upper, Lowest>> for P {}

#[diagnostic::on_unimplemented(message = "`{Moves}` is not a type list")]
pub trait PermAndList<Moves> {}

#[diagnostic::do_not_recommend]
impl<P: StaticPerm, Moves: List> PermAndList<Moves> for P {}
