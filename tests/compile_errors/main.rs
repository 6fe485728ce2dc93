//! Mistakes that `cargo check` must catch, each with a message in plain words.
//!
//! Every compiler must refuse each case with this crate's own messages, which are the headlines of its
//! snapshot. Only the compiler that made the snapshots must match them whole. To move them to another,
//! change `SNAPSHOT_COMPILER` and run with `SNAPSHOTS=overwrite`.

#[path = "../common/scratch.rs"]
mod scratch;

use std::{
    collections::BTreeMap,
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

const SNAPSHOT_COMPILER: &str = "rustc 1.95.0 (59807616e 2026-04-14)";

#[test]
fn mistakes_do_not_compile() {
    let version = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into())).arg("-V").output().unwrap();
    let is_snapshot_compiler = version.stdout.trim_ascii() == SNAPSHOT_COMPILER.as_bytes();
    let cases = errors_by_case();
    assert!(!cases.is_empty());
    for (case, printed) in cases {
        let file = case.with_extension("stderr");
        if env::var_os("SNAPSHOTS").is_some_and(|value| value == "overwrite") {
            fs::write(&file, &printed).unwrap();
        }
        let snapshot = fs::read_to_string(file).unwrap();
        let expected = own_messages(&snapshot);
        assert!(!expected.is_empty(), "{case:?} has no message of ours");
        assert!(
            expected.iter().all(|words| printed.contains(words)),
            "{case:?} needs {expected:?}:\n{printed}"
        );
        assert!(
            !is_snapshot_compiler || printed == snapshot,
            "{case:?} differs from its snapshot:\n{printed}"
        );
    }
}

/// The headlines of a snapshot, but for those that rustc words itself.
fn own_messages(snapshot: &str) -> Vec<&str> {
    let headlines =
        snapshot.lines().filter(|line| line.starts_with("error")).filter_map(|line| line.split_once(": "));
    let messages = headlines.map(|(_, message)| message.trim_start_matches("evaluation panicked: "));
    messages.filter(|message| !message.starts_with("the trait bound")).collect()
}

/// Checks every case, each as a program of its own.
fn errors_by_case() -> BTreeMap<PathBuf, String> {
    let files = fs::read_dir(Path::new(scratch::ROOT).join("tests/compile_errors/cases")).unwrap();
    let cases =
        files.map(|entry| entry.unwrap().path()).filter(|path| path.extension() == Some("rs".as_ref()));
    let mut errors: BTreeMap<_, _> = cases.map(|case| (case, String::new())).collect();
    let program =
        |case: &PathBuf| format!("[[bin]]\nname = {:?}\npath = {case:?}\n", case.file_stem().unwrap());
    let mut check = scratch::cargo("check", "mistakes", &[], &errors.keys().map(program).collect::<String>());
    let output = check.args(["--bins", "--keep-going", "--message-format=json"]).output().unwrap();
    for report in serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>() {
        let report = report.unwrap();
        if report["message"]["level"] == "error" {
            let rendered = report["message"]["rendered"].as_str().unwrap();
            let case = Path::new(report["target"]["src_path"].as_str().unwrap());
            *errors.get_mut(case).expect(rendered) += &without_places(rendered);
        }
    }
    errors
}

/// Leaves out paths and line numbers, which differ between machines and change with every edit.
fn without_places(rendered: &str) -> String {
    let is_place = |line: &&str| {
        line.starts_with("-->") || line.starts_with(":::") || line.contains("full name for the type")
    };
    let lines =
        rendered.lines().map(|line| line.trim_start_matches(|c: char| c == ' ' || c.is_ascii_digit()));
    lines.filter(|line| !is_place(line)).flat_map(|line| [line, "\n"]).collect()
}

#[test]
fn generic_code_is_told_a_public_trait_for_every_alias() {
    let case = include_str!("cases/static_generic_without_its_bound.rs");
    let snapshot = include_str!("cases/static_generic_without_its_bound.stderr");
    let errors: Vec<_> = snapshot.split("error[").skip(1).collect();
    assert!(errors.len() >= case.matches("fn f").count());
    for error in errors {
        assert!(error.contains("permtype::typelevel::ops::"), "{error}");
        let advice = error.lines().filter(|line| line.contains("consider") || line.contains("| fn "));
        assert!(
            advice
                .flat_map(str::split_whitespace)
                .all(|word| !word.contains("::perm::") && !word.contains("::list::")),
            "{error}"
        );
    }
}
