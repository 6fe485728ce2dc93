//! Lists every way to write a number as a product of factors above 1.

use std::{
    error::Error,
    io::{self, BufWriter, Write},
    process::ExitCode,
};

use clap::{ArgMatches, Command, arg, value_parser};
use itertools::Itertools;
use permtype::multiset::{divisors, factorizations};

fn run(args: &ArgMatches) -> Result<(), Box<dyn Error>> {
    let n = *args.get_one::<u64>("N").expect("it has a default");
    let mut listing = factorizations(n)?;
    if let Some(&factors) = args.get_one("factors") {
        listing = listing.with_blocks(factors);
    }
    let mut out = BufWriter::new(io::stdout().lock());
    writeln!(out, "divisors: {}\nfactorizations: {}", divisors(n)?.total()?, listing.total()?)?;
    while !args.get_flag("count")
        && let Some(factors) = listing.next_ref()
    {
        match factors {
            [] => writeln!(out, "{n} = the empty product")?,
            _ => writeln!(out, "{n} = {}", factors.iter().format(" * "))?,
        }
    }
    Ok(out.flush()?)
}

fn main() -> ExitCode {
    let args = Command::new("factorizations")
        .about("Lists every way to write N as a product of factors above 1")
        .allow_negative_numbers(true)
        .arg(arg!([N] "A positive number below 2^64").value_parser(value_parser!(u64)).default_value("360"))
        .arg(arg!(--factors <K> "Only products of exactly K factors").value_parser(value_parser!(usize)))
        .arg(arg!(--count "Count them without listing them"))
        .get_matches();
    match run(&args) {
        Err(error)
            if error
                .downcast_ref()
                .is_none_or(|error: &io::Error| error.kind() != io::ErrorKind::BrokenPipe) =>
        {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
