"""Checks that the manual can be read, with working links, both in the repository and in rustdoc.

A page links by label. Its own definitions name files, and `src/manual/links.md` overrides them in rustdoc.
Tables are not doctests, so each name in one must at least exist. Run it after `cargo doc --all-features`.
"""

import base64
import pathlib
import re
import sys
import tomllib

ROOT = pathlib.Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
# Rust's own words, and the manual's placeholders.
OUTSIDE_NAMES = {"BTreeMap", "Reverse", "Vec", "u32", "u64", "u128", "for", "unsafe", "slice", "no_std", "const_", "result", "Puzzle", "StandardUniform"}


def definitions(text):
    return dict(re.findall(r"^\[([^]]+)\]: (\S+)$", text, re.M))


def faults_in_page(page):
    text = page.read_text()
    if not text.startswith("# "):
        yield "has no title"
    if any(re.search(r"^\s*#( |$)", code, re.M) for code in re.findall(r"^```rust\n(.*?)^```", text, re.M | re.S)):
        yield "has a hidden line, which shows in Markdown"
    prose, defined = re.sub(r"```.*?```|`[^`]*`", "code", text, flags=re.S), definitions(text)
    yield from (f"uses the undefined label {label}" for label in re.findall(r"\]\[([^]]+)\]", prose) if label not in defined)
    for target in [*defined.values(), *re.findall(r"\]\(([^)#]+)", prose)]:
        if not (page.parent / target).exists():
            yield f"links to the missing {target}"


def known_names():
    """What rustdoc shows, the manifest's features and crates, and the source modules."""
    manifest = tomllib.loads((ROOT / "Cargo.toml").read_text())
    names = {*manifest["features"], *manifest["dev-dependencies"], *(path.stem for path in ROOT.glob("src/*"))}
    for page in (ROOT / "target/doc/permtype").rglob("*.html"):
        names |= {page.parent.name, page.stem.split(".")[-1]}
        names.update(*re.findall(r'id="(?:method|variant|associated[a-z]+)\.(\w+)|id="impl-(\w+)', page.read_text()))
    return names | OUTSIDE_NAMES


def faults_in_tables(page, known):
    rows = "".join(re.findall(r"^\|.*", page.read_text(), re.M))
    for code in re.findall(r"`([^`]+)`", rows):
        # The path that the code starts with, unless it is a file's.
        if path := re.match(r"[\w:-]+(?![\w:./-])", code):
            yield from (f"names the unknown {name}" for name in re.findall(r"[\w-]{2,}", path[0]) if name not in known)


def faults_in_html(page):
    for target, anchor in set(re.findall(r'(?:href|src)="([^"#?:]*)(?:#([a-z-]+))?"', page.read_text())):
        linked = page.parent / target if target else page
        # Rustdoc refers to lists of implementors that it writes only when there are some.
        if target.endswith(".js") or "${" in target:
            continue
        if not linked.exists() or (anchor and f'id="{anchor}"' not in linked.read_text()):
            yield f"links to the missing {target}#{anchor}"


rendered = sorted((ROOT / "target/doc/permtype").rglob("index.html"))
faults = [(page, fault) for page in PAGES for fault in faults_in_page(page)]
known = known_names()
faults += [(page, fault) for page in PAGES for fault in faults_in_tables(page, known)]
faults += [(page, fault) for page in rendered for fault in faults_in_html(page)]
listed = definitions(PAGES[0].read_text()).values()
faults += [(page, "is not in the README") for page in PAGES[1:] if f"docs/{page.name}" not in listed]
if base64.b64encode((ROOT / "docs/speed.svg").read_bytes()).decode() not in (ROOT / "src/manual/chart.md").read_text():
    faults.append((ROOT / "src/manual/chart.md", "is not the current chart"))
if len(rendered) < len(PAGES):
    sys.exit("run `cargo doc --all-features` first")
sys.exit("\n".join(f"{page.relative_to(ROOT)} {fault}" for page, fault in faults) or None)
