//! Static permutations of rank 20, lists of about a thousand types, and a group of 128.

use itertools::Itertools;
use permtype::{
    perm_type, type_list,
    typelevel::{checks::MemberOf, ops::PermIndex, *},
    typenum::*,
};
use static_assertions::assert_type_eq_all;

use crate::checks::*;

#[test]
fn samples_to_rank_20() {
    check_samples! {
        [11, 7, 8, 9, 10, 3, 5, 1, 4, 2, 0, 6]
        [0, 10, 12, 1, 2, 9, 15, 4, 14, 6, 11, 3, 8, 5, 13, 7]
        [14, 15, 2, 5, 1, 0, 13, 7, 3, 9, 12, 8, 6, 11, 4, 10]
        [17, 18, 13, 7, 10, 15, 0, 4, 9, 14, 2, 5, 1, 8, 6, 16, 11, 12, 19, 3]
    }
}

#[test]
fn generators_give_each_product_once() {
    check_generated::<type_list![perm_type![1, 2, 0, 3, 4], perm_type![1, 2, 3, 4, 0], Identity<U5>]>(60);
    check_generated::<type_list![perm_type![1, 2, 0, 4, 5, 6, 3, 8, 9, 10, 11, 7]]>(60);
}

assert_type_eq_all!(LengthOf<AllPerms<U6>>, U720);
assert_type_eq_all!(
    LengthOf<Concat<AllPerms<U6>, Concat<AllPerms<U5>, Concat<AllPerms<U5>, Alternating>>>>,
    U1020
);

struct Index;

impl<P: PermIndex> TypeFn<P> for Index {
    type Output = IndexOf<P>;
}

assert_type_eq_all!(At<Reversed<AllPerms<U6>>, U719>, Identity<U6>);
assert_type_eq_all!(
    LengthOf<
        Generated<
            type_list![
                perm_type![2, 3, 1, 0, 4, 5, 6, 7],
                perm_type![1, 0, 2, 3, 4, 5, 6, 7],
                perm_type![4, 5, 6, 7, 0, 1, 2, 3]
            ],
        >,
    >,
    U128
);
assert_type_eq_all!(Sorted<Map<Index, Map<Inverted, Alternating>>>, Map<Index, Alternating>);

type Upto<Count> = Filter<Below<Count>, Reversed<Countdown<Alternating>>>;

struct Below<Bound>(Bound);

impl<Number: IsLess<Bound>, Bound> TypeFn<Number> for Below<Bound> {
    type Output = Le<Number, Bound>;
}

#[test]
fn the_longest_listings() {
    assert_eq!(rows::<Orderings<Upto<U6>>>(), (0..6).permutations(6).collect_vec());
    assert_eq!(rows::<Choices<Upto<U12>, U6>>(), (0..12).combinations(6).collect_vec());
    assert_type_eq_all!(LengthOf<Choices<Upto<U45>, U2>>, LengthOf<Choices<Upto<U45>, U43>>, U990);
    assert_type_eq_all!(LengthOf<Choices<Upto<U19>, U3>>, U969);
    assert_type_eq_all!(LengthOf<Pairs<Upto<U40>, Upto<U25>>>, U1000);
}

#[test]
fn members_of_large_groups() {
    type M12 = (
        perm_type![1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0, 11],
        perm_type![0, 1, 6, 9, 5, 3, 10, 2, 8, 4, 7, 11],
        perm_type![11, 10, 5, 7, 8, 2, 9, 3, 4, 6, 1, 0],
    );
    type Swap = perm_type![1, 0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    type Member = Compose<At<M12, U2>, Compose<At<M12, U0>, At<M12, U1>>>;
    assert!(meets!(Member: MemberOf<M12>) && !meets!(Compose<Member, Swap>: MemberOf<M12>));
    assert!(meets!(Member: MemberOf<(Swap, perm_type![1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0])>));
}
