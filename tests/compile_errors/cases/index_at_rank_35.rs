fn main() {
    let _ = permtype::PermOf::<35>::identity().index();
}
