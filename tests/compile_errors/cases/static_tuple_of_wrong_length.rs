use permtype::{perm_type, typelevel::StaticPerm};

fn main() {
    let _ = <perm_type![1, 0]>::apply((1, 2, 3));
}
