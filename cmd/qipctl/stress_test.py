#!/usr/bin/env python3
import os
import re
import signal
import subprocess
from pathlib import Path

import harness
from harness import DATA, QIPCTL, WRONG_SOLVER


class Stress(harness.Test):
    def only_case(self, path="small.in"):
        [case] = harness.read_cases(path)
        return case

    def test_shrinks_wrong_answers_to_a_few_variables_and_one_query(self):
        for mistake in ("corners-only", "no-middle", "linear-choice", "unimodal", "wide-gaps-ignored"):
            out, _ = self.qipctl("stress", "--seed", 1, "-o", "small.in", "--", WRONG_SOLVER, mistake, status=1)
            k, ranges, gaps, [weights] = self.only_case()
            self.assertLessEqual(len(ranges), 5, mistake)
            right = int(self.qipctl("solve", "--strategy", "exhaustive", "small.in")[0])
            wrong = int(subprocess.check_output([WRONG_SOLVER, mistake], input=Path("small.in").read_bytes()))
            self.assertNotEqual(right, wrong)
            self.assertRegex(out, rf"(?s)right answer +{right}\n.*program +{wrong}\n.*seed +1\n")
            witness = list(map(int, re.search(r"witness +(.*)", out)[1].split()))
            self.assertTrue(harness.feasible(witness, ranges, gaps))
            self.assertEqual(harness.score(k, witness, weights), right)

    def test_starts_from_a_given_file(self):
        self.qipctl("stress", "--input", DATA / "cases/point10.in", "-o", "small.in", "--", WRONG_SOLVER, "int-pairs", status=1)
        self.assertEqual(len(self.only_case()[1]), 47)  # The least n with 10^6 * n^2 >= 2^31.

    def test_keeps_the_kind_of_failure(self):
        script = "read _; read _ n _; [ $n -lt 3 ] || kill -SEGV $$"
        self.write("a.in", "0 1\n3 9 0 2\n" + "1 3\n" * 9 + "5\n6\n")
        out, _ = self.qipctl("stress", "--input", "a.in", "-o", "small.in", "--", "sh", "-c", script, status=1)
        self.assertIn("RE on 1 case, 3 variables, 1 query", out)

    def test_a_right_program_is_not_blamed(self):
        out, _ = self.qipctl("stress", "--seed", 2, "--seconds", 2, "--time-limit", 60, "--", WRONG_SOLVER)
        self.assertIn("no failure", out)
        self.assertEqual(os.listdir(), [])

    def test_refuses_unfair_inputs_and_to_replace_one(self):
        self.write("a.in", "0 1\n3 601 0 1\n" + "1 3\n" * 601 + "5\n")
        self.assertIn("a.in:2: case 1: a right program may fail", self.trouble("stress", "--input", "a.in", "--", "true"))
        self.assertIn("is an input", self.trouble("stress", "--input", "a.in", "-o", "a.in", "--", "true"))

    def test_ctrl_c_keeps_the_smallest_so_far(self):
        here = os.getcwd()
        script = f"echo >> '{here}/runs'; [ $(wc -l < '{here}/runs') -lt 3 ] || sleep 1000"
        with subprocess.Popen([QIPCTL, "stress", "--input", DATA / "cases/point10.in", "--time-limit", "99",
                               "-o", "small.in", "--", "sh", "-c", script], stdout=subprocess.DEVNULL) as run:
            harness.wait_until(lambda: Path("runs").exists() and len(Path("runs").read_text()) == 3)
            run.send_signal(signal.SIGINT)
        self.assertEqual(run.returncode, 1)
        self.assertEqual(len(self.only_case()[3]), 1)


harness.main()
