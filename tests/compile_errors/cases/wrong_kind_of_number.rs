use permtype::IndicesOf;

fn main() {
    let _ = IndicesOf::<2>::sorting_floats([2u8, 1]);
    let _ = permtype::CombinationOf::<2, 3>::from_unsorted([2.0f64, 1.0]);
}
