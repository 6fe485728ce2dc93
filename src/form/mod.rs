//! What the forms share. Each operation is written once, in a macro for all the forms that it suits.
//!
//! They are macros because the methods have to be inherent, so that a user imports nothing. A form supplies the
//! few private methods that its macros name, and its own code where that is faster. The table in
//! `tests/vocabulary/table.rs` says which form has what, and does not compile if one is missing.
//!
//! | File | `Perm` | `Indices` | `DynPerm` | `Arrangement`, `Combination` |
//! |---|---|---|---|---|
//! | `reading` | yes | yes | yes | yes |
//! | `positions`, `stretch` | yes | yes | yes | `Arrangement` |
//! | `fixed`, `convert`, `const_fixed` | yes | yes | | yes |
//! | `permutation`, `permutation_trait` | yes | yes | yes | |
//! | `fixed_permutation`, `const_permutation`, `operators` | yes | yes | | |
//! | `lexicographic` | | yes | | yes |
//! | `choice` | | | | yes |

pub(crate) mod choice;
pub(crate) mod const_fixed;
pub(crate) mod const_permutation;
pub(crate) mod convert;
pub(crate) mod fixed;
pub(crate) mod fixed_permutation;
pub(crate) mod lexicographic;
pub(crate) mod operators;
pub(crate) mod permutation;
pub(crate) mod permutation_trait;
pub(crate) mod positions;
pub(crate) mod reading;
pub(crate) mod stretch;
