//! One generic `permute` on a tensor whose shape is in its type, checked against ndarray for all 24 orders of four
//! axes, or for the order given as arguments. With named axes, the compiler also infers the permutation.

use std::{marker::PhantomData, process::ExitCode};

use clap::{Command, arg};
use ndarray::ArrayD;
use permtype::{
    Const, IndicesOf, for_each_perm_type, perm_type,
    typelevel::{
        Inverse, Permuted, Reorder, StaticPerm, Visit, for_each_type,
        ops::{Invert, Permutable, PermuteList, VisitEach},
    },
    with_perm_type,
};

/// Reads the numbers out of a shape such as `(Const<2>, Const<3>)`.
struct Lengths(Vec<usize>);

impl<const LENGTH: usize> Visit<Const<LENGTH>> for Lengths {
    fn visit(&mut self) {
        self.0.push(LENGTH);
    }
}

fn lengths<S>() -> Vec<usize>
where
    Lengths: VisitEach<S>,
{
    let mut lengths = Lengths(Vec::new());
    for_each_type::<S>(&mut lengths);
    lengths.0
}

/// Values in row-major order.
struct Tensor<S> {
    values: Vec<u32>,
    lengths: Vec<usize>,
    shape: PhantomData<S>,
}

impl<S> Tensor<S> {
    fn counting() -> Self
    where
        Lengths: VisitEach<S>,
    {
        let lengths = lengths::<S>();
        Self { values: (0..).take(lengths.iter().product()).collect(), lengths, shape: PhantomData }
    }

    /// Axis `i` of the result is axis `p[i]` of this tensor. The compiler works out the new shape.
    fn permute<P: StaticPerm>(&self) -> Tensor<Permuted<P, S>>
    where
        S: PermuteList<P>,
    {
        let mut sources = vec![0];
        for axis in P::INDICES.entries() {
            let (length, stride) = (self.lengths[axis], self.lengths[axis + 1..].iter().product::<usize>());
            sources =
                sources.iter().flat_map(|start| (0..length).map(move |step| start + step * stride)).collect();
        }
        Tensor {
            values: sources.into_iter().map(|source| self.values[source]).collect(),
            lengths: P::INDICES.entries().map(|axis| self.lengths[axis]).collect(),
            shape: PhantomData,
        }
    }

    /// `Permutable` tells the compiler that this ends at the shape that it started from.
    fn there_and_back<P: Invert>(&self) -> Self
    where
        S: Permutable<P>,
    {
        self.permute::<P>().permute::<Inverse<P>>()
    }

    /// An array of the shape that is in the type.
    fn to_ndarray(&self) -> ArrayD<u32>
    where
        Lengths: VisitEach<S>,
    {
        ArrayD::from_shape_vec(lengths::<S>(), self.values.clone()).expect("there is one value per place")
    }
}

type ChannelsFirst = (Const<2>, Const<3>, Const<4>, Const<5>);
type ChannelsLast = (Const<2>, Const<4>, Const<5>, Const<3>);

/// Compares `permute` with ndarray.
fn check<P: Invert>(tensor: &Tensor<ChannelsFirst>)
where
    ChannelsFirst: Permutable<P>,
    Lengths: VisitEach<Permuted<P, ChannelsFirst>> + VisitEach<ChannelsFirst>,
{
    let ours = tensor.permute::<P>().to_ndarray();
    assert_eq!(ours, tensor.to_ndarray().permuted_axes(Vec::<usize>::from(P::INDICES)));
    assert_eq!(tensor.there_and_back::<P>().values, tensor.values);
    println!("axes {} give shape {:?}", P::INDICES, ours.shape());
}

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

impl<Names: Copy, S> Named<Names, S> {
    /// Puts the axes in the order that the caller's type names. Nobody writes `P` down.
    fn arranged<NewNames, P: StaticPerm>(&self) -> Named<NewNames, Permuted<P, S>>
    where
        Names: Reorder<NewNames, P>,
        S: PermuteList<P>,
    {
        Named { names: self.names.reorder(), tensor: self.tensor.permute::<P>() }
    }
}

fn show_everything(images: &Tensor<ChannelsFirst>) {
    // Any other shape on the left would not compile.
    let channels_last: Tensor<ChannelsLast> = images.permute::<perm_type![0, 2, 3, 1]>();
    println!("channels last starts {:?}", &channels_last.values[..6]);

    let named = Named { names: (Batch, Channel, Height, Width), tensor: Tensor::<ChannelsFirst>::counting() };
    let by_name: Named<(Batch, Height, Width, Channel), ChannelsLast> = named.arranged();
    assert_eq!(by_name.tensor.values, channels_last.values);
    println!("{:?} to {:?} is the same permutation", named.names, by_name.names);

    for_each_perm_type!(P: 4 => check::<P>(images));
    println!("all 24 orders agree with ndarray");
}

fn main() -> ExitCode {
    let args = Command::new("tensor_axes")
        .about("Permutes the axes of a 2x3x4x5 tensor. With no axes, tries every order")
        .arg(arg!([AXES] ... "The axes 0 to 3 in their new order, such as 0 2 3 1"))
        .get_matches();
    let axes = args.get_many::<String>("AXES").map(|axes| axes.cloned().collect::<Vec<_>>().join(" "));
    let images = Tensor::<ChannelsFirst>::counting();
    match axes.map(|text| text.parse::<IndicesOf<4>>()) {
        None => show_everything(&images),
        Some(Ok(axes)) => with_perm_type!(axes, P: 4 => check::<P>(&images)),
        Some(Err(error)) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
