use permtype::{perm_type, typelevel::checks::MemberOf};

type Swap = perm_type![1, 0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
type Turn = perm_type![1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 0];

fn reachable<P: MemberOf<(Swap, Turn)>>() {}

fn main() {
    reachable::<Swap>();
}
