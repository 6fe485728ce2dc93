use permtype::{perm_type, typelevel::{Compose, StaticPerm}};

fn main() {
    let _ = <Compose<perm_type![1, 0], perm_type![0, 2, 1]> as StaticPerm>::VALUE;
}
