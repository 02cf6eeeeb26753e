#!/usr/bin/env python3
import harness
from harness import DATA

GOOD = "0 2\n4 2 1 1\n1 4\n2 3\n1 2 1\n50 60\n4 1 0 1\n1 4\n7 8\n"


class Validate(harness.Test):
    def test_valid_files(self):
        self.assertEqual(self.qipctl("validate", self.write("a.in", GOOD), "--point", 3)[0], "a.in: valid as test point 3\n")
        self.assertTrue(self.json("validate", DATA / "valid.in", DATA / "cases/point10.in")["valid"])

    def test_json_has_each_fault_with_its_kind_and_line(self):
        [file] = self.json("validate", self.write("a.in", GOOD), "--point", 11, status=1)["files"]
        self.assertEqual([(fault["kind"], fault["line"]) for fault in file["violations"]],
                         [("k", 2), ("k", 7), ("property-a", 2)])
        self.assertEqual((file["path"], file["point"], file["counts"]), ("a.in", 11, {"k": 2, "property-a": 1}))

    def test_says_what_it_cannot_check(self):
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
