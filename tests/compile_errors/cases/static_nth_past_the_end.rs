use permtype::{typelevel::{Nth, StaticPerm}, typenum::{U3, U6}};

fn main() {
    let _ = <Nth<U3, U6> as StaticPerm>::VALUE;
}
