//! Mistakes that `cargo check` must catch, each with a message in plain words.
//!
//! Every compiler must refuse each case with this crate's own messages, which are the headlines of its
//! snapshot. Only the compiler that made the snapshots must match them whole. To move them to another,
//! change `SNAPSHOT_COMPILER` and run with `TRYBUILD=overwrite`.

use std::{env, fs, path::Path, process::Command};

const SNAPSHOT_COMPILER: &str = "rustc 1.95.0 (59807616e 2026-04-14)";

#[test]
fn mistakes_do_not_compile() {
    let version = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into())).arg("-V").output().unwrap();
    if version.stdout.trim_ascii() == SNAPSHOT_COMPILER.as_bytes() {
        trybuild::TestCases::new().compile_fail("cases/*.rs");
    } else {
        each_case_fails_in_our_words();
    }
}

/// The headlines of a snapshot, but for those that rustc words itself.
fn own_messages(snapshot: &str) -> Vec<&str> {
    let headlines =
        snapshot.lines().filter(|line| line.starts_with("error")).filter_map(|line| line.split_once(": "));
    let messages = headlines.map(|(_, message)| message.trim_start_matches("evaluation panicked: "));
    messages.filter(|message| !message.starts_with("the trait bound")).collect()
}

fn each_case_fails_in_our_words() {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (root, package) = (here.join("../.."), Path::new(env!("CARGO_TARGET_TMPDIR")).join("mistakes"));
    let files = fs::read_dir("cases").unwrap().map(|entry| entry.unwrap().path());
    let cases: Vec<_> =
        files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect();
    let mut manifest = format!(
        "package = {{ name = 'mistakes', edition = '2024' }}\nworkspace = {{}}\n\
         dependencies.permtype = {{ path = {root:?}, default-features = false }}\n"
    );
    for case in &cases {
        manifest +=
            &format!("[[bin]]\nname = {:?}\npath = {:?}\n", case.file_stem().unwrap(), here.join(case));
    }
    fs::create_dir_all(&package).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), package.join("Cargo.lock")).unwrap();

    assert!(!cases.is_empty());
    for case in cases {
        let mut build = Command::new(env!("CARGO"));
        build
            .args(["check", "--offline", "--color=never", "--target-dir=target", "--bin"])
            .arg(case.file_stem().unwrap());
        let output = build.current_dir(&package).output().unwrap();
        let (printed, snapshot) = (
            String::from_utf8_lossy(&output.stderr),
            fs::read_to_string(case.with_extension("stderr")).unwrap(),
        );
        let expected = own_messages(&snapshot);
        assert!(
            !output.status.success() && !expected.is_empty(),
            "{case:?} compiles, or has no message of ours"
        );
        assert!(
            expected.iter().all(|message| printed.contains(message)),
            "{case:?} needs {expected:?}:\n{printed}"
        );
    }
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
