"""The tables of `docs/performance.md`. Each function yields a header, and then the rows."""

from measured import multiple, rounded

NANOSECONDS = {"ns": 1, "µs": 1e3}


def speed_cell(speed):
    return f"**{multiple(speed)}**" if round(speed, 2) < 1 else multiple(speed)


def against_rivals(run, rows, unit="ns"):
    """A row is the work, the rival, and the benchmark's names for the group, for permtype and for the rival."""
    yield ["Work", f"permtype, {unit}", "Rival", f"Rival, {unit}", "Speed"]
    for work, rival, group, *names in rows:
        ours, theirs = (rounded(run.time(group, name) / NANOSECONDS[unit], 3) for name in names)
        yield [work, ours, rival, theirs, speed_cell(run.speed(group, *names))]


def searches(run):
    groups = [f"{problem} N={rank}" for problem in ("assignments", "tours") for rank in (7, 8, 10, 11)] + ["rankings N=10"]
    yield ["", "Assignment, 7", "8", "10", "11", "Tour, 7", "8", "10", "11", "Ranking, 10"]
    yield ["permutohedron, ns for each permutation", *(rounded(run.time(group, "permutohedron"), 3) for group in groups)]
    for label, name in [
        ("`Indices::all().min_by_key(..)`", "min_by_key"),
        ("`max_by_key`", "max_by_key"),
        ("`find`, with nothing to find", "find"),
        ("`for p in Indices::all()`", "for"),
        ("the same, reading `p[i] as usize`", "indexed for"),
        ("the same backward, by `rev`", "backward"),
        ("`.map(..).min_by(..)`", "min_by"),
        ("a `fold` that keeps the winner", "fold"),
        ("`min_by`, pricing both sides", "compared"),
        ("a loop with `p = p.next_lex()`", "next_lex"),
        ("`permutations(array).min_by_key(..)`", "array chain"),
        ("`permutations(array).map(..).min_by(..)`", "array min_by"),
        ("`for p in permutations(array)`", "array for"),
        ("`for p in Perm::all()`", "Perm for"),
        ("`DynPerm::all(n)?.min_by_key(..)`", "DynPerm min_by_key"),
        ("`for_each_permutation`", "for_each_permutation"),
        ("`min_by_key` on two threads", "two threads min_by_key"),
        ("the same on two shards, with nothing shared", "two plain threads"),
        ("`.map(..).min_by(..)` on two threads", "two threads min_by"),
        ("`min_by` on two threads", "two threads compared"),
        ("`find_any` on two threads", "two threads find"),
    ]:
        yield [label, *(speed_cell(run.speed(group, name, "permutohedron")) for group in groups)]
    yield ["`find_first` of the best price on two threads, against `find` on one",
           *(speed_cell(run.speed(group, "two threads find the best", "find the best")) for group in groups)]


def paths(run):
    return against_rivals(run, [
        *(
            row
            for form, group in [
                ("ArrangementOf<6, 14>", "paths, 6 of 14 in any order"),
                ("CombinationOf<6, 30>", "paths, 6 of 30 ascending"),
                ("CombinationOf<11, 22>", "paths, 11 of 22 ascending"),
            ]
            for row in [
                (f"`{form}`, `min_by_key`", "itertools", group, "min_by_key", "itertools"),
                ("the same", "a plain loop", group, "min_by_key", "plain loop"),
                ("the same as a `for` loop", "a plain loop", group, "for", "plain loop"),
            ]
        ),
        *((f"a `for` loop that counts `p * p == identity`, N = {rank}", "permutohedron", f"involutions N={rank}", "for", "permutohedron")
          for rank in (8, 10, 11)),
    ])


def teams(run):
    return against_rivals(run, [
        (work, label, "teams 5 of 52", ours, rival)
        for label, rival, rows in [
            ("nested loops", "nested loops", [("`CombinationOf`, by `select`", "select"), ("the same by `apply`", "apply")]),
            ("a recursion, on two threads", "recursion", [
                ("`combinations`, by `par_map_ref`", "par_map_ref"),
                ("by `into_par_iter().max_by_key(..)`", "max_by_key"),
                ("by `into_par_iter().map(..).max()`", "into_par_iter"),
            ]),
        ]
        for work, ours in rows
    ])


def puzzles(run):
    return against_rivals(run, [
        (work, "arrays of bytes", f"puzzle, {group}", "permtype", "loop")
        for work, group in [
            *((f"`ArrangementOf<{k}, {n}>`, by `moved_by`", f"{k} of {n}") for k, n in [(4, 12), (6, 12), (8, 10)]),
            *((f"`IndicesOf<{n}>`, by `swap`", f"swaps of {n}") for n in (8, 9)),
        ]
    ])


def small_jobs(run):
    return against_rivals(run, [
        (work, rival, f"small jobs, {group}", "permtype", "loop")
        for work, rival, group in [
            *((f"the best assignment of {rank}, by `{form}`", "permutohedron", f"{form} N={rank}")
              for form in ("Indices", "Perm", "DynPerm") for rank in (3, 5)),
            ("the best five cards of seven", "nested loops", "5 of 7"),
            ("a `Multiset` of seven cards", "a `BTreeMap`", "counts"),
            *((f"`{listing}` of a number near {start:,}", rival, f"{listing} from {start}")
              for listing, rival in [("divisors", "trial division"), ("factorizations", "a recursion")] for start in (1000, 100000)),
        ]
    ])


def indexing(run):
    yield ["Listing", "`at`, ns", "Speed", "`index_of`, ns", "Speed"]
    for label, name in [
        ("`combinations(52, 5)`", "hands"),
        ("`combinations(70, 5)`", "tickets"),
        ("`weak_compositions(30, 6)`", "exponents"),
        ("`words(4, 12)`", "words"),
        ("lists of five out of 100 different items", "podiums"),
        ("subsets of seven, out of four each of 13 ranks", "ranks"),
        ("the orders of 24 letters, of four kinds", "anagrams"),
        ("`integer_partitions(60)`", "partitions"),
        ("the ways for ten dice to show 35", "dice"),
    ]:
        groups = (f"small jobs, {name} {method}" for method in ("at", "index_of"))
        cells = ([rounded(run.time(group, "permtype"), 3), speed_cell(run.speed(group, "permtype", "loop"))] for group in groups)
        yield [label, *sum(cells, [])]


def draws(run):
    yield ["`random`", "ns", "Speed", "In a debug build"]
    for label, name in [
        ("`ArrangementOf<5, 52>`", "deal"),
        ("`CombinationOf<13, 52>`", "hand"),
        ("`combinations(1000, 100)`", "combination"),
        ("the orders of 20 letters", "anagram"),
        ("the derangements of 20", "derangement"),
        ("three teams of four", "teams"),
        ("`compositions(100)`", "composition"),
        ("`integer_partitions(100)`", "integer partition"),
    ]:
        speeds = (speed_cell(run.speed(f"{build}draws, {name}", "permtype", "rand")) for build in ("", "debug "))
        yield [label, rounded(run.time(f"draws, {name}", "permtype"), 3), *speeds]


def values(run):
    ranks = (8, 16, 32, 48, 64)
    yield ["N", *map(str, ranks)]
    for label, name in [
        ("a plain loop for the product", "product"),
        ("`Indices * Indices`", "compose"),
        ("`Perm * Perm`", "Perm * Perm"),
        ("a plain loop for the inverse", "scatter loop"),
        ("`inverse`", "inverse"),
        ("`cycle_count`", "cycle_count"),
        ("`inversions`", "inversions"),
        ("`to_indices`", "to_indices"),
    ]:
        yield [label, *(rounded(run.time(f"value N={rank}", name), 3) for rank in ranks)]


def single(run):
    return against_rivals(run, [
        ("`apply` on 16 `u64`s", "a plain loop", "apply N=16 u64", "apply", "gather"),
        ("`lex_index`, N = 12", "`lehmer`", "one value N=12", "lex_index", "lehmer to index"),
        ("`from_lex_index`, N = 12", "`lehmer`", "one value N=12", "from_lex_index", "lehmer from index"),
        *((f"`from_lex_index`, {k} of 52", "a plain loop", f"hands, {k} of 52", "from_lex_index", "loop") for k in (5, 13)),
        *(
            (f"an item in transposing {shape}, by `with_perm_type!`", "run-time axes",
             f"transpose {shape}", "with_perm_type", "run-time axes")
            for shape in ("2x3x4x5", "8x3x32x32")
        ),
    ])


def sweep(run, prefix="sweep"):
    yield ["Form", "Operation", "Sizes", "Worst speed"]
    losses = {}
    for group, operation, nanoseconds, speed in run.losses:
        if group.startswith(prefix) and speed < 0.8 and nanoseconds * (1 - speed) > 1:
            _, form, size = group.split(" ", 2)
            losses.setdefault((form, operation), {})[size] = speed
    for (form, operation), speeds in sorted(losses.items()):
        yield [f"`{form}`", f"`{operation}`", ", ".join(speeds), speed_cell(min(speeds.values()))]


def debug_sweep(run):
    return sweep(run, "debug-sweep")


def debug(run):
    return against_rivals(run, [
        *(
            (f"{work}, N = {rank}", "a plain loop", f"debug N={rank}", work, f"{work} loop")
            for work in ("product", "inverse")
            for rank in (3, 8, 64)
        ),
        *(
            (work, "permutohedron", "debug search", name, "permutohedron")
            for work, name in [
                ("a step of `for p in Indices::all()`", "Indices"),
                ("the same by `min_by_key`", "min_by_key"),
                ("`for p in Perm::all()`", "Perm"),
                ("`for p in DynPerm::all(n)?`", "DynPerm"),
                ("`for p in permutations(array)`", "array"),
                ("`for_each_permutation`", "for_each_permutation"),
            ]
        ),
        ("a row of `bulk::invert`, N = 16", "a plain loop", "debug bulk", "invert", "invert loop"),
        ("`CombinationOf<5, 20>`, `max_by_key`", "nested loops", "debug teams", "Combination", "nested loops"),
    ])


def recursions(run):
    return against_rivals(run, [
        (work, "a recursion", f"recursion {name}", "permtype", "recursion")
        for work, name in [
            ("compositions of 36 into seven parts of at most 9", "compositions"),
            ("partitions of 80 into seven parts", "parts"),
            ("partitions of 80 into different parts", "distinct"),
            ("partitions of 60 into parts of at most 10", "capped"),
            ("200 in coins of 1 to 50", "coins"),
            ("derangements of nine items", "derangements"),
            ("lists of five out of a multiset of 24", "arrangements"),
            ("its subsets", "subsets"),
            ("partitions of a set of 11 into four blocks", "blocks"),
            ("three teams of five", "teams"),
            ("11 players in teams of at most four, by `to_mask`", "coalitions"),
            ("three stones on a board of 36 cells", "boards"),
        ]
    ])


def listings(run):
    fours = "partitions [4, 4, 4, 4]"
    return against_rivals(run, [
        ("`combinations(30, 6)`", "itertools", "combinations 6 of 30", "permtype", "itertools"),
        ("`words(4, 12)`", "itertools", "words 4, 12", "permtype", "itertools"),
        ('permutations of "mississippi"', "permutohedron", "permutations mississippi", "permtype", "permutohedron"),
        ("`integer_partitions(60)`", "ZS1", "integer partitions of 60", "permtype", "zs1"),
        ("`set_partitions` of 12", "Knuth's Algorithm H", "set partitions of 12", "permtype", "algorithm_h"),
        ("the same by `block_numbers`", "Knuth's Algorithm H", "block numbers of 12", "permtype", "algorithm_h"),
        ("partitions of four items, four of each", "Knuth's Algorithm M", fours, "permtype", "Algorithm M"),
        ("the same, unread", "sympy", fours, "unread", "sympy"),
        ("bracelets of 1 + 4 + 4 + 4 beads", "permutohedron, with the odd bead pinned", "bracelets", "permtype", "pinned"),
        ("necklaces of 12 + 12 beads, unread", "sympy", "necklaces 12 + 12", "permtype", "sympy"),
    ])


def jumps(run):
    yield ["`at`, in", "First, µs", "Later, µs"]
    for label, name in [
        ("the set partitions of 20", "set partitions of 20"),
        ("the compositions of 100 into ten parts of at most 20", "compositions of 100"),
        ("the partitions of 200", "partitions of 200"),
    ]:
        yield [label, *(rounded(run.time("jumps", f"{name}, {when}") / 1e3, 3) for when in ("first", "later"))]


def slices(run):
    return against_rivals(run, [
        ("`sorting`, 1,000 `u64`s", "`permutation`", "DynPerm 1000", "sorting", "permutation sort"),
        *(
            (f"`{method}`, 10^{power} {items}", rival, f"argsort {10**power} {kind}", "permtype", rival)
            for method, items, kind, rival in [
                ("sorting", "`u32`s", "u32", "polars"),
                ("sorting", "`u64`s", "u64", "polars"),
                ("sorting_floats", "64-bit floats", "f64", "polars"),
                ("sorting", "items with 100 values", "100 values", "Arrow"),
            ]
            for power in (5, 6, 7)
        ),
        *(
            (work, "a plain sort of positions", f"keys {name}", "permtype", "plain sort")
            for work, name in [
                ("`sorting_keys`, 250,000 references to `u32`s", "references"),
                ("the same in `Reverse`", "reversed"),
                ("`par_sorting` of the `u32`s, on two threads", "parallel"),
                ("`sorting`, 250,000 strings", "strings"),
                ("`sorting_keys`, 250,000 pairs of numbers", "pairs"),
                ("the same as pairs of references", "pairs of references"),
                ("the same with a third column, of strings", "triples"),
                ("`sorting`, 250,000 `u32`s, nine tenths of them 0", "mostly zeros"),
                ("`sorting`, 250,000 `u64`s with two values, far apart", "2 labels"),
                ("the same with five", "5 labels"),
                ("the same with 1,000", "1000 labels"),
                ("`sorting`, 250,000 sorted `u32`s and one more", "one row added"),
                ("the same with a tenth unsorted", "a tenth added"),
                ("the same in two sorted halves", "two runs"),
            ]
        ),
        *(
            (f"`{method}`, 10^{power} items", "`permutation`", f"DynPerm {10**power}", name, f"permutation {name}")
            for method, name in [("apply_in_place", "in place"), ("apply_cloned", "gather")]
            for power in (3, 6, 7)
        ),
        *(
            (work, "a loop over the cycles", f"moving {name}", "permtype", "loop")
            for work, name in [
                ("`apply_in_place`, 10^5 items, 99% of them fixed", "a few"),
                ("the same shuffled in blocks of 32", "blocks"),
                ("the same rotated by one", "a rotation"),
            ]
        ),
    ])


def groups(run):
    rows = [
        ("order of the Rubik's cube group", "order Rubik"),
        ("order of M24", "order M24"),
        ("order of S64, from a swap and a cycle", "order S64"),
        ("order of the 4x4x4 cube's group, on 96 points", "order 4x4x4"),
        ("order of the 5x5x5 cube's group, on 144 points", "order 5x5x5"),
        ("membership in the Rubik's cube group", "membership Rubik"),
        ("the stabilizer of 12 of its stickers", "set stabilizer Rubik"),
        ("preparing to write its members as words", "words Rubik"),
    ]
    yield from against_rivals(run, [
        *((work, "GAP", f"group {name}", "permtype", "GAP") for work, name in rows),
        ("`search`, twelve queens", "a recursion that tests each column", "twelve queens", "search", "recursion"),
        ("`search_among`, twelve queens", "a recursion over the open columns", "twelve queens", "search_among", "open columns"),
    ], unit="µs")
    largest = rounded(run.time("group order 7x7x7", "permtype") / 1e3, 3)
    yield ["order of the 7x7x7 cube's group, on 288 points", largest, "none", "", ""]


def least_images(run):
    return against_rivals(run, [
        row
        for work, name in [
            ("a 3x3 board, with 8 symmetries", "square 3"),
            ("an 8x8 board", "square 8"),
            ("a ring of 12, with 24", "ring 12"),
            ("a 5x5 torus, with 200", "torus 5"),
            ("a graph on 6 vertices, with 720", "graphs 6"),
        ]
        for row in [
            (work, "a loop over the members", f"least image {name}", "permtype", "plain loop"),
            ("only `is_least_image`", "one that stops early", f"least image {name}", "is_least_image", "early exit"),
        ]
    ] + [
        (work, "a loop over the members", f"patterns {group}", name, f"{name} loop")
        for title, group in [("a 12x12 torus, with 144", "torus 12"), ("a graph on 7 vertices, with 5,040", "graphs 7")]
        for work, name in [
            (f"{title}, as a `DynGroup`", "least_image"),
            ("`transporter` on it", "transporter"),
            ("`pattern_stabilizer` on it", "pattern_stabilizer"),
        ]
    ])


def words(run):
    names = ["permtype", "GAP"]
    yield ["", *names]
    yield [
        "mean quarter turns in a word for a scrambled cube",
        *(rounded(run.values["group words Rubik", name], 2) for name in names),
    ]


def bulk(run):
    plain, nibbles, xor = "a plain loop", "a loop on packed nibbles", "an XOR of the same bytes"
    return against_rivals(run, [
        ("`fill`, all of N = 8", "`slice::fill`", "fill N=8", "{}", "slice::fill"),
        ("`fill`, all of N = 11", "`slice::fill`", "fill N=11", "{}", "slice::fill"),
        ("`for_each_block`, N = 12", "permutohedron", "for_each_block N=12", "{}", "permutohedron"),
        ("the same", "`slice::fill` in cache", "for_each_block N=12", "{}", "slice::fill"),
        ("`lex_indices`, N = 12", nibbles, "lex_indices N=12", "{}", "nibble loop"),
        ("`from_lex_indices`, N = 12", nibbles, "from_lex_indices N=12", "{}", "nibble loop"),
        ("`invert`, N = 16", plain, "invert N=16", "{}", "scatter loop"),
        ("`invert`, N = 24", plain, "long rows N=24", "{} invert", "scatter loop"),
        ("`invert`, N = 64", plain, "long rows N=64", "{} invert", "scatter loop"),
        ("`compose`, N = 16", xor, "algebra N=16", "{} compose", "xor loop"),
        ("`compose`, N = 48", xor, "long rows N=48", "{} compose", "xor loop"),
        ("`inversions`, N = 48", "a loop on a bit mask", "long rows N=48", "{} inversions", "bit loop"),
        ("`cycle_counts`, N = 48", plain, "long rows N=48", "{} cycle_counts", "cycle loop"),
        ("`from_bytes`, N = 48", plain, "long rows N=48", "{} from_bytes", "check loop"),
        ("hashing every row on two threads", "one thread", "threads N=12", "two", "one"),
        ("`into_par_iter` on two threads", "one thread", "threads N=11", "two", "one"),
    ])


def compile_time(run):
    yield ["Program", "Seconds", "Peak MB"]
    for label, name in [
        ("the classic puzzle by the textbook search (the baseline)", "textbook"),
        ("the classic puzzle by `Solutions`", "classic"),
        ("the same cubes, never solved", "unused"),
        ("five cubes, 16 solutions, with `to_vec`", "five_cubes"),
        ("four cubes, 384 solutions, with `to_vec`", "many_solutions"),
        ("`AllPerms<U5>`", "all_perms"),
        ("`IndexOf`, `Nth`, `Inverse` and `Compose` at rank 16", "rank_16"),
        ("`MemberOf`, in the symmetric group of eight items", "member_of"),
        ("permtype itself, with the default features", "permtype"),
        ("the same at the release c8c9a1a", "released"),
    ]:
        seconds, megabytes = run.compiles[name]
        yield [label, f"{seconds:.2f}", f"{megabytes:.0f}"]
