"""Writes one run of the benchmarks, read from standard input, into the manual.

Each table in `docs/performance.md` stands under a comment with the name of a function in `tables.py`. The chart goes
into `docs/speed.svg`, and into `src/manual/chart.md` as a link, because rustdoc cannot show a file.
"""

import base64
import pathlib
import re
import sys

import chart
import tables
from measured import Run

ROOT = pathlib.Path(__file__).resolve().parents[2]
PAGE = ROOT / "docs/performance.md"


def fresh_table(match):
    header, *rows = getattr(tables, match[1])(run)
    lines = ["| " + " | ".join(row) + " |\n" for row in [header, *rows]]
    return f"<!-- {match[1]} -->\n\n{lines[0]}{'|---' * len(header)}|\n{''.join(lines[1:])}"


try:
    run = Run(sys.stdin)
    page = re.sub(r"<!-- (\w+) -->\n\n(?:\|.*\n)+", fresh_table, PAGE.read_text())
    picture = chart.draw(run).encode()
except LookupError as missing:
    sys.exit(f"the input is not a whole run, with every optional rival, so nothing was written: {missing!r}")
PAGE.write_text(page)
(ROOT / "docs/speed.svg").write_bytes(picture)
(ROOT / "src/manual/chart.md").write_text(f"[chart]: data:image/svg+xml;base64,{base64.b64encode(picture).decode()}\n")
