#!/usr/bin/env python3
import itertools
import os
from html.parser import HTMLParser
from pathlib import Path

import harness
from harness import DATA, SAMPLE


def tags_of(page):
    tags = set()
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.add(tag)
    parser.feed(Path(page).read_text())
    return tags


class Stats(harness.Test):
    def test_strength_agrees_with_enumeration(self):
        path = DATA / "cases/tiny.in"
        checked = 0
        for case, (k, ranges, gaps, queries) in zip(self.json("stats", path)["files"][0]["cases"], harness.read_cases(path)):
            self.assertEqual([case[key] for key in "knmq"], [k, len(ranges), len(gaps), len(queries)])
            self.assertEqual(sum(candidate["wins"] for candidate in case["candidates"]), len(queries))
            self.assertEqual("A" in case["properties"], not gaps)
            if len(ranges) > 7:
                continue
            every = [x for x in itertools.product(*(range(l, r + 1) for l, r in ranges)) if harness.feasible(x, ranges, gaps)]
            counts = [[x.count(t) for t in range(1, k + 1)] for x in every]
            self.assertTrue(all(candidate["counts"] in counts for candidate in case["candidates"]))
            corners = [min(every, key=lambda x, t=t: sum(abs(a - t) for a in x)) for t in range(2, k)]
            sorted_ones = {tuple(sorted(x)) for x in every}
            inner = quadratic = 0
            for v in queries:
                best = max(sorted_ones, key=lambda x, v=v: harness.score(k, x, v))
                linear = [harness.score(k, x, v) - harness.score(k, x, [0] * 3) for x in [best, *sorted_ones]]
                inner += all(harness.score(k, x, v) < harness.score(k, best, v) for x in corners)
                quadratic += linear[0] < max(linear)
            self.assertEqual((case["totals"]["inner"], case["totals"]["quadratic"]), (inner, quadratic))
            checked += inner + quadratic
        self.assertGreater(checked, 20)

    def test_one_screen_for_a_file_and_one_row_for_each_of_several(self):
        out, _ = self.qipctl("stats", DATA / "cases/point10.in")
        self.assertLessEqual(len(out.splitlines()), 24)
        self.assertRegex(out, r"fits points +10, 17, 18, 19, 20, 21, 22")
        self.assertEqual(len(self.qipctl("stats", DATA / "cases")[0].split("\n\n")[0].splitlines()), 4)

    def test_unreached_bounds_are_in_every_form(self):
        self.write("t/a.in", "5 1\n5 2 1 1\n2 3\n3 4\n1 2 1\n9 0 0\n")
        self.write("t/b.in", "6 1\n5 1 0 1\n2 3\n9 0 0\n")
        result = self.json("stats", "t", "--html", "page.html")
        first, second, both = ({one["bound"]: (one["found"], one["goal"]) for one in part["unreached"]}
                               for part in [*result["files"], result])
        self.assertEqual([part["largest-m"] for part in (first, second, both)], [(1, 30), (0, 45), (1, 45)])
        self.assertEqual(["smallest-n" in part for part in (first, second, both)], [True, False, False])
        self.assertIn("m is at most 1 of 30", self.qipctl("stats", "t/a.in")[0])
        self.assertIn("m is at most 1 of 45", self.qipctl("stats", "t")[0])
        for phrase in ("m is at most 1 of 30", "m is at most 1 of 45"):
            self.assertIn(phrase, Path("page.html").read_text())

    def test_json_has_all_of_a_long_file_and_nothing_of_a_bad_one(self):
        cases = "5 1 0 1\n2 3\n1 2 3\n" * 20_000  # More JSON than is held in memory.
        result = self.json("stats", self.write("cut.in", "0 20001\n" + cases), self.write("a.in", "0 20000\n" + cases), status=2)
        self.assertEqual([(file["path"], len(file["cases"])) for file in result["files"]], [("a.in", 20_000)])
        self.assertEqual(self.qipctl("stats", "cut.in", "--json", status=2)[0], "")

    def test_says_where_data_is_weak(self):
        out, _ = self.qipctl("stats", self.write("a.in", "0 1\n5 2 1 1\n2 3\n3 4\n1 2 1\n9 0 0\n"))
        for phrase in ("No query needs an inner", "never win", "No answer passes 32 bits"):
            self.assertIn(phrase, out)

    def test_one_case(self):
        out, _ = self.qipctl("stats", SAMPLE, "--case", 3)
        self.assertIn("fixes 1 (16.7%)", out)
        self.assertIn("3 groups, 1 conflict piece", out)
        self.assertIn("no case 4", self.trouble("stats", SAMPLE, "--case", 4))

    def test_the_page_is_small_and_names_stay_text(self):
        name = "<script>'\"&\x1b.in"
        self.qipctl("gen", "--family", "big-hull", "--n", 30000, "--queries", 20000, "--seed", 1, "-o", name)
        self.assertNotIn("\x1b", self.qipctl("stats", name, "--html", "page.html")[0])
        self.assertIn("svg", tags_of("page.html"))
        self.assertFalse(tags_of("page.html") & {"script", "link", "img"})
        self.assertLess(os.path.getsize("page.html"), 100_000)
        self.assertIn("is an input", self.trouble("stats", name, "--html", name))

    def test_a_bad_file_leaves_no_page(self):
        self.trouble("stats", DATA / "refused/infeasible.in", "--html", "page.html")
        self.assertEqual(os.listdir(), [])


harness.main()
