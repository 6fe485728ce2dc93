fn main() {
    let _ = permtype::Perm::empty().extract();
}
