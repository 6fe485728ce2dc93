//! The examples, run as a user runs them.

use std::{
    io::Read,
    process::{Command, Stdio},
};

use itertools::Itertools;

fn example(name: &str, args: &str) -> Command {
    let mut command = Command::new(env!("CARGO"));
    // With the features of this test run, so that the examples are already built.
    command
        .args(["run", "--quiet", "--example", name])
        .args(cfg!(feature = "rayon").then_some("--all-features"));
    command.env_remove("CUBES").arg("--").args(args.split_whitespace());
    command
}

fn output(name: &str, args: &str) -> String {
    let output = example(name, args).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn assert_refused(name: &str, args: &str, words: &str) {
    let output = example(name, args).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(
        !output.status.success() && output.stdout.is_empty() && message.contains(words),
        "{args}: {message}"
    );
}

#[test]
fn list_permutations() {
    let list = |args: &str| output("list_permutations", args);
    let all: String = (0..5).permutations(5).map(|row| row.iter().join(" ") + "\n").collect();
    assert_eq!(list("5"), all);
    assert_eq!((0..3).map(|shard| list(&format!("5 --shard {shard}/3"))).collect::<String>(), all);
    assert_eq!(list("12 999999 1 --backend portable"), "0 1 4 9 10 5 11 3 7 6 8 2\n");
    assert_eq!((list("0"), list("3 4 --raw")), ("\n".into(), "\x02\0\x01\x02\x01\0".into()));
    assert!(list("--help").contains("--shard"));
    for (args, words) in [
        ("65", "size 65 is not supported"),
        ("3 6", "START 6 is not below"),
        ("3 4 3 --shard 0/2", "runs past the end"),
        ("3 --shard 2/2", "shards count from 0"),
        ("40 --shard 0/2", "needs a COUNT"),
    ] {
        assert_refused("list_permutations", args, words);
    }
}

#[test]
fn a_closed_pipe_ends_a_listing_quietly() {
    for (name, args) in [("list_permutations", "64"), ("factorizations", "897612484786617600")] {
        let mut child = example(name, args).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
}

#[test]
fn instant_insanity() {
    let (compiled, solved) =
        (output("instant_insanity", ""), output("instant_insanity", "bgwgbr,wgbwrr gwrbrr brggww"));
    assert!(compiled.contains("by the compiler") && solved.contains("by the run-time solver"));
    for text in [compiled, solved] {
        assert!(
            text.contains("no side of the pile") && text.contains("\n  [G][W][G][B]   [G][B][W][R]   "),
            "{text}"
        );
        assert!(
            text.contains("8 solutions")
                && text.contains("GBWRBG WGBWRR RWRBGR BRGGWW")
                && !text.contains('\x1b')
        );
    }
    assert!(output("instant_insanity", "RRRRRR RRRRRR").contains("No solutions"));
    assert_refused("instant_insanity", "RRRRRR BGW", "\"BGW\"");

    // In the same test, since each of these rebuilds the example.
    let compiled_with = |cubes| example("instant_insanity", "").env("CUBES", cubes).output().unwrap();
    let text = String::from_utf8(compiled_with("xyxzyx, yxzyzz; zyxzxx").stdout).unwrap();
    assert!(text.contains("by the compiler") && text.contains("[Y][X][Z][Y]"), "{text}");
    let text = String::from_utf8(compiled_with("AAAAAA BBBBBB CCCCCC").stdout).unwrap();
    assert!(text.contains("Counted by the compiler") && text.contains("13824 solutions"));
    let message = String::from_utf8(compiled_with("BGWGBR WGBWR").stderr).unwrap();
    assert!(message.contains("cube \"WGBWR\" at position 1 needs six faces"), "{message}");
}

#[test]
fn tensor_axes() {
    assert!(output("tensor_axes", "").ends_with("all 24 orders agree with ndarray\n"));
    assert_eq!(output("tensor_axes", "0 2 3 1"), "axes [0, 2, 3, 1] give shape [2, 4, 5, 3]\n");
    assert_refused("tensor_axes", "0 2 2 1", "duplicate");
}

#[test]
fn sort_columns() {
    let names = |args| output("sort_columns", args).lines().skip(1).map(|row| row[..3].to_string()).join(" ");
    assert_eq!(
        [names(""), names("radius")],
        ["Mer Mar Ven Ear Ura Nep Sat Jup", "Mer Mar Ven Ear Nep Ura Sat Jup"]
    );
    assert!(
        output("sort_columns", "name")
            .lines()
            .nth(2)
            .unwrap()
            .split_whitespace()
            .eq(["Jupiter", "317.800", "69911", "yes"])
    );
    assert_refused("sort_columns", "colour", "possible values");
}

/// Its table needs a release build, so CI solves the cubes.
#[test]
fn pocket_cube() {
    assert_refused("pocket_cube", "R u2 Q'", "\"Q'\" is not a move");
}

#[test]
fn pancake() {
    let text = output("pancake", "8");
    let diameters = text.lines().map(|line| line.split([' ', ',']).nth(4).unwrap());
    assert!(diameters.eq(["0", "1", "3", "4", "5", "7", "8", "9"]), "{text}");
}

#[test]
fn factorizations() {
    let expected = "divisors: 8\nfactorizations: 3\n24 = 3 * 8\n24 = 2 * 12\n24 = 4 * 6\n";
    assert_eq!(
        output("factorizations", "24 --factors 2").lines().sorted().collect_vec(),
        expected.lines().sorted().collect_vec()
    );
    assert_refused("factorizations", "0", "0 has no");
}

#[cfg(feature = "rayon")]
#[test]
fn travelling_salesman() {
    let text = output("travelling_salesman", "8 --seed 5");
    let number = |word: &str| word.parse::<f64>().unwrap();
    let cities =
        text.lines().filter_map(|line| line.split_once(" at ")?.1.split(' ').map(number).collect_tuple());
    let length = |tour: Vec<(f64, f64)>| -> u32 {
        tour.iter().circular_tuple_windows().map(|(a, b)| (a.0 - b.0).hypot(a.1 - b.1).round() as u32).sum()
    };
    let shortest = cities.permutations(8).map(length).min().unwrap();
    assert!(text.ends_with(&format!("length {shortest}\n")), "{text}");
    assert_eq!(output("travelling_salesman", "8 --seed 5 --prune"), text);
}

#[cfg(feature = "rayon")]
#[test]
fn permutation_test() {
    // From scipy 1.17's `permutation_test` on the difference of means: less, greater and two-sided.
    for (args, expected) in [
        ("", [0.991_318_279_243_975_9, 0.009_932_018_445_950_335, 0.019_864_036_891_900_67]),
        (
            "1,2,2,3 2,3,3,4,4,5",
            [0.047_619_047_619_047_616, 0.995_238_095_238_095_3, 0.095_238_095_238_095_23],
        ),
        // Counted in whole tenths instead, because scipy loses ties to rounding when the means are equal.
        ("0.1,0.2,0.3 0.3,-0.1,0.4,0.2", [20.0 / 35.0, 21.0 / 35.0, 1.0]),
    ] {
        let text = output("permutation_test", args);
        let values =
            text.lines().skip(1).map(|line| line.rsplit(' ').next().unwrap().parse::<f64>().unwrap());
        assert!(values.zip_eq(expected).all(|(ours, scipy)| (ours - scipy).abs() < 1e-12), "{text}");
    }
    assert_refused("permutation_test", "1,nan 2", "\"nan\" is not a finite number");
    assert_refused("permutation_test", "1,2", "SECOND");
    assert_refused("permutation_test", &format!("{0} {0}", "1,".repeat(30)), "too many splits");
}
