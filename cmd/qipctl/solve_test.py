#!/usr/bin/env python3
import os
import pty
import resource
import signal
import subprocess
import time
from pathlib import Path

import harness
from harness import ANSWERS, DATA, QIPCTL, SAMPLE

TEXT = SAMPLE.read_text()
REFUSED = {
    "answer-file": ":1: .* looks like an answer file",
    "counts-from-zero": ":7: case 1, gap 1: variables count from 1",
    "cut-short": ":32: case 3 ends after 2 of its 3 queries",
    "empty": ": the file is empty",
    "exponent": ':10: case 1, query 2: "1e12" is not a plain integer',
    "huge-promise": r":2: case 1: n must be 1 to the limit of 10\^6",
    "infeasible": r":5: .*x1 <= 1 \(line 3\), so x2 <= 2 \(line 6\), so x3 <= 3 \(line 7\), but x3 >= 4 \(line 5\)",
    "k-six": ":20: case 3: k must be 3, 4 or 5",
    "left-over": ":34: there is more after the 3 cases that line 1 promises",
    "negative-weight": r":18: .*weights are 0 to 10\^12",
    "no-header": ":1: the `C T` line is missing",
    "range-reversed": ":5: .*l is above r",
    "short-query": ":18: .*a query of k = 4 needs two weights",
    "thousands": ":19: .*commas",
    "weight-too-big": r":10: .*weights are 0 to 10\^12",
}


class Answers(harness.Test):
    def test_known_answers_with_portable_and_fastest_kernels(self):
        for kernels in ("", "portable"):
            for path in (DATA / "cases").glob("*.in"):
                out, _ = self.qipctl("solve", path, env=os.environ | {"QIPCTL_KERNELS": kernels})
                self.assertEqual(out, path.with_suffix(".ans").read_text())
        self.assertIn("portable", self.trouble("solve", env=os.environ | {"QIPCTL_KERNELS": "x"}))

    def test_witnesses_are_feasible_and_score_the_answer(self):
        path = DATA / "cases/tiny.in"
        for forced in ([], ["--strategy", "exhaustive"]):
            lines = self.qipctl("solve", path, "--witness", *forced)[0].splitlines()
            self.assertEqual([line.split()[0] for line in lines], path.with_suffix(".ans").read_text().split())
            for k, ranges, gaps, queries in harness.read_cases(path):
                for weights in queries:
                    answer, *x = map(int, lines.pop(0).split())
                    self.assertTrue(harness.feasible(x, ranges, gaps))
                    self.assertEqual(harness.score(k, x, weights), answer)

    def test_verbose_and_forced_strategies(self):
        self.assertRegex(self.qipctl("solve", SAMPLE, "--verbose")[1], r"(?s)k4-min-cut +1 case: 2\n.*parse")
        self.assertIn(":2: case 1: strategy k5-general does not apply to k = 3",
                      self.trouble("solve", SAMPLE, "--strategy", "k5-general"))
        self.assertEqual(len(self.json("strategies")["strategies"]), 7)

    def test_threads_are_capped_while_large_cases_are_cut(self):
        self.qipctl("gen", "--family", "slow-flow-grid", "--n", 30000, "--queries", 1, "--seed", 1, "--edition", 2, "-o", "a")
        case = Path("a").read_text().split("\n", 1)[1]
        self.write("a.in", "0 4\n" + case * 4)
        for cap in (1, 3):
            with subprocess.Popen([QIPCTL, "solve", "a.in", "--threads", str(cap)], stdout=subprocess.DEVNULL) as run:
                while run.poll() is None:
                    self.assertLessEqual(len(os.listdir(f"/proc/{run.pid}/task")), cap)
                    time.sleep(0.002)
            self.assertEqual(run.returncode, 0)

    def test_odd_file_names_among_flags(self):
        names = [self.write(name, TEXT) for name in ("[a,b]", "-x")]
        out, _ = self.qipctl("solve", names[0], "-", "--threads", 1, SAMPLE, "--", names[1], stdin=TEXT.encode())
        self.assertEqual(out, ANSWERS * 4)

    def test_usage_errors(self):
        for words in (["slove"], ["solve", "--threads", "0"], ["solve", "--strategy", "x"],
                      ["solve", "--bogus"], ["solve", "missing.in"], ["solve", "."]):
            self.trouble(*words)
        self.assertIn("Examples:", self.qipctl("solve", "--help")[0])


class Reading(harness.Test):
    def test_saved_forms_from_a_path_and_a_pipe(self):
        forms = [path.read_bytes() for path in (DATA / "same").iterdir()]
        self.assertGreater(len(forms), 10)
        wide = TEXT.translate({ord(d): 0xFF10 + int(d) for d in "0123456789"} | {32: 0x3000})
        forms += [("上面样例😀\n" + wide).encode(code) for code in ("utf-8", "utf-16", "utf-32", "gb18030")]
        forms += [("入力\n" + wide).encode(code) for code in ("shift_jis", "euc_jp", "big5", "gbk")]
        forms += [("Entrée\n" + TEXT.replace(" ", "\xa0")).encode(code) for code in ("cp1252", "cp437", "mac_roman")]
        forms += [TEXT.encode(code) for code in ("utf-16-be", "utf-16-le", "utf-32-be")]
        forms += [TEXT.replace(" ", blank).encode() for blank in ("\u2009", " \u200b", "&nbsp;", "\ufeff ")]
        forms += [TEXT.encode() + bytes(5000), TEXT.encode("utf-16") + b"\n"]
        for form in forms:
            self.assertEqual(self.qipctl("solve", self.write("a.in", form))[0], ANSWERS, form)
            self.assertEqual(self.qipctl("solve", stdin=form)[0], ANSWERS, form)

    def test_refused_files_name_the_line_and_leave_no_output(self):
        self.assertEqual({path.stem for path in (DATA / "refused").iterdir()}, set(REFUSED))
        for name, message in REFUSED.items():
            self.assertRegex(self.trouble("solve", DATA / f"refused/{name}.in", "-o", "out"), rf"{name}\.in{message}")
            self.assertEqual(os.listdir(), [])

    def test_a_limit_is_refused_while_the_pipe_is_still_open(self):
        with subprocess.Popen([QIPCTL, "solve"], stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0) as run:
            run.stdin.write(b"0 1\n5 2000000000 0 1\n")
            self.assertEqual(run.wait(60), 2)


class Writing(harness.Test):
    def test_a_folder_in_natural_order_with_one_bad_file(self):
        for number in (10, 2, 1):
            self.write(f"t/qip{number}.in", f"0 1\n3 1 0 1\n2 2\n{number}\n")
        self.write("t/._qip1.in", b"\0\5")
        self.assertEqual(self.qipctl("solve", "t")[0], "1000001\n1000002\n1000010\n")
        self.write("t/qip3.in", "0 1\n")
        self.assertIn("qip3.in:1:", self.trouble("solve", "t", "-o", "out"))
        self.assertEqual(sorted(os.listdir("out")), ["qip1.ans", "qip10.ans", "qip2.ans"])
        self.assertIn("would both write", self.trouble("solve", "t", "t/qip1.in", "-o", "out"))

    def test_an_input_is_never_replaced(self):
        self.write("a.in", TEXT)
        os.symlink("a.in", "soft")
        os.link("a.in", "hard")
        for name in ("a.in", "soft", "hard"):
            self.assertIn("is an input", self.trouble("solve", "a.in", "-o", name))
        with open("a.in", "rb") as stdin:
            self.assertEqual(subprocess.call([QIPCTL, "solve", "-o", "a.in"], stdin=stdin), 2)
        self.assertEqual(Path("a.in").read_text(), TEXT)

    def test_a_link_is_followed_and_the_mode_kept(self):
        os.chmod(self.write("old", "old"), 0o640)
        os.symlink("old", "link")
        self.qipctl("solve", SAMPLE, "-o", "link")
        self.assertEqual((Path("old").read_text(), os.stat("old").st_mode & 0o777), (ANSWERS, 0o640))

    def test_devices_and_named_pipes(self):
        self.qipctl("solve", SAMPLE, "-o", "/dev/null")
        self.assertIn("No space left", self.trouble("solve", SAMPLE, "-o", "/dev/full"))
        os.mkfifo("pipe")
        with subprocess.Popen([QIPCTL, "solve", SAMPLE, "-o", "pipe"]):
            self.assertEqual(Path("pipe").read_text(), ANSWERS)

    def test_a_failed_write_keeps_the_old_file(self):
        self.write("out", "old")
        self.trouble("solve", DATA / "cases/tiny.in", "-o", "out",
                     preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
        self.assertEqual((os.listdir(), Path("out").read_text()), (["out"], "old"))

    def test_ctrl_c_keeps_the_old_file(self):
        self.write("out", "old")
        with subprocess.Popen([QIPCTL, "solve", "-o", "out"], stdin=subprocess.PIPE, bufsize=0,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as run:
            run.stdin.write(b"0 1\n3 1 0 9000000\n2 2\n" + b"5\n" * 2000000)
            run.send_signal(signal.SIGINT)
            self.assertEqual(run.wait(60), -signal.SIGINT)
        self.assertEqual((os.listdir(), Path("out").read_text()), (["out"], "old"))

    def test_a_closed_pipe_is_quiet(self):
        reader, writer = os.pipe()
        os.close(reader)
        for restore in (True, False):
            run = subprocess.run([QIPCTL, "solve", SAMPLE], stdout=writer, stderr=subprocess.PIPE,
                                 restore_signals=restore, check=False)
            self.assertEqual(run.stderr, b"")

    def test_slow_work_shows_progress_on_a_terminal(self):
        screen, terminal = pty.openpty()
        with subprocess.Popen([QIPCTL, "solve", "-o", "out"], stdin=subprocess.PIPE, stderr=terminal,
                              bufsize=0, env=os.environ | {"TERM": "xterm"}) as run:
            run.stdin.write(b"0 1\n3 1 0 2\n2 2\n5\n1000000")
            self.assertIn(b"case 1", os.read(screen, 100))


harness.main()
