//! One generic `permute` on a tensor whose shape is in its type, checked against ndarray for all 24
//! orders of four axes. With named axes, the compiler also infers the permutation.

use std::marker::PhantomData;

use ndarray::ArrayD;
use permtype::{
    perm_type, type_list,
    typelevel::{AllPerms, Cons, Nil, Permuted, Reorder, StaticPerm, ops::PermuteList},
    typenum::{U2, U3, U4, U5, Unsigned},
};

/// A type list of axis lengths.
trait Shape {
    fn lengths() -> Vec<usize>;
}

impl Shape for Nil {
    fn lengths() -> Vec<usize> {
        Vec::new()
    }
}

impl<Length: Unsigned, Rest: Shape> Shape for Cons<Length, Rest> {
    fn lengths() -> Vec<usize> {
        [vec![Length::USIZE], Rest::lengths()].concat()
    }
}

/// Values in row-major order.
struct Tensor<S> {
    values: Vec<u32>,
    shape: PhantomData<S>,
}

impl<S: Shape> Tensor<S> {
    fn counting() -> Self {
        Self { values: (0..).take(S::lengths().iter().product()).collect(), shape: PhantomData }
    }

    /// Axis `i` of the result is axis `p[i]` of this tensor. The compiler works out the new shape.
    fn permute<P: StaticPerm>(&self) -> Tensor<Permuted<P, S>>
    where
        S: PermuteList<P>,
    {
        let lengths = S::lengths();
        let mut sources = vec![0];
        for axis in P::INDICES.into_iter().map(usize::from) {
            let (length, stride) = (lengths[axis], lengths[axis + 1..].iter().product::<usize>());
            sources =
                sources.iter().flat_map(|start| (0..length).map(move |step| start + step * stride)).collect();
        }
        Tensor { values: sources.into_iter().map(|source| self.values[source]).collect(), shape: PhantomData }
    }

    fn to_ndarray(&self) -> ArrayD<u32> {
        ArrayD::from_shape_vec(S::lengths(), self.values.clone()).expect("there is one value per place")
    }
}

/// Compares `permute` with ndarray for each permutation in a type list, and counts them.
trait CheckEach<S> {
    fn check(tensor: &Tensor<S>) -> usize;
}

impl<S> CheckEach<S> for Nil {
    fn check(_: &Tensor<S>) -> usize {
        0
    }
}

impl<P: StaticPerm, Rest: CheckEach<S>, S: Shape + PermuteList<P, Output: Shape>> CheckEach<S>
    for Cons<P, Rest>
{
    fn check(tensor: &Tensor<S>) -> usize {
        let ours = tensor.permute::<P>().to_ndarray();
        assert_eq!(ours, tensor.to_ndarray().permuted_axes(Vec::<usize>::from(P::INDICES)));
        println!("axes {} give shape {:?}", P::INDICES, ours.shape());
        1 + Rest::check(tensor)
    }
}

type ChannelsFirst = type_list![U2, U3, U4, U5];
type ChannelsLast = type_list![U2, U4, U5, U3];

#[derive(Clone, Copy, Debug)]
struct Batch;
#[derive(Clone, Copy, Debug)]
struct Channel;
#[derive(Clone, Copy, Debug)]
struct Height;
#[derive(Clone, Copy, Debug)]
struct Width;

/// A tensor with a tuple of names for its axes.
struct Named<Names, S> {
    names: Names,
    tensor: Tensor<S>,
}

impl<Names: Copy, S: Shape> Named<Names, S> {
    /// Puts the axes in the order that the caller's type names. Nobody writes `P` down.
    fn arranged<NewNames, P: StaticPerm>(&self) -> Named<NewNames, Permuted<P, S>>
    where
        Names: Reorder<NewNames, P>,
        S: PermuteList<P>,
    {
        Named { names: self.names.reorder(), tensor: self.tensor.permute::<P>() }
    }
}

fn main() {
    let images = Tensor::<ChannelsFirst>::counting();

    // Any other shape on the left would not compile.
    let channels_last: Tensor<ChannelsLast> = images.permute::<perm_type![0, 2, 3, 1]>();
    println!("channels last starts {:?}", &channels_last.values[..6]);

    let named = Named { names: (Batch, Channel, Height, Width), tensor: Tensor::<ChannelsFirst>::counting() };
    let by_name: Named<(Batch, Height, Width, Channel), ChannelsLast> = named.arranged();
    assert_eq!(by_name.tensor.values, channels_last.values);
    println!("{:?} to {:?} is the same permutation", named.names, by_name.names);

    println!("all {} orders agree with ndarray", AllPerms::<U4>::check(&images));
}
