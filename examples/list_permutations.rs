//! Streams permutations in lexicographic order, as text or raw rows, in constant memory.

use std::{
    error::Error,
    io::{self, BufWriter, IsTerminal, Write},
    ops::{ControlFlow, Range},
    process::ExitCode,
    time::{Duration, Instant},
};

use clap::{ArgMatches, Command, arg, value_parser};
use indicatif::{ProgressBar, ProgressStyle};
use permtype::{
    Size,
    bulk::{self, Backend},
    factorial, shard, with_size,
};

fn command() -> Command {
    Command::new("list_permutations")
        .about("Lists the permutations of 0..N in lexicographic order, one a line")
        .allow_negative_numbers(true)
        .arg(arg!(<N> "The number of items, from 0 to 64").value_parser(value_parser!(usize)))
        .arg(
            arg!([START] "The index of the first permutation")
                .value_parser(value_parser!(u128))
                .default_value("0"),
        )
        .arg(arg!([COUNT] "How many to list [default: all the rest]").value_parser(value_parser!(u128)))
        .arg(arg!(--shard <"I/K"> "List only piece I (from 0) of K even pieces").value_parser(parse_shard))
        .arg(arg!(--raw "Write N bytes a row, with nothing between rows"))
        .arg(
            arg!(--backend <NAME> "The instruction set to use [default: the best]")
                .value_parser(parse_backend),
        )
}

fn parse_shard(text: &str) -> Result<(u64, u64), &'static str> {
    let numbers = text.split_once('/').and_then(|(i, k)| i.trim().parse().ok().zip(k.trim().parse().ok()));
    numbers.ok_or("expected two whole numbers, as in 0/4")
}

fn parse_backend(name: &str) -> Result<Backend, String> {
    name.parse().map_err(|_| format!("this CPU runs {:?}", Backend::available().collect::<Vec<_>>()))
}

fn requested_range(args: &ArgMatches, n: usize) -> Result<Range<u128>, Box<dyn Error>> {
    let start = *args.get_one::<u128>("START").expect("it has a default");
    let (count, piece, total) =
        (args.get_one::<u128>("COUNT"), args.get_one::<(u64, u64)>("shard"), factorial(n).ok());
    let end = match (count, total) {
        (Some(&count), _) => start.checked_add(count).ok_or("START + COUNT overflows a u128")?,
        (None, Some(total)) if start >= total => {
            return Err(format!("START {start} is not below {n}! = {total}").into());
        }
        (None, Some(total)) => total,
        (None, None) if piece.is_some() => return Err("above N = 34, --shard needs a COUNT".into()),
        (None, None) => u128::MAX,
    };
    // Checked here so that every shard of a bad range fails, not only the last.
    if let Some(total) = total.filter(|&total| end > total) {
        return Err(format!("the range {start}..{end} runs past the end: {n}! = {total}").into());
    }
    Ok(piece.map_or(Ok(start..end), |&(i, k)| shard(start..end, i, k))?)
}

/// Receives the bytes of a block and its number of rows.
type Sink<'a> = &'a mut dyn FnMut(&[u8], usize) -> io::Result<()>;

/// Returns the error that stopped the sink, if any.
type Sweep = fn(Backend, Range<u128>, Sink) -> Result<Option<io::Error>, permtype::Error>;

fn sweep<N: Size>(
    backend: Backend,
    range: Range<u128>,
    sink: Sink,
) -> Result<Option<io::Error>, permtype::Error> {
    let outcome = backend.try_for_each_block::<N, _>(range, |block| {
        sink(bulk::as_bytes(block), block.len()).map_or_else(ControlFlow::Break, ControlFlow::Continue)
    });
    outcome.map(ControlFlow::break_value)
}

fn format_rows(bytes: &[u8], rows: usize, text: &mut Vec<u8>) {
    let n = bytes.len() / rows;
    text.clear();
    for row in 0..rows {
        for &entry in &bytes[row * n..][..n] {
            if entry >= 10 {
                text.push(b'0' + entry / 10);
            }
            text.extend([b'0' + entry % 10, b' ']);
        }
        text.pop_if(|last| *last == b' ');
        text.push(b'\n');
    }
}

fn progress_bar(rows: u128) -> ProgressBar {
    let template = match u64::try_from(rows) {
        Ok(_) => "{wide_bar} {percent}% {human_pos} rows, {eta} left",
        Err(_) => "{spinner} {human_pos} rows",
    };
    let style = ProgressStyle::with_template(template).expect("the templates are valid");
    ProgressBar::new(rows.try_into().unwrap_or(u64::MAX)).with_style(style)
}

fn run(args: &ArgMatches) -> Result<(), Box<dyn Error>> {
    let n = *args.get_one::<usize>("N").expect("it is required");
    let sweep = with_size!(n, N => sweep::<N> as Sweep)?;
    let range = requested_range(args, n)?;
    let (raw, backend) = (args.get_flag("raw"), args.get_one("backend").copied().unwrap_or_default());

    // A bar would only garble rows that go to the same terminal.
    let wants_bar = io::stderr().is_terminal() && !io::stdout().is_terminal();
    let (total, started, mut bar, mut done) = (range.end - range.start, Instant::now(), None, 0);
    let (mut out, mut text) = (BufWriter::with_capacity(1 << 16, io::stdout().lock()), Vec::new());
    let failure = sweep(backend, range, &mut |bytes, rows| {
        done += rows as u64;
        if wants_bar && started.elapsed() > Duration::from_millis(500) {
            bar.get_or_insert_with(|| progress_bar(total)).set_position(done);
        }
        if raw {
            return out.write_all(bytes);
        }
        format_rows(bytes, rows, &mut text);
        out.write_all(&text)
    })?;
    bar.inspect(ProgressBar::finish_and_clear);
    match failure.or_else(|| out.flush().err()) {
        Some(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    let Err(error) = run(&command().get_matches()) else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}
