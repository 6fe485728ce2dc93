fn list<const N: usize>() {
    permtype::PermOf::<N>::all();
}

fn arrange<const N: usize>(items: [u8; N]) {
    permtype::permutations(items);
}

fn main() {}
