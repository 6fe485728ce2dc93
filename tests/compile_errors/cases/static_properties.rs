use permtype::{perm_type, typelevel::checks::*};

fn rotate<P: Even>() {}
fn reflect<P: Odd>() {}
fn swap<P: Involution>() {}
fn derange<P: Derangement>() {}
fn reach<P: MemberOf<(perm_type![1, 2, 0],)>>() {}

fn main() {
    rotate::<perm_type![1, 0, 2]>();
    reflect::<perm_type![1, 2, 0]>();
    swap::<perm_type![1, 2, 0]>();
    derange::<perm_type![1, 0, 2]>();
    reach::<perm_type![1, 0, 2]>();
    reach::<perm_type![1, 0]>();
}
