//! A package outside the crate, for tests of what happens while a user's code is compiled.

use std::{fs, path::Path, process::Command};

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Writes a package whose manifest ends in `rest`, and returns `cargo <action>` for it.
pub fn cargo(action: &str, name: &str, features: &[&str], rest: &str) -> Command {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let package = scratch.join(name);
    let manifest = format!(
        "package = {{ name = '{name}', edition = '2024' }}\n\
         workspace = {{}}\n\
         profile.dev = {{ debug = false, incremental = false }}\n\
         dependencies.permtype = {{ path = {ROOT:?}, default-features = false, features = {features:?} }}\n\
         {rest}"
    );
    fs::create_dir_all(&package).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(Path::new(ROOT).join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args([action, "--offline", "--quiet", "--target-dir"])
        .arg(scratch.join("target"))
        .current_dir(package);
    cargo
}
