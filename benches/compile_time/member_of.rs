//! Membership in the symmetric group of eight items, from a swap and a cycle.

use permtype::{perm_type, typelevel::checks::MemberOf};

fn reachable<P: MemberOf<(perm_type![1, 0, 2, 3, 4, 5, 6, 7], perm_type![1, 2, 3, 4, 5, 6, 7, 0])>>() {}

fn main() {
    reachable::<perm_type![7, 6, 5, 4, 3, 2, 1, 0]>();
}
