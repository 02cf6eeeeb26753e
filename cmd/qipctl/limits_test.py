#!/usr/bin/env python3
"""Large inputs under a cap on address space, which sanitizers cannot run in."""
import resource
import subprocess

import harness
from harness import DATA, QIPCTL


def cap(megabytes):
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))


class Limits(harness.Test):
    def count_answers(self, text):
        self.write("a.in", text)
        with subprocess.Popen([QIPCTL, "solve", "a.in", "--threads", "2"], stdout=subprocess.PIPE,
                              preexec_fn=cap(80)) as run:
            lines = sum(block.count(b"\n") for block in iter(lambda: run.stdout.read(1 << 20), b""))
        self.assertEqual(run.returncode, 0)
        return lines

    def test_memory_grows_with_neither_queries_nor_cases(self):
        many = 12_000_000
        self.assertEqual(self.count_answers(f"0 1\n3 1 0 {many}\n2 2\n" + "5\n" * many), many)
        self.assertEqual(self.count_answers(f"0 1\n3 1 0 {many} 2 2\n" + "5\n" * many), many)  # Held back.
        self.assertEqual(self.count_answers("0 1000000\n" + "3 1 0 1\n2 2\n5\n" * 10**6), 10**6)

    def test_nothing_is_allocated_on_a_headers_word(self):
        self.assertIn("ends after 1 of", self.trouble("solve", stdin=b"0 1\n5 1000000 10000000 1\n1 5\n", preexec_fn=cap(40)))
        self.assertIn("limit", self.trouble("solve", DATA / "refused/huge-promise.in", preexec_fn=cap(40)))

    def test_the_largest_graph_fits_a_gigabyte_and_too_little_is_an_error(self):
        n = 10**6
        gaps = "".join(f"{i % n + 1} {(i + 1 + i // n) % n + 1} 1\n" for i in range(3 * n))
        self.write("a.in", f"0 1\n5 {n} {3 * n} 1\n" + "1 5\n" * n + gaps + "0 0 7\n")
        self.assertEqual(self.qipctl("solve", "a.in", preexec_fn=cap(1024))[0], f"{10**6 * n * n + 7 * n}\n")
        self.assertIn("out of memory", self.trouble("solve", "a.in", preexec_fn=cap(100)))


harness.main()
