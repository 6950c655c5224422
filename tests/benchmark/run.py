#!/usr/bin/env python3
"""Build the solver and its peers, time them side by side, and verify every answer.

    run.py [contest] [medium] [large] [huge] [shapes] [growth] [forms] [builds]      (default: all)

Needs the .NET SDK and Debian's g++, liblemon-dev and time; `builds` also needs mono-mcs and mono-runtime.
"""
import itertools
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.dont_write_bytecode = True
import shapes
import verify

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent.parent / "src" / "JudgmentDay"
TEXTBOOK = HERE.parent.parent / "samples/judgmentday/submissions/accepted/textbook.cpp"
# cases, judges, participants, timed runs
SIZES = {
    "contest": (200, 100, 100, 41),
    "medium": (1, 10_000, 1_000, 21),
    "large": (1, 100_000, 10_000, 5),
    "huge": (1, 1_000_000, 100_000, 1),
}
FAMILIES = ["uniform", "short", "hourly", "concave", "shifts", "ties"]
SHAPES = [(family, scores)
          for family in ["fixed", "nested", "proportional", "near"]
          for scores in ["random", "rising", "falling", "flat", "spiky", "waves"]]
FORMS = {
    "commas": lambda text: text.replace(b" ", b","),
    "semicolons": lambda text: text.replace(b" ", b";"),
    "CRLF": lambda text: text.replace(b"\n", b"\r\n"),
    "quoted": lambda text: re.sub(rb"\d+", rb'"\g<0>"', text.replace(b" ", b",")),
    "4.0": lambda text: re.sub(rb"\d+", rb"\g<0>.0", text),
    "4e0": lambda text: re.sub(rb"\d+", rb"\g<0>e0", text),
    "one line": lambda text: text.replace(b"\n", b" "),
    "UTF-16": lambda text: text.decode().encode("utf-16"),
}
LEMON_ROW = "{:8.1f}{:10.1f}{:7.2f}{:10.2f}{:9.0f}"
GROWTH_ROW = "{:10.1f}{:7.2f}{:10.0f}{:8.0f}{:9.0f}"
BUILDS_ROW = "{:8.1f}{:13.1f}{:18.1f}{:10.1f}{:13.1f}{:14.1f}"


def call(*command):
    done = subprocess.run(command, capture_output=True)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{(done.stdout + done.stderr).decode()}")
    return done.stdout


class Bench:
    def __init__(self, folder):
        self.folder, self.input = folder, folder / "input"
        self.solver = self.publish("native", "-p:PublishAot=true")
        self.lemon = self.peer(HERE / "lemon_peer.cpp")

    def publish(self, name, *options):
        call("dotnet", "publish", PROJECT, "-c", "Release", "-o", self.folder / name, *options)
        return self.folder / name / "judgment-day"

    def install_tool(self, target):
        packages, tools = self.folder / "packages", self.folder / target
        call("dotnet", "msbuild", PROJECT, f"-t:{target}", f"-p:ToolFolder={packages}")
        call("dotnet", "tool", "install", "JudgmentDay", "--tool-path", tools, "--source", packages)
        return tools / "judgment-day"

    def peer(self, source):
        call("g++", "-O2", "-w", "-o", self.folder / source.stem, source)
        return self.folder / source.stem

    def generate(self, size, family, scores=None):
        cases, judges, participants, _ = SIZES[size]
        options = f"--family {family} --cases {cases} --judges {judges} --participants {participants}".split()
        self.input.write_bytes(call(self.solver, "generate", *options, *(["--scores", scores] if scores else [])))

    def run(self, command):
        """Milliseconds for the whole process, and what it printed."""
        with open(self.input, "rb") as stdin, tempfile.TemporaryFile() as stdout:
            start = time.perf_counter()
            subprocess.run(command, stdin=stdin, stdout=stdout, check=True)
            elapsed = time.perf_counter() - start
            stdout.seek(0)
            return elapsed * 1e3, stdout.read()

    def race(self, ours, peer, runs):
        """Median times of our commands and then of the peer's, run in turn. Exits on a wrong or unsteady answer."""
        rounds = [[self.run(command) for command in [*ours, peer]] for _ in range(runs)]
        outputs = {output for results in rounds for _, output in results[:-1]}
        if len(outputs) > 1:
            sys.exit("the output differs between runs or builds")
        if fault := verify.fault(self.input.read_bytes(), outputs.pop(), self.run([self.lemon, "oracle"])[1]):
            sys.exit(fault)
        return [statistics.median(elapsed for elapsed, _ in results) for results in zip(*rounds)]

    def megabytes(self, *options):
        """The peak, and the output. A child of this script would inherit its peak, so `time` starts the solver."""
        _, output = self.run(["time", "-f", "%M", "-o", self.folder / "peak", self.solver, *options])
        return int((self.folder / "peak").read_text()) / 1024, output

    def against_lemon(self, title, size, workloads):
        print(f"\n{title:22}      ms  LEMON ms  ratio  1 thread  peak MB")
        rows = []
        for workload in workloads:
            self.generate(size, *workload)
            ours = [[self.solver], [self.solver, "--threads", "1"]]
            mine, single, theirs = self.race(ours, [self.lemon, "simplex"], SIZES[size][3])
            rows.append((mine, theirs, mine / theirs, single / theirs, self.megabytes()[0]))
            self.print_row(" ".join(workload), rows[-1], LEMON_ROW)
        self.sum_up(rows, LEMON_ROW)

    def sum_up(self, rows, form):
        self.print_row("geometric mean", [statistics.geometric_mean(column) for column in zip(*rows)], form)
        self.print_row("worst", [max(column) for column in zip(*rows)], form)

    @staticmethod
    def print_row(name, row, form):
        print(f"  {name:20}{form.format(*row)}", flush=True)

    def growth(self):
        """LEMON is too slow at the huge size, so there the --json certificate is checked instead."""
        print("\ngrowth                  large ms  ratio   huge ms  growth  peak MB")
        rows = []
        for name, prepare in self.smooth_inputs():
            prepare("large")
            large, theirs = self.race([[self.solver]], [self.lemon, "simplex"], 3)
            prepare("huge")
            huge, _ = self.run([self.solver])
            megabytes, proof = self.megabytes("--json")
            if fault := verify.certificate_fault(self.input.read_bytes(), proof):
                sys.exit(f"{name}: {fault}")
            rows.append((large, large / theirs, huge, huge / large, megabytes))
            self.print_row(name, rows[-1], GROWTH_ROW)
        self.sum_up(rows, GROWTH_ROW)

    def smooth_inputs(self):
        """Names, each with a function that writes the input at a size."""
        for family in ["concave", "fixed", "proportional", "near"]:
            yield f"{family} waves", lambda size: self.generate(size, family, "waves")
        for (kind, judges), (curve, scores) in itertools.product(shapes.JUDGES.items(), shapes.SCORES.items()):
            yield f"{kind} {curve}", lambda size: self.input.write_bytes(shapes.render(judges, scores, SIZES[size][2]))

    def forms(self):
        """Reading is most of the work on `uniform`. The forms of one file are run in turn, and must agree."""
        print(f"\n{'forms, time over plain':22}{''.join(f'{name:>12}' for name in FORMS)}")
        for size in "large", "huge":
            self.generate(size, "uniform")
            commands = [[self.solver, self.input]]
            for name, rewrite in FORMS.items():
                (self.folder / name).write_bytes(rewrite(self.input.read_bytes()))
                commands.append([self.solver, self.folder / name])
            plain, *others, _ = self.race(commands, ["true"], 21)
            self.print_row(size, [elapsed / plain for elapsed in others], "{:12.2f}" * len(others))

    def builds(self):
        source, bundle = self.folder / "Main.cs", self.folder / "Main.exe"
        source.write_bytes(call(self.solver, "bundle"))
        call("mcs", "-langversion:6", f"-out:{bundle}", source)
        tools = [[self.install_tool(target)] for target in ["NativeTool", "PrecompiledTool"]]
        ours = [[self.solver], *tools, [self.publish("portable")], ["mono", bundle]]
        textbook, rows = self.peer(TEXTBOOK), []
        print("\nbuilds, contest, ms     native  native tool  precompiled tool  portable  Mono bundle  textbook C++")
        for family in FAMILIES:
            self.generate("contest", family)
            rows.append(self.race(ours, [textbook], 21))
            self.print_row(family, rows[-1], BUILDS_ROW)
        self.sum_up(rows, BUILDS_ROW)


def main():
    parts = [*SIZES, "shapes", "growth", "forms", "builds"]
    if not set(sys.argv[1:]) <= set(parts):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for part in sys.argv[1:] or parts:
            if part == "builds":
                bench.builds()
            elif part == "growth":
                bench.growth()
            elif part == "forms":
                bench.forms()
            elif part == "shapes":
                bench.against_lemon("shapes, large", "large", SHAPES)
            else:
                bench.against_lemon(part, part, [(family,) for family in FAMILIES])


if __name__ == "__main__":
    main()
