"""Runs the tests, examples and documented code of every release against today's library.

A release is a file `releases/<commit>.toml`. Its tree becomes an outside package: the old library is
dropped, its features are forwarded, and it depends on this checkout as a user's crate would.
"""

import io
import json
import os
import pathlib
import re
import shutil
import subprocess
import sys
import tarfile
import tomllib

ROOT = pathlib.Path(__file__).resolve().parent.parent
# Sharing the main build directory and profile spares building the dependencies again.
ENVIRONMENT = os.environ | {"CARGO_TARGET_DIR": str(ROOT / "target")}


def run(command, directory, **options):
    return subprocess.run(command, cwd=directory, env=ENVIRONMENT, check=True, **options)


def as_toml(value):
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{json.dumps(key)} = {as_toml(item)}" for key, item in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(as_toml, value)) + "]"
    return json.dumps(value)


def outside_manifest(old):
    """The old manifest, for a package that uses permtype rather than being it."""
    # Old tests name these to use the integrations, and users would have them too.
    shared = {name: old["dependencies"][name] for name in ["num-bigint", "rayon", "serde", "static_assertions"]}
    shared = {name: spec if isinstance(spec, str) else spec["version"] for name, spec in shared.items()}
    manifest = {key: old[key] for key in ["dev-dependencies", "example", "test"]} | {
        "package": {"name": "released", "edition": old["package"]["edition"], "autobenches": False},
        "workspace": {},
        "profile": tomllib.loads((ROOT / "Cargo.toml").read_text())["profile"],
        "features": {name: [f"permtype/{name}"] for name in old["features"]},
        "dependencies": {"permtype": {"path": str(ROOT), "default-features": False}},
    }
    for name, spec in old.get("workspace", {}).get("dependencies", {}).items():
        manifest["dev-dependencies"][name] = spec
    manifest["features"]["default"] += old["features"]["default"]
    for name, spec in shared.items():
        manifest["dependencies"][name] = {"version": spec, "default-features": False}
    return "".join(f"{key} = {as_toml(value)}\n" for key, value in manifest.items())


def macro_doc_line(match):
    """A line of docs that a macro puts together, as it reads for `Indices`."""
    pieces = re.findall(r'r#"(.*?)"#|"(.*?)"|\$(\w+)', match[1])
    return "/// " + "".join(raw or plain or {"literal": "indices"}[name] for raw, plain, name in pieces)


def documented_code(tree):
    """A library whose only content is the code blocks of the old docs, one module a file."""
    library = ""
    for path in [tree / "README.md", *sorted(tree.glob("docs/*.md")), *sorted(tree.glob("src/**/*.rs"))]:
        text = path.read_text()
        if path.suffix == ".rs":
            text = re.sub(r"#\[doc = concat!\((.*\$.*)\)\]", macro_doc_line, text)
            text = "\n".join(re.findall(r"^\s*//[/!] ?(.*)", text, re.M))
        blocks = re.findall(r"^```.*?^```$", text, re.M | re.S)
        library += "".join(f"/// {line}\n" for block in blocks for line in block.splitlines())
        name = re.sub(r"\W", "_", str(path.relative_to(tree))).lower()
        library += f"mod {name} {{}}\n"
    return library


def unpack(commit):
    tree = ROOT / "target" / "released" / commit
    shutil.rmtree(tree, ignore_errors=True)
    archive = run(["git", "archive", commit], ROOT, stdout=subprocess.PIPE).stdout
    tarfile.open(fileobj=io.BytesIO(archive)).extractall(tree)
    library = documented_code(tree)
    shutil.rmtree(tree / "src")
    # An example that had a package of its own becomes an ordinary one.
    for package in tree.glob("examples/*/Cargo.toml"):
        (source,) = package.parent.glob("*.rs")
        source.rename(package.parent.with_suffix(".rs"))
        shutil.rmtree(package.parent)
    (tree / "src").mkdir()
    (tree / "src" / "lib.rs").write_text(library)
    (tree / "Cargo.toml").write_text(outside_manifest(tomllib.loads((tree / "Cargo.toml").read_text())))
    shutil.copy(ROOT / "Cargo.lock", tree)
    return tree


def check(commit, skipped):
    tree = unpack(commit)
    cargo_test = ["cargo", "test", "--quiet", "--all-features"]
    built = run([*cargo_test, "--no-run", "--message-format=json-render-diagnostics"], tree, stdout=subprocess.PIPE)
    artifacts = [json.loads(line) for line in built.stdout.splitlines()]
    binaries = {a["target"]["name"]: a["executable"] for a in artifacts if a.get("target", {}).get("kind") == ["test"]}
    listed = b"".join(run([binary, "--list"], tree, stdout=subprocess.PIPE).stdout for binary in binaries.values())
    options = ["--quiet", "--exact"]
    for name, reason in skipped.items():
        if f"{name}: test" not in listed.decode().splitlines():
            sys.exit(f"{commit} has no test {name} to skip")
        print(f"-- skipping {name}: {reason}", flush=True)
        options += ["--skip", name]
    for binary in binaries.values():
        run([binary, *options], tree)
    run([*cargo_test, "--doc"], tree)
    # That test calls `cargo run`, so from here it gives the old arguments to today's examples.
    run([binaries["examples"], *options], ROOT)


releases = sorted((ROOT / ".ci" / "releases").glob("*.toml"))
if not releases:
    sys.exit("no release is listed")
for release in releases:
    print(f"-- release {release.stem}", flush=True)
    check(release.stem, tomllib.loads(release.read_text())["skip"])
