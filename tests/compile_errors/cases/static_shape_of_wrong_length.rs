use permtype::{Const, perm_type, typelevel::{ops::*, *}};

fn there_and_back<P: Invert, S: Permutable<P>>() {}
fn twice<A: ComposeWith<B>, B, S: PermutableTwice<A, B>>() {}
fn step<P: Reversible>() {}

fn main() {
    let _: Permuted<perm_type![1, 0], (Const<2>, Const<3>, Const<4>)>;
    there_and_back::<perm_type![1, 0], (u8,)>();
    twice::<perm_type![1, 0], perm_type![1, 0], (u8,)>();
    step::<u8>();
}
