use permtype::{perm_type, type_list, typelevel::*, typenum::{U0, U2}};

fn f0<P: StaticPerm>(_: &Inverse<P>) {}
fn f1<P: StaticPerm>(_: &ToList<P>) {}
fn f2<P: StaticPerm>(_: &IndexOf<P>) {}
fn f3<P: StaticPerm>(_: &Power<P, U2>) {}
fn f4<P: StaticPerm>(_: &OrderOf<P>) {}
fn f5<P: StaticPerm>(_: &CycleType<P>) {}
fn f6<P: StaticPerm>(_: &Identity<P::Rank>) {}
fn f7<P: StaticPerm>(_: &AllPerms<P::Rank>) {}
fn f8<P: StaticPerm>(_: &Nth<P::Rank, U0>) {}
fn f9<P: StaticPerm>(_: &Permuted<P, type_list![u8]>) {}
fn f10<P: StaticPerm, Q: StaticPerm<Rank = P::Rank>>(_: &Compose<P, Q>) {}
fn f11<Q: StaticPerm>(_: &Compose<perm_type![0], Q>) {}
fn f12<I>(_: &Nth<U2, I>) {}
fn f13<K>(_: &Power<perm_type![0], K>) {}
fn f14<I>(_: &At<type_list![u8], I>) {}
fn f15<L>(_: &Permuted<perm_type![0], L>) {}
fn f16<L>(_: &FromList<L>) {}
fn f17<L>(_: &LengthOf<L>) {}
fn f18<L>(_: &At<L, U0>) {}
fn f19<L>(_: &Concat<L, Nil>) {}
fn f20<L>(_: &Reversed<L>) {}
fn f21<L>(_: &Sorted<L>) {}
fn f22<L>(_: &Sorting<L>) {}
fn f23<L>(_: &Generated<L>) {}
fn f24<F, L>(_: &Map<F, L>) {}
fn f25<F, L>(_: &FlatMap<F, L>) {}
fn f26<F, L>(_: &Filter<F, L>) {}
fn f27<F, L>(_: &All<F, L>) {}
fn f28<F, L>(_: &Any<F, L>) {}
fn f29<F, L>(_: &Fold<F, (), L>) {}
fn f30<L>(_: &Orderings<L>) {}
fn f31<L>(_: &Choices<L, U2>) {}
fn f32<L>(_: &Pairs<L, Nil>) {}
fn f33<L>(_: &FromTuple<L>) {}
fn f34<L>(_: &ToTuple<L>) {}
fn f35<P: StaticPerm>(_: &Permuted<P, (u8,)>) {}
fn f36<L>(list: &mut L) { for_each_type::<L>(list) }

fn main() {}
