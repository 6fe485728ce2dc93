use permtype::{indices, perm};

fn main() {
    let _ = perm![1, 0].compose(perm![0, 2, 1]);
    let _ = indices![1, 0] * indices![0, 2, 1];
}
