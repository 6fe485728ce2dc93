"""Fails if a module imports from its own layer or a later one, the vocabulary apart."""

import pathlib
import re
import sys

VOCABULARY = ["error", "gcd", "memory", "profile", "rank", "table", "threads", "unrolled"]
LAYERS = [
    VOCABULARY,
    ["order"],
    ["list", "numbered"],
    ["simd"],
    ["slices"],
    ["form"],
    ["indices"],
    ["arrangement", "combination", "perm"],
    ["bulk", "dyn_perm", "multiset"],
    ["group", "typelevel"],
    ["instant_insanity"],
    ["interop", "manual", "strategy"],
]
LAYER_OF = {module: number for number, layer in enumerate(LAYERS) for module in layer}


def imported(code):
    """The first segment of each path that starts at the crate root."""
    for match in re.finditer(r"\bcrate::(\w+|\{[^;]*)", re.sub(r"//.*", "", code)):
        names = match[1].removeprefix("{")
        while (flat := re.sub(r"\{[^{}]*\}", "", names)) != names:
            names = flat
        yield from re.findall(r"(?:^|,)\s*(\w+)", names)


faults = []
for path in sorted(pathlib.Path("src").rglob("*.rs")):
    module = path.parts[1].removesuffix(".rs")
    if module == "lib":
        continue
    if module not in LAYER_OF:
        sys.exit(f"{path} is in no layer")
    allowed = {module, *VOCABULARY}
    for other in imported(path.read_text()):
        if other in LAYER_OF and other not in allowed and LAYER_OF[other] >= LAYER_OF[module]:
            faults.append(f"{path} imports {other}")
sys.exit("\n".join(faults) or None)
