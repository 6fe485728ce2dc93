//! Solves the 2x2x2 cube in the fewest face turns, from a table indexed by the members of its group.

use std::{
    env,
    error::Error,
    fmt::Write as _,
    io::{self, IsTerminal, Write},
    process::ExitCode,
    sync::atomic::{AtomicU8, Ordering::Relaxed},
    thread,
};

use clap::{Command, arg};
use indicatif::{ProgressBar, ProgressStyle};
use permtype::{Indices, IndicesOf, group::GroupOf};

/// Where each of the 24 stickers has come from. Face `f` has stickers `4 * f` to `4 * f + 3`, in reading order.
type Position = IndicesOf<24>;
type Vector = [i32; 3];

const FACES: &str = "URFDLB";

/// For each face, seen from outside as it is drawn: the directions out, right and down.
const FRAMES: [[Vector; 3]; 6] = [
    [[0, 1, 0], [1, 0, 0], [0, 0, 1]],
    [[1, 0, 0], [0, 0, -1], [0, -1, 0]],
    [[0, 0, 1], [1, 0, 0], [0, -1, 0]],
    [[0, -1, 0], [1, 0, 0], [0, 0, -1]],
    [[-1, 0, 0], [0, 0, 1], [0, -1, 0]],
    [[0, 0, -1], [-1, 0, 0], [0, -1, 0]],
];

fn centre_of(sticker: usize) -> Vector {
    let ([out, right, down], column, row) = (FRAMES[sticker / 4], sticker as i32 % 2, sticker as i32 / 2 % 2);
    std::array::from_fn(|i| 2 * out[i] + (2 * column - 1) * right[i] + (2 * row - 1) * down[i])
}

/// A clockwise quarter turn of one face.
fn turn(face: usize) -> Position {
    let axis = FRAMES[face][0];
    let source = |sticker| {
        let v = centre_of(sticker);
        let height: i32 = (0..3).map(|i| axis[i] * v[i]).sum();
        let cross = |i: usize| axis[(i + 1) % 3] * v[(i + 2) % 3] - axis[(i + 2) % 3] * v[(i + 1) % 3];
        let before = if height > 0 { std::array::from_fn(|i| cross(i) + height * axis[i]) } else { v };
        (0..24).position(|other| centre_of(other) == before).expect("a turn takes stickers to stickers")
    };
    std::array::from_fn::<usize, 24, _>(source).try_into().expect("a turn is a permutation")
}

fn parse_move(word: &str) -> Result<Position, String> {
    let mut letters = word.chars();
    let face = letters.next().and_then(|letter| FACES.find(letter.to_ascii_uppercase()));
    let quarters = match letters.as_str() {
        "" => Some(1),
        "2" | "2'" | "2’" => Some(2),
        "'" | "’" | "′" => Some(-1),
        _ => None,
    };
    let parsed = face.zip(quarters).map(|(face, quarters)| turn(face).pow(quarters));
    parsed.ok_or_else(|| {
        format!("\"{word}\" is not a move: a move is one of {FACES}, alone or followed by 2 or '")
    })
}

/// The distance from solved of every position that keeps the down-left-back corner in place.
struct Table {
    group: GroupOf<24>,
    moves: Vec<(String, Position)>,
    /// By index: four times the distance, plus the face of a last turn that leads there, or 3 if none is known.
    entries: Vec<AtomicU8>,
    /// How many positions are at each distance.
    layers: Vec<usize>,
}

impl Table {
    const UNKNOWN: u8 = u8::MAX / 4;

    fn build() -> Result<Self, Box<dyn Error>> {
        let names =
            FACES[..3].chars().flat_map(|face| ["", "2", "'"].map(|suffix| format!("{face}{suffix}")));
        let moves = names.map(|name| parse_move(&name).map(|turn| (name, turn))).collect::<Result<_, _>>()?;
        let group = GroupOf::<24>::generated_by((0..3).map(turn));
        let entries = (0..group.order()?).map(|_| AtomicU8::new(4 * Self::UNKNOWN)).collect();
        let mut table = Self { group, moves, entries, layers: vec![1] };
        table.entries[0].store(3, Relaxed);

        let style = ProgressStyle::with_template("{wide_bar} {human_pos} of {human_len} positions")?;
        let bar = ProgressBar::new(table.entries.len() as u64).with_style(style);
        while table.layers.iter().sum::<usize>() < table.entries.len() {
            table.add_layer();
            bar.set_position(table.layers.iter().sum::<usize>() as u64);
        }
        bar.finish_and_clear();
        Ok(table)
    }

    fn index(&self, position: Position) -> usize {
        self.group.index_of(position).expect("moves stay in the group") as usize
    }

    fn distance(&self, index: usize) -> u8 {
        self.entries[index].load(Relaxed) / 4
    }

    fn add_layer(&mut self) {
        let (distance, known) = (self.layers.len() as u8 - 1, self.layers.iter().sum::<usize>());
        // Once few positions are left, it is quicker to ask each of those whether it is next to the last layer.
        let is_backwards = self.entries.len() - known < self.layers[usize::from(distance)];
        let (table, threads) = (&*self, thread::available_parallelism().map_or(1, usize::from));
        thread::scope(|scope| {
            for first in 0..threads {
                let indices = (first..table.entries.len()).step_by(threads);
                scope.spawn(move || {
                    if is_backwards {
                        table.look_back(indices, distance)
                    } else {
                        table.expand(indices, distance)
                    }
                });
            }
        });
        self.layers
            .push((0..self.entries.len()).filter(|&index| self.distance(index) == distance + 1).count());
    }

    /// Those of `indices` that are at `distance`, with their positions.
    fn at(
        &self,
        indices: impl Iterator<Item = usize>,
        distance: u8,
    ) -> impl Iterator<Item = (usize, Position)> {
        let position = |index| self.group.get(index as u128).expect("there is an entry for each member");
        indices
            .filter(move |&index| self.distance(index) == distance)
            .map(move |index| (index, position(index)))
    }

    fn expand(&self, indices: impl Iterator<Item = usize>, distance: u8) {
        let mut neighbours = Vec::new();
        for (index, position) in self.at(indices, distance) {
            // Turning the last face again finds nothing new.
            let last_face = self.entries[index].load(Relaxed) % 4;
            let turns = (0..9).filter(|turn| turn / 3 != last_face);
            // All the indices before any is looked up, so that the cache misses overlap.
            neighbours
                .extend(turns.map(|turn| (self.index(position * self.moves[usize::from(turn)].1), turn / 3)));
            for (next, face) in neighbours.drain(..).filter(|&(next, _)| self.distance(next) == Self::UNKNOWN)
            {
                // If two threads get here at once, either's entry is right.
                self.entries[next].store(4 * (distance + 1) + face, Relaxed);
            }
        }
    }

    fn look_back(&self, indices: impl Iterator<Item = usize>, distance: u8) {
        for (index, position) in self.at(indices, Self::UNKNOWN) {
            if self.closer(position, distance).is_some() {
                self.entries[index].store(4 * (distance + 1) + 3, Relaxed);
            }
        }
    }

    /// A move that leads to a position at `distance`.
    fn closer(&self, position: Position, distance: u8) -> Option<&(String, Position)> {
        self.moves.iter().find(|(_, turn)| self.distance(self.index(position * turn)) == distance)
    }

    fn solve(&self, scrambled: Position) -> Vec<&(String, Position)> {
        // A scramble may move the fixed corner. Renaming the colours by a turn of the whole cube puts it back.
        let rotations = GroupOf::<24>::generated_by((0..2).map(|face| turn(face) * turn(face + 3).inverse()));
        let renamed = rotations.iter().map(|rotation| rotation * scrambled).find(|&p| self.group.contains(p));
        let mut position = renamed.expect("some rotation brings the corner home");
        let turns = self.distance(self.index(position));
        let step = |distance| self.closer(position, distance).inspect(|(_, turn)| position *= turn);
        (0..turns).rev().filter_map(step).collect()
    }
}

/// The cube unfolded, with each sticker as the letter of the face that it belongs on.
fn draw(position: Position) -> String {
    const BACKGROUNDS: [u8; 6] = [231, 196, 40, 226, 208, 33];
    let in_colour =
        io::stdout().is_terminal() && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let mut text = String::new();
    for (row, faces) in [" U", " U", "LFRB", "LFRB", " D", " D"].into_iter().enumerate() {
        for (face, column) in faces.chars().flat_map(|face| [(face, 0), (face, 1)]) {
            match FACES.find(face).map(|face| position.entry(4 * face + row % 2 * 2 + column) / 4) {
                Some(home) if in_colour => {
                    _ = write!(text, "\x1b[30;48;5;{}m {} \x1b[0m", BACKGROUNDS[home], &FACES[home..=home])
                }
                Some(home) => _ = write!(text, " {} ", &FACES[home..=home]),
                None => text += "   ",
            }
        }
        text += "\n";
    }
    text
}

fn run(scramble: &str) -> Result<(), Box<dyn Error>> {
    let words = scramble.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty());
    let scrambled: Position = words.map(parse_move).product::<Result<Indices<_>, _>>()?;
    let mut out = io::stdout().lock();
    writeln!(out, "Scrambled by {scramble}:\n\n{}", draw(scrambled))?;
    if cfg!(debug_assertions) {
        eprintln!("The table takes minutes in a debug build. Add --release, and it takes a second or two.");
    }
    let table = Table::build()?;
    let (positions, farthest) = (table.entries.len(), table.layers.len() - 1);
    writeln!(
        out,
        "{positions} positions, at most {farthest} face turns from solved, {} of them that far.",
        table.layers[farthest]
    )?;

    let solution = table.solve(scrambled);
    let names: Vec<_> = solution.iter().map(|(name, _)| name.as_str()).collect();
    let solved = solution.iter().fold(scrambled, |position, (_, turn)| position * turn);
    let plural = if names.len() == 1 { "" } else { "s" };
    Ok(write!(out, "Solved in {} turn{plural}: {}\n\n{}", names.len(), names.join(" "), draw(solved))?)
}

fn main() -> ExitCode {
    let args = Command::new("pocket_cube")
        .about("Solves a scrambled 2x2x2 cube in the fewest face turns")
        .arg(
            arg!([MOVES] ... "The scramble, in any letter case, such as \"R U2 F'\"")
                .default_value("R U2 F' R2 U' F R' U"),
        )
        .get_matches();
    let moves: Vec<_> = args.get_many::<String>("MOVES").into_iter().flatten().map(String::as_str).collect();
    match run(&moves.join(" ")) {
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
