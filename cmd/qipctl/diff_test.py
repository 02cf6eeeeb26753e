#!/usr/bin/env python3
import json
import os
import subprocess

import harness
from harness import ANSWERS, DATA, SAMPLE

WRONG_STRATEGY = os.path.abspath("cmd/qipctl/testing/wrong_strategy")


class Diff(harness.Test):
    def diff(self, output, *words, status=1):
        return self.json("diff", self.write("my.out", output), *words, status=status)

    def test_both_verdicts_and_the_faults_of_form(self):
        result = self.diff("5 06\n", self.write("a.ans", "5\n6\n"))
        self.assertEqual([(fault["line"], fault["fails_tokens"]) for fault in result["form"]], [(1, True), (1, False)])
        result = self.diff("5 6\n", "a.ans", status=0)
        self.assertEqual((result["by_tokens"], result["by_lines"]), ("accepted", "wrong output format"))

    def test_whole_file_forms(self):
        answers = DATA / "sample.ans"
        self.diff(ANSWERS.strip(), answers, "--lines", status=0)
        self.diff(ANSWERS + "\n\n", answers, "--lines", status=0)
        self.assertIn("UOJ", self.diff("\ufeff" + ANSWERS, answers, status=0)["form"][0]["message"])
        self.diff("\ufeff" + ANSWERS, answers, "--lines")
        self.diff(ANSWERS, self.write("wide.ans", ANSWERS.encode("utf-16")), status=0)
        for output in (ANSWERS.encode("utf-16"), ANSWERS + "\x1a"):
            out, _ = self.qipctl("diff", self.write("my.out", output), answers, status=1)
            self.assertIn("the values agree, but a judge would refuse the form", out)

    def test_a_difference_is_explained_however_the_input_is_given(self):
        # Either x1 is 2 or x2 is 4.
        self.write("t.in", "0 2\n3 1 0 1\n2 2\n0\n5 2 1 2\n2 3\n3 4\n1 2 1\n0 0 0\n70 0 1000000000000\n")
        self.write("t.ans", "1000000\n4000000\n1000004000000\n")
        for wrong, cause in [(4000070, "non-optimal"), (1000004000001, "infeasible"),
                             (1000004000000 % 2**32 - 2**32, "wrap-32"), ("1e+12", "double")]:
            for words in (["t.ans"], ["--input", "t.in"], ["t.ans", "--input", "t.in"]):
                [found] = self.diff(f"1000000\n4000000\n{wrong}\n", *words)["differences"]
                self.assertEqual([found[key] for key in ("case", "query", "weights", "counts", "sequence")],
                                 [2, 2, [70, 0, 10**12], [0, 0, 1, 1, 0], [3, 4]])
                self.assertEqual(found["cause"]["kind"], cause)
        self.assertIn("case 2, query 2: expected 1000004000000, got 1e+12", self.qipctl("diff", "my.out", "t.ans", status=1)[0])

    def test_rounding_past_53_bits(self):
        [found] = self.diff(f"{2**60}\n", self.write("a.ans", f"{2**60 + 1}\n"))["differences"]
        self.assertEqual(found["cause"]["kind"], "double")

    def test_counts_every_difference_and_names_whole_file_causes(self):
        self.write("a.ans", "1000000\n" * 100000)
        for output, differing, cause in [("1000000\n" * 70000, 30000, "cut-short"), ("", 100000, "cut-short"),
                                         ("1000000\n" * 100002, 2, "extra"), (SAMPLE.read_text(), 100000, "input-file")]:
            result = self.diff(output, "a.ans")
            self.assertEqual((result["differing"], result["cause"]["kind"]), (differing, cause))
        self.assertIn("and 99995 more", self.qipctl("diff", self.write("b", "7\n" * 100000), "a.ans", status=1)[0])

    def test_faults_in_the_other_files_are_trouble(self):
        self.write("my.out", ANSWERS)
        self.assertIn("looks like an input", self.trouble("diff", "my.out", SAMPLE))
        self.assertIn("a.ans: the answer file is empty", self.trouble("diff", "/dev/null", self.write("a.ans", "")))
        self.write("a.ans", "1" + ANSWERS)
        self.assertIn("a.ans:1: the answer file is wrong", self.trouble("diff", "a.ans", "a.ans", "--input", SAMPLE))
        self.trouble("diff", "my.out", "--input", DATA / "refused/infeasible.in")
        self.trouble("diff", "my.out")

    def test_the_input_beside_the_answers(self):
        self.write("my.out", ANSWERS)
        self.write("a.in", SAMPLE.read_text())
        self.assertIn("a.ans:1: the answer file is wrong", self.trouble("diff", "my.out", self.write("a.ans", "1" + ANSWERS)))
        self.write("a.in", SAMPLE.read_text()[:50])
        self.assertIn("a.in:", self.trouble("diff", "my.out", "a.ans"))
        self.assertIn("not using a.in:", self.qipctl("diff", "a.ans", "a.ans")[1])

    def test_strategies_against_each_other(self):
        tiny = DATA / "cases/tiny.in"
        result = self.json("diff", "--input", tiny, "--strategies", "general|exh")
        fives = sum(case[0] == 5 for case in harness.read_cases(tiny))
        self.assertEqual((result["cases"], result["compared_cases"], result["differing"]), (120, fives, 0))
        for pattern in ("(", "k3", "k3|k4"):
            self.trouble("diff", "--input", tiny, "--strategies", pattern)

    def test_a_wrong_strategy_is_caught(self):
        # x1 is 2 or 3, and only the second query prefers 3.
        self.write("a.in", "0 1\n4 1 0 2\n2 3\n9 1\n1 9\n")
        done = subprocess.run([WRONG_STRATEGY, "diff", "--input", "a.in", "--strategies", "low|k4", "--json"],
                              capture_output=True, check=False)
        self.assertEqual(done.returncode, 1)
        self.assertEqual(json.loads(done.stdout)["differences"],
                         [{"case": 1, "query": 2, "answers": {"always-low": 1000001, "k4-min-cut": 1000009}}])


harness.main()
