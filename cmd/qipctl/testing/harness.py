"""What the end-to-end tests share: they run the program in a scratch folder."""

import json
import os
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

QIPCTL = os.path.abspath("cmd/qipctl/qipctl")
WRONG_SOLVER = os.path.abspath("cmd/qipctl/testing/wrong_solver")
MISBEHAVE = os.path.abspath("cmd/qipctl/testing/misbehave")
DATA = Path("testdata").absolute()
SAMPLE = DATA / "sample.in"
ANSWERS = (DATA / "sample.ans").read_text()


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("the condition never came true")
        time.sleep(0.01)


def read_cases(path):
    """Each case of a clean input file, as k, ranges, gaps and queries."""
    lines = iter([list(map(int, line.split())) for line in Path(path).read_text().splitlines()])
    for _ in range(next(lines)[1]):
        k, *sizes = next(lines)
        yield k, *([next(lines) for _ in range(size)] for size in sizes)


def score(k, x, weights):
    """W, by the statement's definition."""
    pairs = sum(abs(a - b) <= 1 for a in x for b in x)
    return 10**6 * pairs + sum(weights[a - 2] for a in x if 1 < a < k)


def feasible(x, ranges, gaps):
    return (len(x) == len(ranges) and all(l <= a <= r for a, (l, r) in zip(x, ranges))
            and all(abs(x[p - 1] - x[q - 1]) <= b for p, q, b in gaps))


class Test(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(scratch.name)

    def write(self, name, content):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def qipctl(self, *words, status=0, stdin=b"", **options):
        """Runs the program, checks its status, and returns its output and its errors."""
        done = subprocess.run([QIPCTL, *map(str, words)], input=stdin, capture_output=True,
                              timeout=200, check=False, **options)
        out, err = done.stdout.decode(), done.stderr.decode()
        self.assertEqual(done.returncode, status, out[:2000] + err)
        return out, err

    def json(self, command, *words, status=0):
        return json.loads(self.qipctl(command, "--json", *words, status=status)[0])

    def trouble(self, *words, **options):
        """Checks for status 2 and one message, and returns it."""
        err = self.qipctl(*words, status=2, **options)[1]
        self.assertRegex(err, r"\Aqipctl: [^\n]+\n\Z")
        return err


main = unittest.main
