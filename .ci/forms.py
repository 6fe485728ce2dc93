"""Fails if a form has a method that the table in `docs/forms.md` lacks, or one that a constant cannot call and
`docs/constants.md` does not list. Run it after `cargo doc --all-features`.
"""

import pathlib
import re
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent


def names_in_tables(page):
    rows = "".join(re.findall(r"^\|.*", (ROOT / "docs" / page).read_text(), re.M))
    return set(re.findall(r"`(\w+)`", rows))


def own_methods(form):
    page = (ROOT / f"target/doc/permtype/struct.{form}.html").read_text()
    inherent = re.split(r'<h2 id="(?:deref-methods|trait-implementations)', page)[0]
    return set(re.findall(r'id="method\.(\w+)"', inherent)) or sys.exit(f"found no method of {form}")


rows, without_twin, faults = names_in_tables("forms.md"), names_in_tables("constants.md"), []
for form in ["Perm", "Indices", "DynPerm", "Arrangement", "Combination"]:
    methods = own_methods(form)
    for method in sorted(methods):
        if method.startswith("const_"):
            continue
        if method not in rows:
            faults.append(f"{form}::{method} has no row in tests/vocabulary/table.rs")
        if form != "DynPerm" and (f"const_{method}" in methods) == (method in without_twin):
            faults.append(f"{form}::{method} needs either a const_ twin or a place in docs/constants.md")
sys.exit("\n".join(faults) or None)
