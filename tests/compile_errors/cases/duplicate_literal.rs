fn main() {
    let _ = permtype::perm![0, 0, 1];
    let _ = permtype::indices![0, 3, 1];
}
