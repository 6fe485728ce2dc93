"""Checks that the manual can be read, with working links, both in the repository and in rustdoc.

A page links by label. Its own definitions name files, and `src/manual/links.md` overrides them in rustdoc.
Run it after `cargo doc`.
"""

import base64
import pathlib
import re
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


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
faults += [(page, fault) for page in rendered for fault in faults_in_html(page)]
listed = definitions(PAGES[0].read_text()).values()
faults += [(page, "is not in the README") for page in PAGES[1:] if f"docs/{page.name}" not in listed]
if base64.b64encode((ROOT / "docs/speed.svg").read_bytes()).decode() not in (ROOT / "src/manual/chart.md").read_text():
    faults.append((ROOT / "src/manual/chart.md", "is not the current chart"))
if len(rendered) < len(PAGES):
    sys.exit("run `cargo doc --all-features` first")
sys.exit("\n".join(f"{page.relative_to(ROOT)} {fault}" for page, fault in faults) or None)
