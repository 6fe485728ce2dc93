use permtype::typelevel::Reorder;

fn main() {
    let _: (char, u8, i8) = (1u8, true, 'c').reorder();
}
