#!/usr/bin/env python3
import hashlib
import os
import re
import shutil
from pathlib import Path

import harness
from harness import DATA, WRONG_SOLVER

SCORES = [4, 6, 4, 6, 5, 4, 4, 6, 6, 5, 3, 4, 5, 3, 4, 4, 4, 5, 5, 5, 4, 4]

# Each mistake, and points that must catch it.
MISTAKES = {
    "wide-gaps-ignored": [10, 14], "last-gap-wins": [2, 10], "short-tightening": [2, 4, 20],
    "corners-only": [5, 11, 14, 17], "short-hull": [20], "no-middle": [5, 11, 14],
    "linear-choice": [3, 5, 11, 14], "unimodal": [6, 11, 14], "int-pairs": [2, 4, 9, 11],
}


class Gen(harness.Test):
    def test_a_seed_gives_the_recorded_bytes(self):
        lines = (DATA / "generated.sha256").read_text().splitlines()
        self.assertGreater(len(lines), 40)
        for line in lines:
            digest, *words = line.split()
            self.assertEqual(hashlib.sha256(self.qipctl("gen", *words)[0].encode()).hexdigest(), digest, words)

    def test_says_which_seed_it_picked(self):
        out, err = self.qipctl("gen", "--point", 5)
        self.assertEqual(self.qipctl("gen", "--point", 5, "--seed", re.search(r"--seed (\d+)", err)[1]), (out, ""))

    def test_the_suite_is_valid_right_and_strong(self):
        self.qipctl("gen", "--suite", "t", "--seed", 7)
        self.assertEqual([file["point"] for file in self.json("validate", "t")["files"]], list(range(1, 23)))
        self.assertEqual(self.json("judge", "t", "--time-limit", 60, "--", WRONG_SOLVER)["score"], 100)
        for mistake, points in MISTAKES.items():
            result = self.json("judge", *(f"t/qip{point}.in" for point in points), "--", WRONG_SOLVER, mistake, status=1)
            self.assertEqual([test["verdict"] for test in result["tests"]], ["WA"] * len(points), mistake)

    def test_each_judges_configuration(self):
        for judge, name, score, limits in [
            ("luogu", "config.yml", r"score: (\d+)", "qip1.in:\n  timeLimit: 2000\n  memoryLimit: 1048576\n"),
            ("uoj", "problem.conf", r"point_score_\d+ (\d+)", "time_limit 2\nmemory_limit 1024\n"),
            ("hydro", "config.yaml", r"score: (\d+)", "time: 2s\nmemory: 1024m\n"),
            ("dmoj", "init.yml", r"points: (\d+)", "  - in: qip22.in\n    out: qip22.ans\n"),
        ]:
            self.qipctl("gen", "--suite", judge, "--for", judge, "--seed", 1)
            config = Path(judge, name).read_text()
            self.assertEqual(list(map(int, re.findall(score, config))), SCORES)
            self.assertIn(limits, config)
            self.assertEqual(len(os.listdir(judge)), 47 if judge == "uoj" else 45)
            shutil.rmtree(judge)

    def test_usage_errors(self):
        for words in ([], ["--point", 23], ["--point", 1, "--n", 5], ["--family", "ties"],
                      ["--family", "ties", "--n", 1000001], ["--point", 1, "--for", "uoj"], ["--point", 1, "--seed", -1]):
            self.trouble("gen", *words)


harness.main()
