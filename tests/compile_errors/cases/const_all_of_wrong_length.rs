const ALL: [permtype::IndicesOf<4>; 23] = permtype::Indices::const_all();

fn main() {}
