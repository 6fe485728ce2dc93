use permtype::perm;

fn main() {
    let _ = perm![1, 0].apply([1, 2, 3]);
    let _ = permtype::IndicesOf::<2>::try_from([0u8, 1, 2]);
}
