#!/usr/bin/env python3
import harness
from harness import DATA

GOOD = "0 2\n4 2 1 1\n1 4\n2 3\n1 2 1\n50 60\n4 1 0 1\n1 4\n7 8\n"


class Validate(harness.Test):
    def found(self, text, *words):
        file = self.json("validate", self.write("a.in", text), *words, status=1)["files"][0]
        return [(violation["kind"], violation["line"]) for violation in file["violations"]]

    def test_valid_files(self):
        self.assertEqual(self.qipctl("validate", self.write("a.in", GOOD), "--point", 3)[0], "a.in: valid as test point 3\n")
        self.assertTrue(self.json("validate", DATA / "cases/point10.in")["valid"])

    def test_each_kind_with_its_line(self):
        for old, new, *expected in [
            ("0 2", "\ufeff0 2", ("byte-order-mark", 1)),
            ("2 3\n", "2 3\r\n", ("crlf", 4)),
            ("2 3\n", "2 3\r", ("cr", 4)),
            ("2 3", "2\xa03", ("encoding", 4)),
            ("2 3", "2\t3", ("tab", 4)),
            ("2 3", "2  3", ("doubled-space", 4)),
            ("2 3", " 2 3", ("leading-space", 4)),
            ("2 3", "2 3 ", ("trailing-space", 4)),
            ("2 3", "2 03", ("leading-zero", 4)),
            ("2 3", "+2 3", ("plus-sign", 4)),
            ("7 8\n", "7 8\n\n", ("blank-line", 10)),
            ("7 8\n", "7 8", ("final-newline", 9)),
            ("0 2", "Title\n0 2", ("text", 1)),
            ("50 60", "50 x", ("text", 6)),
            ("50 60", "50", ("layout", 6)),
            ("50 60", "5.0 60", ("number", 6)),
            ("50 60", "50 1000000000001", ("weight", 6)),
            ("2 3", "3 2", ("range", 4)),
            ("1 2 1\n", "1 2 4\n", ("gap", 5)),
            ("1 2 1\n", "0 2 1\n", ("gap", 5)),
            ("1 4\n2 3\n1 2 1", "1 1\n3 3\n1 2 1", ("infeasible", 4)),
            ("0 2", "23 2", ("point", 1)),
            ("4 1 0 1\n1 4\n", "4 3 0 1\n" + "1 4\n" * 3, ("variables", 7)),
            ("4 1 0 1\n1 4\n", "4 1 4 1\n1 4\n" + "1 1 0\n" * 4, ("gaps", 7)),
            ("4 1 0 1\n1 4\n7 8\n", "4 1 0 0\n1 4\n", ("queries", 7)),
            ("4 1 0 1", "6 1 0 1", ("sizes", 7)),
            ("7 8\n", "", ("cut-short", 8)),
            ("7 8\n", "7 8\n9 9\n", ("left-over", 10)),
        ]:
            self.assertEqual(self.found(GOOD.replace(old, new, 1)), expected, new)

    def test_the_row_of_a_point(self):
        self.assertEqual(self.found(GOOD, "--point", 11), [("k", 2), ("k", 7), ("property-a", 2)])
        self.assertEqual(self.found("1 11\n" + "3 1 0 20\n1 3\n".replace("3\n", "3\n" + "5\n" * 20) * 11),
                         [("cases", 1), ("queries", 222)])
        many_gaps = "14 70\n" + "5 1 3 1\n1 5\n1 1 0\n1 1 0\n1 1 0\n0 0 0\n" * 70
        self.assertEqual(self.found(many_gaps), [("property-b", 398)])
        self.assertIn("property C", self.qipctl("validate", stdin=b"17 1\n5 1 0 1\n1 5\n0 0 0\n")[0])

    def test_lists_a_few_and_counts_all(self):
        out, _ = self.qipctl("validate", self.write("a.in", GOOD.replace("\n", "\r\n")), status=1)
        self.assertEqual(out.count("CRLF"), 3)
        self.assertIn("9 of this kind", out)

    def test_odd_and_bad_files_are_invalid_and_missing_ones_trouble(self):
        files = self.json("validate", DATA / "same", DATA / "refused", status=1)["files"]
        self.assertEqual({file["valid"] for file in files}, {False})
        self.trouble("validate", "missing.in")


harness.main()
