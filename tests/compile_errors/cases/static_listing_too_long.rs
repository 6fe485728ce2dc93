use permtype::{typelevel::*, typenum::*};

fn main() {
    let _: Orderings<(u8, u16, u32, u64, i8, i16, i32)>;
    let _: Choices<AllPerms<U4>, U3>;
    let _: Choices<AllPerms<U4>, U12>;
    let _: Pairs<(u8, u16), u8>;
    let _: ToTuple<AllPerms<U4>>;
}
