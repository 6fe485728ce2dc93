fn recurse<N: permtype::Size>(p: permtype::Perm<N>) {
    p.extract();
}

fn main() {}
