"""Inputs as planners have them: smooth or periodic demand, and regular offers. One case each, always solvable.

There are up to ten judges for each participant.
"""
import itertools
import math
import random

TOP = 1_000_000


def curve(height):
    """Scores from height(rng, i, c)."""
    return lambda rng, c: [max(1, int(height(rng, i, c))) for i in range(c)]


def walk(rng, c):
    path = list(itertools.accumulate(rng.gauss(0, 1) for _ in range(c)))
    low, high = min(path), max(path)
    return [1 + int((x - low) / (high - low + 1e-9) * (TOP - 1)) for x in path]


def load(rng, i, c):
    """Hourly load with days, weekends, seasons, growth and noise."""
    day, season = 1 + 0.4 * math.sin(i * math.tau / 24), 1 + 0.2 * math.sin(i * math.tau / c * 2)
    return (2000 + 1500 * i / c) * day * season * (0.7 if i // 24 % 7 > 4 else 1) * rng.uniform(0.95, 1.05)


SCORES = {
    "hill": curve(lambda rng, i, c: TOP * math.sin(math.pi * (i + 0.5) / c)),
    "bell": curve(lambda rng, i, c: TOP * math.exp(-(6 * (i / c - 0.5)) ** 2)),
    "sine": curve(lambda rng, i, c: TOP / 2 * (1 + math.sin(i * math.tau / 100))),
    "saw": curve(lambda rng, i, c: i % 997 * 1000),
    "stairs": curve(lambda rng, i, c: 1000 * (1 + abs(i * 40 // c - 17)) + i % 3),
    "small": curve(lambda rng, i, c: 6 + 5 * math.sin(i * math.tau / 48) + 2 * rng.random()),
    "load": curve(load),
    "walk": walk,
}


def every_start(c, lengths, price):
    """Each length from each start, at price(start, length). A range that passes an end is cut and paid in full."""
    return [(max(1, p), min(c, p + n - 1), max(1, int(price(p, n))))
            for n in lengths for p in range(2 - n if n < c // 4 else 1, c + 1)]


def scattered(rng, c, length, price):
    """Ranges of length() anywhere, at price(length), and dear single judges who keep the case solvable."""
    judges = [(p, p, TOP) for p in range(1, c + 1)]
    for _ in range(9 * c):
        n = max(1, min(c, length()))
        p = rng.randint(1, c - n + 1)
        judges.append((p, p + n - 1, max(1, int(price(n)))))
    return judges


def any_length(rng, c):
    return lambda: 1 + abs(rng.randint(1, c) - rng.randint(1, c))


def ends(rng, c):
    """Ranges that touch an end of the row, with a bulk discount, and single judges."""
    price = [1 + int((TOP - 1) * (n / c) ** 0.9) for n in range(c + 1)]
    return [judge for i in range(1, c + 1)
            for judge in ((1, i, price[i]), (i, c, price[c - i + 1]), (i, i, min(TOP, 3 * TOP // c + 1)))]


JUDGES = {
    "roster": lambda rng, c: every_start(c, range(16, 41, 3), lambda p, n: 2000 + 500 * n),
    "night": lambda rng, c: every_start(
        c, (4, 6, 8, 10, 12), lambda p, n: 40 + sum(30 if (p + k) % 24 < 7 else 20 for k in range(n))),
    "overtime": lambda rng, c: every_start(c, range(6, 15), lambda p, n: 200 + 100 * n + 20 * max(0, n - 8) ** 2),
    "reserved": lambda rng, c: every_start(c, (1, 24, 168, 720, c // 4), lambda p, n: 100 * n**0.93),
    "cheapening": lambda rng, c: every_start(c, (1, 3, 12, 36, 120, 360), lambda p, n: 1000 * n**0.9 * 0.5 ** (p / c)),
    "band": lambda rng, c: scattered(rng, c, lambda: rng.randint(100, 300), lambda n: 100 * n + rng.randint(0, 50)),
    "linear": lambda rng, c: scattered(rng, c, any_length(rng, c), lambda n: n * max(1, TOP // c)),
    "root": lambda rng, c: scattered(rng, c, any_length(rng, c), lambda n: TOP * (n / c) ** 0.5),
    "ends": ends,
}


def render(make_judges, make_scores, c):
    rng = random.Random(1)
    scores, judges = make_scores(rng, c), make_judges(rng, c)
    lines = ["1", "", f"{len(judges)} {c}", " ".join(map(str, scores)), *("%d %d %d" % judge for judge in judges), ""]
    return "\n".join(lines).encode()
