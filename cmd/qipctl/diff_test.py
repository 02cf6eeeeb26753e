#!/usr/bin/env python3
import harness
from harness import ANSWERS, DATA, SAMPLE

AC, WA, FORMAT = "accepted", "wrong answer", "wrong output format"
LONG = "123456\n" * 1000


class Diff(harness.Test):
    def diff(self, output, *words, status=1):
        return self.json("diff", self.write("my.out", output), *words, status=status)

    def test_both_verdicts_for_each_form(self):
        self.write("a.ans", LONG + "5\n1000000000000000\n" + LONG)
        for middle, tokens, lines in [
            ("5\n1000000000000000\n", AC, AC),
            ("5 \r\n1000000000000000\t\n", AC, AC),
            ("5 1000000000000000\n", AC, FORMAT),
            ("5\n\n1000000000000000\n", AC, FORMAT),
            (" 5\n1000000000000000\n", AC, FORMAT),
            ("05\n1000000000000000\n", FORMAT, FORMAT),
            ("+5\n1000000000000000\n", FORMAT, FORMAT),
            ("5.0\n1000000000000000\n", FORMAT, FORMAT),
            ("5\n1e+15\n", FORMAT, FORMAT),
            ("5\ndebug\n1000000000000000\n", FORMAT, FORMAT),
            ("-0\n1000000000000000\n", FORMAT, WA),
            ("5\n9223372036854775808\n", FORMAT, WA),
            ("-5\n1000000000000000\n", WA, WA),
            ("5\n", WA, WA),
        ]:
            result = self.diff(LONG + middle + LONG, "a.ans", status=int(tokens != AC))
            self.assertEqual((result["by_tokens"], result["by_lines"]), (tokens, lines), middle)

    def test_whole_file_forms(self):
        answers = DATA / "sample.ans"
        self.diff(ANSWERS.strip(), answers, "--lines", status=0)
        self.diff(ANSWERS + "\n\n", answers, "--lines", status=0)
        self.diff("\ufeff" + ANSWERS, answers, status=0)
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
                             (1000004000000 % 2**32 - 2**32, "wrap-32"), ("1e+12", "double"), (10000, "cut-short")]:
            for words in (["t.ans"], ["--input", "t.in"], ["t.ans", "--input", "t.in"]):
                [found] = self.diff(f"1000000\n4000000\n{wrong}\n", *words)["differences"]
                self.assertEqual([found[key] for key in ("case", "query", "weights", "counts", "sequence")],
                                 [2, 2, [70, 0, 10**12], [0, 0, 1, 1, 0], [3, 4]])
                self.assertEqual(found["cause"]["kind"], cause)
        self.assertIn("case 2, query 2: expected 1000004000000, got 10000", self.qipctl("diff", "my.out", "t.ans", status=1)[0])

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
        self.assertIn(":2: expected an answer", self.trouble("diff", "my.out", self.write("a.ans", "1\n2.5\n")))
        self.trouble("diff", "my.out", "--input", DATA / "refused/infeasible.in")
        self.trouble("diff", "my.out")

    def test_strategies_against_each_other(self):
        tiny = DATA / "cases/tiny.in"
        result = self.json("diff", "--input", tiny, "--strategies", "general|exh")
        fives = sum(case[0] == 5 for case in harness.read_cases(tiny))
        self.assertEqual((result["cases"], result["compared_cases"], result["differing"]), (120, fives, 0))
        for pattern in ("(", "k3", "k3|k4"):
            self.trouble("diff", "--input", tiny, "--strategies", pattern)


harness.main()
