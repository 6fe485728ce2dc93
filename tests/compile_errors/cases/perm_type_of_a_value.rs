use permtype::{for_each_perm_type, perm, with_perm_type};

fn main() {
    with_perm_type!(perm![1, 0], P: 3 => size_of::<P>());
    for_each_perm_type!(P: 6 => size_of::<P>());
}
