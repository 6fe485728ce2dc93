"""One run of the benchmarks, read from their output."""


class Run:
    def __init__(self, lines):
        rows = [line.rstrip("\n").split("\t") for line in lines]

        def of_kind(kind):
            return [row[1:] for row in rows if row[0] == kind]

        self.backend = of_kind("back ends")[0][0].strip("[]").split(", ")[0]
        self.times = {(group, name): number(time) for group, name, time in of_kind("time")}
        self.values = {(group, name): number(value) for group, name, value, *_ in of_kind("value")}
        self.compiles = {name: (number(time), number(memory)) for name, time, memory in of_kind("compile")}
        self.losses = [
            (group, names.split(" / ")[0], number(result), float(result.split(", ")[1].split("x")[0]))
            for group, names, result, _ in of_kind("loss")
        ]

    def time(self, group, name):
        """In nanoseconds. `{}` in a name stands for the default back end."""
        return self.times[group, name.format(self.backend)]

    def speed(self, group, ours, rival):
        return self.time(group, rival) / self.time(group, ours)


def number(text):
    return float(text.split()[0])


def rounded(value, digits):
    value = float(f"{value:.{digits}g}")
    whole_digits = len(str(int(value)))
    return f"{value:,.{2 if value < 1 else max(0, digits - whole_digits)}f}"


def multiple(speed):
    return f"{rounded(speed, 2)}x"
