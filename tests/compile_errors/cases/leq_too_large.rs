use permtype::{Leq, typenum::{U3, U4}};

fn main() {
    let _ = Leq::<U3>::of::<U4>();
}
