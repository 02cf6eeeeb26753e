#!/usr/bin/env python3
import os
import signal
import subprocess
from pathlib import Path

import harness
from harness import ANSWERS, MISBEHAVE, QIPCTL, SAMPLE

SOLVE = f"'{QIPCTL}' solve"


def alive(pid_file):
    return Path("/proc", Path(pid_file).read_text().strip()).exists()


class Judge(harness.Test):
    def setUp(self):
        super().setUp()
        self.write("t/a.in", SAMPLE.read_text())
        self.here = os.getcwd()

    def judge(self, script, verdict, *flags):
        [test] = self.json("judge", "t", *flags, "--", "sh", "-c", script, status=int(verdict != "AC"))["tests"]
        self.assertEqual(test["verdict"], verdict, test)
        return test

    def test_both_styles(self):
        self.judge(SOLVE, "AC")
        self.judge(f"echo debugging; {SOLVE} qip.in -o qip.out; echo spoilt > qip.in", "AC")
        self.assertEqual(os.listdir("t"), ["a.in"])

    def test_a_script_named_from_here(self):
        os.chmod(self.write("mine", f"#!/bin/sh\n{SOLVE}\n"), 0o755)
        for command in (["./mine"], ["mine"], ["sh", "mine"]):
            self.qipctl("judge", "t", "--", *command)
        self.assertIn("cannot run", self.trouble("judge", "t", "--", "./missing"))

    def test_wrong_answers(self):
        test = self.judge(f"{SOLVE} | sed 4s/.$/9/", "WA")
        self.assertEqual((test["case"], test["query"]), (2, 2))
        self.judge(f"{SOLVE} | xargs", "AC")
        self.judge(f"{SOLVE} | xargs", "WA", "--lines")
        self.judge("mkfifo qip.out", "WA")
        self.write("t/a.out", ANSWERS + "1\n")
        self.judge(SOLVE, "WA")

    def test_time(self):
        self.judge("while :; do :; done", "TLE", "--time-limit", 0.1)
        self.assertIn("waiting", self.judge("sleep 1000", "TLE", "--time-limit", 0.1)["detail"])

    def test_memory_and_stack(self):
        self.judge(f"'{MISBEHAVE}' heap 100", "MLE", "--memory-limit", 64)
        self.judge("python3 -c 'bytearray(10**15)'", "MLE")
        self.judge(f"'{MISBEHAVE}' stack 100 && {SOLVE}", "AC", "--time-limit", 30)
        large = self.judge(f"'{MISBEHAVE}' heap 2100", "WA", "--memory-limit", 4096, "--time-limit", 60)
        self.assertGreater(large["memory_bytes"], 2**31)

    def test_crashes(self):
        self.assertIn("signal 11", self.judge("kill -SEGV $$", "RE")["detail"])
        self.assertIn('exit status 3: "oops"', self.judge(f"{SOLVE}; echo oops >&2; exit 3", "RE")["detail"])

    def test_much_output(self):
        self.judge("yes", "OLE", "--time-limit", 30)
        self.judge("yes > qip.out", "OLE", "--time-limit", 30)
        self.judge(f"head -c 3000000 /dev/zero >&2; {SOLVE}", "AC")

    def test_odd_bytes_do_not_reach_the_report(self):
        for ending in ("", ">&2; false"):
            out, _ = self.qipctl("judge", "t", "--", "sh", "-c", rf"printf '1\033[31m\n\377\0\033[2J' {ending}", status=1)
            self.assertRegex(out, r"\A[ -~\n]*\Z")

    def test_children_are_ended(self):
        self.judge(f"setsid sleep 1000 & echo $! > '{self.here}/pid'; {SOLVE}", "AC")
        self.assertFalse(alive("pid"))

    def test_nothing_is_left_however_the_judge_ends(self):
        os.mkdir("tmp")
        for ending in (signal.SIGINT, signal.SIGKILL):
            script = f"sleep 1000 & echo $! > pid; mv pid '{self.here}/{ending}'; wait"
            with subprocess.Popen([QIPCTL, "judge", "t", "--time-limit", "99", "--", "sh", "-c", script],
                                  env=os.environ | {"TMPDIR": "tmp"}) as run:
                harness.wait_until(Path(f"{ending}").exists)
                run.send_signal(ending)
            self.assertEqual(run.returncode, -ending)
            harness.wait_until(lambda ending=ending: not alive(f"{ending}") and not os.listdir("tmp"))

    def test_order_score_and_a_zip_from_a_mac(self):
        for number in range(1, 23):
            self.write(f"zip/data/qip{number}.in", f"0 1\n3 1 0 1\n2 2\n{int(number == 2)}\n")
        self.write("zip/data/._qip1.in", "junk")
        self.write("zip/__MACOSX/qip1.in", "junk")
        result = self.json("judge", "zip", "--", "echo", "1000000", status=1)
        self.assertEqual([test["name"] for test in result["tests"]], [f"qip{number}" for number in range(1, 23)])
        self.assertEqual(result["score"], 94)

    def test_a_bad_test_does_not_stop_the_rest(self):
        self.write("t/0.in", "0 1\n")
        out, err = self.qipctl("judge", "t", "--", "sh", "-c", f"{SOLVE} || true", status=2)
        self.assertIn("t/0.in:1:", err)
        self.assertIn("1 of 2 accepted", out)


harness.main()
