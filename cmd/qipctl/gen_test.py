#!/usr/bin/env python3
import hashlib
import re
from pathlib import Path

import harness
from harness import DATA, WRONG_SOLVER


class Gen(harness.Test):
    def test_a_seed_gives_the_recorded_bytes(self):
        lines = (DATA / "generated.sha256").read_text().splitlines()
        self.assertGreater(len(lines), 80)
        for line in lines:
            digest, *words = line.split()
            self.assertEqual(hashlib.sha256(self.qipctl("gen", *words)[0].encode()).hexdigest(), digest, words)

    def test_names_the_seed_and_the_edition_that_it_picked(self):
        for words, edition in ([], "2"), (["--edition", 1], "1"):
            out, err = self.qipctl("gen", "--point", 5, *words)
            flags = re.fullmatch(rf"qipctl: using (--seed \d+ --edition {edition})\n", err)[1]
            self.assertEqual(self.qipctl("gen", "--point", 5, *flags.split()), (out, ""))

    def test_a_seed_alone_gives_the_first_edition_and_a_note(self):
        for words in ["--point", 5], ["--family", "star", "--n", 9]:
            out, err = self.qipctl("gen", *words, "--seed", 3)
            self.assertRegex(err, r"\Aqipctl: [^\n]*--edition 2[^\n]*\n\Z")
            self.assertEqual(self.qipctl("gen", *words, "--seed", 3, "--edition", 1), (out, ""))
            self.assertNotEqual(self.qipctl("gen", *words, "--seed", 3, "--edition", 2)[0], out)

    def test_the_suite_is_valid_and_right_reaches_every_bound_and_fits_luogu(self):
        self.qipctl("gen", "--suite", "t", "--for", "luogu", "--seed", 7, "--edition", 2)
        self.assertEqual([file["point"] for file in self.json("validate", "t")["files"]], list(range(1, 23)))
        self.assertEqual(self.json("judge", "t", "--time-limit", 60, "--", WRONG_SOLVER)["score"], 100)
        stats = self.json("stats", "t")
        self.assertEqual([stats["unreached"]] + [file["unreached"] for file in stats["files"]], [[]] * 23)
        # The limit is 100 MB, and seeds differ by well under one.
        self.assertLess(sum(path.stat().st_size for path in Path("t").iterdir()), 96_000_000)
        self.assertIn("qip22.in:", Path("t/config.yml").read_text())

    def test_usage_errors(self):
        for words in ([], ["--point", 23], ["--point", 1, "--n", 5], ["--family", "ties"],
                      ["--family", "ties", "--n", 1000001], ["--point", 1, "--for", "uoj"],
                      ["--point", 1, "--seed", -1], ["--point", 1, "--edition", 0], ["--point", 1, "--edition", 3]):
            self.trouble("gen", *words)


harness.main()
