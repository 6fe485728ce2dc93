use permtype::{perm_type, typelevel::StaticPerm};

fn main() {
    let _ = <perm_type![1, 2] as StaticPerm>::VALUE;
}
