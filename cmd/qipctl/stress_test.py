#!/usr/bin/env python3
import os
import re
import shutil
import signal
import subprocess
import unittest
from pathlib import Path

import harness
from harness import DATA, MISBEHAVE, QIPCTL, WRONG_SOLVER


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
        self.assertIn("RE on 1 case, 3 variables, 0 gaps, 1 query", out)

    def test_a_refused_allocation_is_what_judge_calls_it(self):
        script = f"'{MISBEHAVE}' reserve {2**40} || exit 1"
        out, _ = self.qipctl("stress", "--seed", 1, "--", "sh", "-c", script, status=1)
        self.assertRegex(out, r"(?s)^MLE on 1 case.*was refused memory")

    def test_a_program_that_insists_on_the_rules_is_not_blamed(self):
        script = f"'{QIPCTL}' validate qip.in >&2 && exec '{WRONG_SOLVER}'"
        out, _ = self.qipctl("stress", "--seed", 2, "--seconds", 1, "--time-limit", 60, "--", "sh", "-c", script)
        self.assertIn("no failure", out)
        self.assertEqual(os.listdir(), [])

    def test_saves_a_valid_hack_and_replaces_nothing_with_it(self):
        self.write("d/small-hack.in", "mine")
        os.symlink("nowhere", "d/small-hack2.in")
        for output, hack in [("d/small.in", "d/small-hack3.in"), ("/dev/null", "qip-hack.in")]:
            out, _ = self.qipctl("stress", "--seed", 1, "-o", output, "--", WRONG_SOLVER, "corners-only", status=1)
            self.assertRegex(out, rf"breaks one rule.*\nhack +{hack}\n")
            self.qipctl("validate", hack)
            wrong = subprocess.check_output([WRONG_SOLVER, "corners-only"], input=Path(hack).read_bytes())
            self.assertNotEqual(wrong.decode(), self.qipctl("solve", "--strategy", "exhaustive", hack)[0])
        self.assertEqual(Path("d/small-hack.in").read_text(), "mine")
        self.assertFalse(Path("d/nowhere").exists())

    def test_a_failure_that_does_not_repeat_is_called_that(self):
        script = f"mkdir '{os.getcwd()}/once' || exec '{WRONG_SOLVER}'; echo 0"
        out, _ = self.qipctl("stress", "--seed", 1, "--", "sh", "-c", script, status=1)
        self.assertIn("does not repeat", out)
        self.assertNotIn("cause", out)
        self.qipctl("validate", "qip-failure.in")

    def test_names_a_case_only_when_it_is_known(self):
        self.write("a.in", "0 2\n" + "3 1 0 1\n1 1\n0\n" * 2)
        for second, place in [("exit 3", None), ("echo 1000000 7", "case 2, query 1")]:
            script = f"read _ t; if [ $t = 1 ]; then echo 1000000; else {second}; fi"
            out, _ = self.qipctl("stress", "--input", "a.in", "--", "sh", "-c", script, status=1)
            self.assertIn("on 2 cases", out)
            self.assertEqual(re.findall(r"^at +(.*)", out, re.M), [place] if place else [])
            self.assertEqual("witness" in out, bool(place))

    @unittest.skipUnless(shutil.which("g++"), "there is no compiler")
    def test_takes_a_source(self):
        self.write("broken.cpp", "int main() { return undeclared; }\n")
        self.assertRegex(self.qipctl("stress", "--", "broken.cpp", status=1)[0], r"(?s)^CE.*undeclared")
        self.write("qip.cpp", "int slots[2];\nint main(int count, char**) {\n  slots[count + 1] = 1;\n}\n")
        out, _ = self.qipctl("stress", "--seed", 1, "--", "qip.cpp", status=1)
        self.assertRegex(out, r"sanitizer +qip.cpp:3: ")
        self.write("qip.cpp", "#ifdef __SANITIZE_ADDRESS__\n#error\n#endif\nint main() {}\n")
        out, _ = self.qipctl("stress", "--seed", 1, "--", "qip.cpp", status=1)
        self.assertRegex(out, r"note +the source does not build with ASan and UBSan")

    def test_refuses_unfair_inputs_and_to_replace_one(self):
        self.write("a.in", "0 1\n3 601 0 1\n" + "1 3\n" * 601 + "5\n")
        self.assertIn("a.in:2: case 1: a right program may fail", self.trouble("stress", "--input", "a.in", "--", "true"))
        self.assertIn("is an input", self.trouble("stress", "--input", "a.in", "-o", "a.in", "--", "true"))

    def test_ctrl_c_keeps_the_smallest_so_far(self):
        here = os.getcwd()
        # It fails at once until it has had a file of few cases, and hangs from then on.
        script = (f"cd '{here}'; [ -e small ] && touch hung && sleep 1000; "
                  "read _ t; [ $t -gt 9 ] || touch small; exit 1")
        with subprocess.Popen([QIPCTL, "stress", "--input", DATA / "cases/point10.in", "--time-limit", "99",
                               "-o", "small.in", "--", "sh", "-c", script], stdout=subprocess.DEVNULL) as run:
            harness.wait_until(Path("hung").exists)
            run.send_signal(signal.SIGINT)
        self.assertEqual(run.returncode, 1)
        self.assertLess(len(list(harness.read_cases("small.in"))), 10)

    def test_ctrl_c_ends_the_wait_for_an_input(self):
        os.mkfifo("pipe")
        with subprocess.Popen([QIPCTL, "stress", "--input", "pipe", "--", "true"]) as run, open("pipe", "wb"):
            run.send_signal(signal.SIGINT)
            self.assertEqual(run.wait(60), -signal.SIGINT)


harness.main()
