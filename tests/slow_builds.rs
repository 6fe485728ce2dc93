//! Tests that are slow to compile. Cargo compiles even an ignored test, so these are built only when they run.

#[path = "common/scratch.rs"]
mod scratch;

fn build_and_run(name: &str, file: &str, features: &[&str]) {
    let manifest = format!(
        "lints.rust.unexpected_cfgs = 'allow'\n\
         features = {{ default = ['alloc', 'simd'], alloc = [], simd = [] }}\n\
         test = [{{ name = '{name}', path = {path:?} }}]\n\
         [dev-dependencies]\n\
         itertools = '*'\n\
         static_assertions = '*'\n\
         rand = {{ version = '*', default-features = false, features = ['std_rng'] }}",
        path = format!("{}/tests/{file}", scratch::ROOT),
    );
    assert!(scratch::cargo("test", name, features, &manifest).status().unwrap().success());
}

#[test]
#[ignore = "takes a minute to compile"]
fn the_compile_time_limits_at_their_extremes() {
    build_and_run("limits", "limits/all.rs", &["simd"]);
}

#[test]
#[ignore = "takes half a minute to compile"]
fn the_kernels_at_every_rank() {
    // A dependency's debug build has no kernels.
    build_and_run("every_rank", "bulk/every_rank.rs", &["simd", "_own-tests"]);
}
