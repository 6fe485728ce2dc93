use permtype::typelevel::{Visit, for_each_type};

struct Copies;

impl<T: Copy> Visit<T> for Copies {
    fn visit(&mut self) {}
}

struct Bytes;

impl Visit<u8> for Bytes {
    fn visit(&mut self) {}
}

fn main() {
    for_each_type::<(u8, char)>(&mut Bytes);
    for_each_type::<u8>(&mut Copies);
}
