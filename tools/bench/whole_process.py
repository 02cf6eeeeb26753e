"""Times whole processes, file in and file out, and prints Markdown tables. Run by tools/benchmark."""

import filecmp
import os
import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

QIPCTL = "bazel-bin/cmd/qipctl/qipctl"
FLOOR = "bazel-bin/tools/bench/floor"
TEXTBOOK = "bazel-bin/tools/bench/textbook"
SOLVE = [QIPCTL, "solve"]
ONE_THREAD = [*SOLVE, "--threads", "1"]
HEAVY_POINTS = (2, 4, 13, 16, 19, 22)
GIBIBYTE = 1 << 30


@dataclass
class Cost:
    seconds: float
    megabytes: float


def run(command: list[str], source: Path, output: Path) -> Cost:
    output.unlink(missing_ok=True)
    with source.open("rb") as stdin, output.open("wb") as stdout:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=stdin, stdout=stdout)
        _, process.returncode, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if process.returncode != 0:
        sys.exit(f"{command} failed")
    return Cost(seconds, usage.ru_maxrss / 1024)


def in_turns(commands: list[list[str]], source: Path, output: Path, rounds: int, answers: Path | None) -> list[Cost]:
    """The median run of each command. Every run of qipctl must give `answers`."""
    costs: list[list[Cost]] = [[] for _ in commands]
    for _ in range(rounds):
        for command, so_far in zip(commands, costs):
            so_far.append(run(command, source, output))
            if answers and QIPCTL in command and not filecmp.cmp(output, answers, shallow=False):
                sys.exit(f"{command} gave other answers")
    return [Cost(statistics.median(c.seconds for c in runs), max(c.megabytes for c in runs)) for runs in costs]


def generate(path: Path, *flags: str) -> Path:
    subprocess.run([QIPCTL, "gen", "--seed", "1", "--edition", "2", "-o", path, *flags], check=True)
    return path


def row(*cells: object) -> None:
    print("|", " | ".join(f"{cell:.1f}" if isinstance(cell, float) else str(cell) for cell in cells), "|", flush=True)


def heading(*names: str) -> None:
    row(*names)
    print("|---" * len(names) + "|")


def contest(folder: Path) -> None:
    output, answers = folder / "output", folder / "answers"
    heading("point", "floor (ms)", "qipctl (ms)", "one thread (ms)", "textbook (ms)", "qipctl / floor", "textbook / qipctl")
    for point in HEAVY_POINTS:
        source = generate(folder / "input", "--point", str(point))
        [textbook] = in_turns([[TEXTBOOK]], source, answers, 3, None)
        floor, ours, alone = in_turns([[FLOOR, str(answers.stat().st_size)], SOLVE, ONE_THREAD], source, output, 31, answers)
        row(point, *(1000 * cost.seconds for cost in (floor, ours, alone, textbook)),
            ours.seconds / floor.seconds, textbook.seconds / ours.seconds)
    nothing, ours = in_turns([[FLOOR], SOLVE], Path("testdata/sample.in"), output, 201, Path("testdata/sample.ans"))
    print(f"\nA small file takes {ours.seconds / nothing.seconds:.2f} times as long as a static program that does nothing.")


def all_families() -> list[str]:
    """The generator lists them when it refuses one."""
    refusal = subprocess.run([QIPCTL, "gen", "--family", "?"], capture_output=True, text=True, check=False)
    return str(re.findall(r"one of (.*), not", refusal.stderr)[0]).split(", ")


def scale(folder: Path, families: list[str]) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (GIBIBYTE, GIBIBYTE))
    output, answers, certificate = folder / "output", folder / "answers", folder / "certificate"
    solve = ["timeout", "300", *SOLVE]
    heading("family", "n = 10^5 (ms)", "n = 10^6 (ms)", "growth", "peak memory (MB)",
            "with certificate (ms)", "its size (MB)", "verify (ms)", "its memory (MB)")
    for family in families:
        costs = []
        for n, rounds in ((10**5, 5), (10**6, 1)):
            source = generate(folder / "input", "--family", family, "--n", str(n), "--queries", str(n // 10))
            run(["timeout", "300", *ONE_THREAD], source, answers)
            plain, proving = in_turns([solve, [*solve, "--certificate", str(certificate)]], source, output, rounds, answers)
            checking = run([QIPCTL, "verify", "-", str(answers), str(certificate)], source, output)
            costs.append(plain)
        small, large = costs
        row(f"`{family}`", round(1000 * small.seconds), round(1000 * large.seconds),
            large.seconds / small.seconds, round(large.megabytes), round(1000 * proving.seconds),
            certificate.stat().st_size >> 20, round(1000 * checking.seconds), round(checking.megabytes))


def main(words: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        if words == ["contest"]:
            contest(Path(folder))
        elif words[0] == "scale":
            scale(Path(folder), words[1:] or all_families())
        else:
            sys.exit("usage: tools/benchmark contest | scale [FAMILY...] | kernels")


if __name__ == "__main__":
    main(sys.argv[1:])
