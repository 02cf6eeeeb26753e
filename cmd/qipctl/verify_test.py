#!/usr/bin/env python3
import os
import re
import subprocess
from pathlib import Path

import harness
from harness import ANSWERS, DATA, SAMPLE

CHECKER = os.path.abspath("core/certificate/checker")
STORED = [Path("core/certificate/testdata/version1" + end).absolute() for end in (".in", ".ans", ".cert")]
FILES = ("a.in", "a.ans", "a.cert")


class Verify(harness.Test):
    def both(self, *files, status=0):
        """Runs `verify` and the checker as a program, and returns what the first says."""
        self.assertEqual(subprocess.run([CHECKER, *files], capture_output=True, check=False).returncode, status)
        return "".join(self.qipctl("verify", *files, status=status))

    def test_a_stored_certificate_of_version_1(self):
        self.assertEqual(self.both(*STORED), "proved: 4 answers of 2 cases\n")
        self.assertEqual(self.json("verify", *STORED), {"proved": True, "cases": 2, "answers": 4, "fault": None})

    def test_known_answers(self):
        for path in (DATA / "cases").glob("*.in"):
            self.qipctl("solve", path, "--certificate", "c")
            self.both(path, path.with_suffix(".ans"), "c")

    def test_every_family_beyond_the_textbooks_reach(self):
        families = re.search(r"one of (.*), not", self.trouble("gen", "--family", "?"))[1].split(", ")
        self.assertGreaterEqual(len(families), 38)
        for family in families:
            for k, n in ((4, 300), (5, 8000)):
                self.qipctl("gen", "--family", family, "--k", k, "--n", n, "--queries", 300, "--seed", 1, "--edition", 2,
                            "-o", "a.in")
                self.qipctl("solve", "a.in", "-o", "a.ans", "--certificate", "a.cert", "--threads", 3)
                self.assertIn("proved: 300 answers", self.qipctl("verify", *FILES)[0], family)

    def test_what_fails_is_named(self):
        problem, answers, certificate = STORED
        self.write("wrong", answers.read_text().replace("49000000", "48000000"))
        self.assertEqual(self.both(problem, "wrong", certificate, status=1),
                         "not proved: wrong:2: case 2, query 1: the largest W is 49000000\n")
        self.write("damaged", certificate.read_text().replace("2 3 1\n", "2 5 1\n"))
        self.assertIn("damaged: case 2: the flow condition fails", self.both(problem, answers, "damaged", status=1))
        fault = self.json("verify", problem, answers, "damaged", status=1)["fault"]
        self.assertEqual([fault[key] for key in ("kind", "file", "case", "query")], ["flow", "damaged", 2, None])
        for word in ("-1", "1x", str(2**64 + 1)):
            self.both(problem, answers, self.write("word", certificate.read_text()[:-2] + word), status=1)

    def test_what_cannot_be_read_is_trouble(self):
        self.write("c", "qipctl-certificate 1\n")
        self.assertIn(":5: case 1: infeasible", self.both(DATA / "refused/infeasible.in", "c", "c", status=2))
        self.assertIn("is empty", self.both(DATA / "refused/empty.in", "c", "c", status=2))
        self.assertIn("missing", self.both(*STORED[:2], "missing", status=2))
        self.both(*STORED[:2], status=2)
        self.trouble("verify", *STORED[:2], ".")
        self.trouble("verify", STORED[0], "-", "-")

    def test_all_three_files_are_read_however_they_were_saved(self):
        texts = [path.read_text() for path in STORED]
        for save in (lambda text: text.replace("\n", "\r\n").encode("utf-16"),
                     lambda text: text.replace(" ", "\xa0").replace("\n", " \r").encode("utf-8-sig"),
                     lambda text: f"My file\n```\n{text}```\n".encode()):
            for name, text in zip(FILES, texts):
                self.write(name, save(text))
            self.qipctl("verify", *FILES)
            self.qipctl("verify", "a.in", "a.ans", "-", stdin=save(texts[2]))


class Certify(harness.Test):
    def test_several_inputs_fill_a_folder(self):
        self.write("t/good.in", SAMPLE.read_text())
        self.write("t/bad.in", (DATA / "refused/infeasible.in").read_text())
        self.trouble("solve", "t", "-o", "out", "--certificate", "out")
        self.assertEqual(sorted(os.listdir("out")), ["good.ans", "good.cert"])
        self.qipctl("verify", SAMPLE, "out/good.ans", "out/good.cert")

    def test_no_file_is_lost(self):
        self.write("a.in", SAMPLE.read_text())
        os.symlink("new", "link")
        self.assertIn("is an input", self.trouble("solve", "a.in", "--certificate", "a.in"))
        for words in (["-"], ["/dev/stdout"], ["new", "-o", "./new"], ["new", "-o", "link"]):
            self.assertIn("one file", self.trouble("solve", "a.in", "--certificate", *words))
        self.assertIn("No space", self.trouble("solve", "a.in", "-o", "new", "--certificate", "/dev/full"))
        self.assertEqual(sorted(os.listdir()), ["a.in", "link"])

    def test_to_standard_output_and_beside_witnesses(self):
        self.write("c", self.qipctl("solve", SAMPLE, "-o", "w", "--witness", "--certificate", "-")[0])
        self.qipctl("verify", SAMPLE, "-", "c", stdin=ANSWERS.encode())
        self.assertIn("witnesses", self.qipctl("verify", SAMPLE, "w", "c", status=1)[0])


harness.main()
