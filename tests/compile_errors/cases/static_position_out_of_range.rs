use permtype::{Empty, Insert, typelevel::StaticPerm, typenum::{U0, U2}};

fn main() {
    let _ = <Insert<U2, Insert<U0, Empty>> as StaticPerm>::VALUE;
}
