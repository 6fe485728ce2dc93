use permtype::{perm_type, typelevel::StaticPerm};

fn main() {
    let _ = <perm_type![0, 0, 1] as StaticPerm>::VALUE;
}
