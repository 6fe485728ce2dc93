"""The chart on the front page."""

import math

from measured import multiple

# A label, and the benchmark's names for the group, permtype's row and the rival.
BARS = [
    ("Indices * Indices, N = 16, against a plain loop", "value N=16", "compose", "product"),
    ("inverse, N = 64, against a plain loop", "value N=64", "inverse", "scatter loop"),
    ("best assignment, N = 10, min_by_key, against permutohedron", "assignments N=10", "min_by_key", "permutohedron"),
    ("the same as a for loop", "assignments N=10", "for", "permutohedron"),
    ("the same as a for loop over Perm", "assignments N=10", "Perm for", "permutohedron"),
    ("for_each_block, N = 12, against permutohedron", "for_each_block N=12", "{}", "permutohedron"),
    ("fill, N = 11, against slice::fill", "fill N=11", "{}", "slice::fill"),
    ("from_lex_index, N = 12, against lehmer", "one value N=12", "from_lex_index", "lehmer from index"),
    ("best path, 6 of 30, against itertools", "paths, 6 of 30 ascending", "min_by_key", "itertools"),
    ("DynPerm::sorting, a million items, against permutation", "DynPerm 1000000", "sorting", "permutation sort"),
    ("order of the Rubik's cube group, against GAP", "group order Rubik", "permtype", "GAP"),
]
LEFT, WIDTH, TOP, STEP = 400, 290, 40, 24


def draw(run):
    speeds = [run.speed(*names) for _, *names in BARS]
    level, bottom = LEFT + 20, TOP + STEP * len(BARS)
    scale = (WIDTH - 20) / math.log(max(speeds))

    svg = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="740" height="{bottom + 24}" font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        f'<text x="10" y="24" font-size="15">Speed as a multiple of the other code\'s ({run.backend}, logarithmic scale)</text>',
        f'<path d="M{level} {TOP - 4}V{bottom}" stroke="#999"/>',
        f'<text x="{level}" y="{bottom + 14}" text-anchor="middle">1x</text>',
    ]
    for row, ((label, *_), speed) in enumerate(zip(BARS, speeds)):
        y, end = TOP + STEP * row, level + scale * math.log(speed)
        svg += [
            f'<text x="{LEFT - 10}" y="{y + 13}" text-anchor="end">{label}</text>',
            f'<rect x="{min(level, end):.1f}" y="{y}" width="{abs(end - level):.1f}" height="17" fill="#1f6fb2"/>',
            f'<text x="{max(level, end) + 5:.1f}" y="{y + 13}">{multiple(speed)}</text>',
        ]
    return "\n".join([*svg, "</svg>\n"])
