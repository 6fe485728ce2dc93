"""Draws the speed benchmark's output, read from standard input, as an SVG chart on standard output."""

import sys

# A group, the plain or rival code in it, and how permtype's rows there are named.
BARS = [
    ("for_each_block N=12", "permutohedron", "{}"),
    ("lex_indices N=12", "nibble loop", "{}"),
    ("from_lex_indices N=12", "nibble loop", "{}"),
    ("invert N=16", "scatter loop", "{}"),
    ("algebra N=16", "xor loop", "{} compose"),
    ("fill N=9", "slice::fill", "{}"),
    ("fill N=11", "slice::fill", "{}"),
]
COLOURS = ["#1f6fb2", "#e08a1e"]
LEFT, WIDTH, TOP, STEP = 300, 380, 60, 40

lines = [line.rstrip("\n").split("\t") for line in sys.stdin]
backends = next(line[1] for line in lines if line[0] == "back ends").strip("[]").split(", ")
times = {(line[1], line[2]): float(line[3].split()[0]) for line in lines if line[0] == "time"}
speeds = [[times[group, rival] / times[group, name.format(b)] for b in backends] for group, rival, name in BARS]
scale, bottom = WIDTH / max(map(max, speeds)), TOP + STEP * len(BARS)

print(f'<svg xmlns="http://www.w3.org/2000/svg" width="740" height="{bottom + 24}" font-family="sans-serif" font-size="12">')
print('<rect width="100%" height="100%" fill="white"/>')
print('<text x="10" y="24" font-size="15">Speed of the bulk functions, as a multiple of the other code\'s</text>')
for number, (backend, colour) in enumerate(zip(backends, COLOURS)):
    x = LEFT + 90 * number
    print(f'<rect x="{x}" y="36" width="12" height="12" fill="{colour}"/><text x="{x + 17}" y="46">{backend}</text>')
print(f'<path d="M{LEFT + scale:.1f} {TOP - 4}V{bottom}" stroke="#999" stroke-dasharray="3"/>')
print(f'<text x="{LEFT + scale:.1f}" y="{bottom + 14}" text-anchor="middle">1x</text>')
for row, ((group, rival, name), speed) in enumerate(zip(BARS, speeds)):
    y, label = TOP + STEP * row, group.replace("algebra", name.format("").strip())
    print(f'<text x="{LEFT - 10}" y="{y + 18}" text-anchor="end">{label}, against {rival}</text>')
    for number, (times_faster, colour) in enumerate(zip(speed, COLOURS)):
        top, length = y + 15 * number, times_faster * scale
        print(f'<rect x="{LEFT}" y="{top}" width="{length:.1f}" height="13" fill="{colour}"/>')
        print(f'<text x="{LEFT + max(length, scale) + 5:.1f}" y="{top + 11}">{times_faster:.1f}x</text>')
print("</svg>")
