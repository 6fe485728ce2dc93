//! Prints the solutions of Instant Insanity that the compiler found, or solves cubes given as arguments.
//!
//! To have the compiler solve your own cubes, build with them in the environment variable `CUBES`.

use std::{
    collections::BTreeSet,
    env,
    io::{self, IsTerminal, Write},
    process::ExitCode,
};

use clap::{Command, arg};
use permtype::{
    instant_insanity::{Pile, Piles, SolutionCount, Solutions},
    puzzle,
    typenum::Unsigned,
};

const CUBES: &str = match option_env!("CUBES") {
    Some(cubes) if !cubes.is_empty() => cubes,
    _ => "BGWGBR WGBWRR GWRBRR BRGGWW",
};

const COUNT: u64 = SolutionCount::<puzzle!(CUBES)>::U64;

/// The compiler counts any number of solutions, but lists only this many in good time.
const IS_LISTED: bool = COUNT <= 750;

/// A background from the terminal's 256 colours.
fn background(letter: u8) -> u8 {
    match letter {
        b'B' => 33,
        b'G' => 40,
        b'O' => 208,
        b'P' => 171,
        b'R' => 196,
        b'W' => 231,
        b'Y' => 226,
        other => 70 + (other - b'A') * 6,
    }
}

/// One face, in colour on a terminal. A space stands for no face.
fn face(letter: u8) -> String {
    let in_colour =
        io::stdout().is_terminal() && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    match letter {
        b' ' => "   ".into(),
        _ if in_colour => format!("\x1b[30;48;5;{}m {} \x1b[0m", background(letter), char::from(letter)),
        _ => format!("[{}]", char::from(letter)),
    }
}

/// Each cube as a cross: its up face, then its front, right, back and left, then its down face.
fn draw_unfolded(out: &mut impl Write, puzzle: &Pile) -> io::Result<()> {
    let cross = |&[up, front, right, back, left, down]: &[u8; 6]| {
        [[up, b' ', b' ', b' '], [front, right, back, left], [down, b' ', b' ', b' ']]
    };
    for cubes in puzzle.cubes().chunks(5) {
        for row in 0..3 {
            let crosses: Vec<_> = cubes.iter().map(|cube| cross(cube)[row].map(face).concat()).collect();
            writeln!(out, "  {}", crosses.join("   ").trim_end())?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn draw_sides(out: &mut impl Write, pile: &Pile) -> io::Result<()> {
    writeln!(
        out,
        "\nThe four sides of the first pile. No column has a colour twice:\n\n  front  right  back   left"
    )?;
    for cube in pile.cubes() {
        writeln!(out, "   {}", cube[1..5].iter().copied().map(face).collect::<Vec<_>>().join("    "))?;
    }
    Ok(())
}

fn report(puzzle: &Pile, solver: &str, piles: impl IntoIterator<Item = Pile>) -> io::Result<()> {
    let mut out = io::stdout().lock();
    writeln!(out, "Instant Insanity: stack these cubes so that no side of the pile shows a colour twice.")?;
    writeln!(out, "Each cube is drawn unfolded, with a letter for each colour.\n")?;
    draw_unfolded(&mut out, puzzle)?;
    writeln!(out, "{solver} Each line is a pile, and each word in it a cube as it is turned.")?;
    writeln!(out, "Faces are up, front, right, back, left, down.\n")?;
    let (mut count, mut first) = (0u64, None);
    for pile in piles {
        writeln!(out, "  {pile}")?;
        count += 1;
        first.get_or_insert(pile);
    }
    let Some(first) = first else { return writeln!(out, "No solutions.") };
    writeln!(out, "\n{count} solution{}.", if count == 1 { "" } else { "s" })?;
    draw_sides(&mut out, &first)
}

/// Reports what the compiler found, once the run-time solver has found the same.
fn report_compiled() -> io::Result<()> {
    let puzzle: Pile = CUBES.parse().map_err(io::Error::other)?;
    let piles = Solutions::<puzzle!(if IS_LISTED { CUBES } else { "" })>::to_vec();
    let agree = puzzle.solutions().count() as u64 == COUNT
        && (!IS_LISTED || BTreeSet::from_iter(puzzle.solutions()) == BTreeSet::from_iter(piles.clone()));
    if !agree {
        Err(io::Error::other("the compiler and the run-time solver disagree"))
    } else if IS_LISTED {
        report(&puzzle, "Solved by the compiler, and checked at run time.", piles)
    } else {
        report(&puzzle, "Counted by the compiler, and listed at run time.", puzzle.solutions())
    }
}

fn main() -> ExitCode {
    let args = Command::new("instant_insanity")
        .about("Stacks cubes so that no side shows a colour twice. With no cubes, shows the classic puzzle")
        .after_help(
            "To have the compiler solve up to six cubes: CUBES=\"…\" cargo run --example instant_insanity",
        )
        .arg(arg!([CUBES] ... "Six letters each: up, front, right, back, left, down"))
        .get_matches();
    let cubes = args.get_many::<String>("CUBES").map(|cubes| cubes.cloned().collect::<Vec<_>>().join(" "));
    let printed = match cubes.map(|text| text.parse::<Pile>()) {
        None => report_compiled(),
        Some(Ok(puzzle)) => report(&puzzle, "Solved by the run-time solver.", puzzle.solutions()),
        Some(Err(error)) => Err(io::Error::other(error)),
    };
    match printed {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
