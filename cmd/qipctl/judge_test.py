#!/usr/bin/env python3
import os
import resource
import shutil
import signal
import subprocess
from pathlib import Path

import harness
from harness import ANSWERS, MISBEHAVE, QIPCTL, SAMPLE

SOLVE = f"'{QIPCTL}' solve"
MISBEHAVE = f"'{MISBEHAVE}'"
# One variable, which is 2: W is 10^6 and the weight.
TINY = "0 1\n3 1 0 1\n2 2\n{}\n"


def alive(pid_file):
    return Path("/proc", Path(pid_file).read_text().strip()).exists()


class Test(harness.Test):
    def setUp(self):
        super().setUp()
        self.write("t/a.in", SAMPLE.read_text())
        self.write("right", ANSWERS)
        self.here = os.getcwd()
        os.mkdir("tmp")
        os.environ["TMPDIR"] = f"{self.here}/tmp"
        self.addCleanup(os.environ.pop, "TMPDIR")

    def sheet(self, script, verdict, *flags):
        sheet = self.json("judge", "t", *flags, "--", "sh", "-c", script, status=int(verdict != "AC"))
        self.assertEqual([test["verdict"] for test in sheet["tests"]], [verdict], sheet)
        return sheet

    def judge(self, *words):
        return self.sheet(*words)["tests"][0]


class Programs(Test):
    def test_both_styles(self):
        self.judge(SOLVE, "AC")
        self.judge(f"echo debugging; {SOLVE} qip.in -o qip.out; echo spoilt > qip.in", "AC")
        self.assertEqual(sorted(os.listdir()), ["right", "t", "tmp"])

    def test_a_command_that_works_here(self):
        os.chmod(self.write("mine", '#!/bin/sh\n[ "${1:-right}" = right ] && cat right\n'), 0o755)
        self.write("package/mine.py", "open('qip.out', 'w').write(open('right').read())")
        for command in (["./mine"], ["mine"], ["sh", "mine", "right"], ["python3", "-m", "package.mine"]):
            self.qipctl("judge", "t", "--time-limit", 30, "--", *command)
        self.assertEqual(os.listdir("package"), ["mine.py"])

    def test_one_that_cannot_run_is_told_once(self):
        self.write("t/b.in", TINY.format(0))
        self.assertIn("not found", self.trouble("judge", "t", "--", "./missing"))
        self.assertIn("Windows", self.trouble("judge", "t", "--", self.write("a.exe", "MZ\0")))
        self.assertIn("missing.cpp", self.trouble("judge", "t", "--", "missing.cpp"))
        self.assertIn("after --", self.trouble("judge", "t"))

    def test_wrong_answers(self):
        test = self.judge("sed 4s/.$/9/ right", "WA")
        self.assertEqual((test["case"], test["query"]), (2, 2))
        self.judge("xargs < right", "AC")
        self.judge("xargs < right", "WA", "--lines")
        self.judge("mkfifo qip.out", "WA")
        self.assertIn("QIP.out", self.judge("cat right > QIP.out", "WA")["detail"])

    def test_a_place_is_named_only_when_known(self):
        for script, verdict in (("true", "WA"), ("head -1 right; false", "RE")):
            test = self.judge(script, verdict)
            self.assertEqual((test["case"], test["query"]), (None, None))
            self.assertNotIn("case", test["detail"])

    def test_crashes(self):
        self.assertIn("signal 11", self.judge("kill -SEGV $$", "RE")["detail"])
        self.assertIn('exit status 3: "oops"', self.judge("cat right; echo oops >&2; exit 3", "RE")["detail"])
        cause = "the hull is empty " * 9
        out, _ = self.qipctl("judge", "t", "--", "sh", "-c", f"echo {cause}$((6 * 7)) >&2; echo bye >&2; false", status=1)
        self.assertIn(f"{cause}42\n", out)

    def test_odd_bytes_do_not_reach_the_report(self):
        for ending in ("", ">&2; false"):
            out, _ = self.qipctl("judge", "t", "--", "sh", "-c", f"printf '1\033[31m\n\\377\\0\033[2J' {ending}", status=1)
            self.assertRegex(out, r"\A[ -~\n]*\Z")

    def test_children_are_ended(self):
        self.judge(f"setsid sleep 1000 & echo $! > '{self.here}/pid'; cat right", "AC")
        self.assertFalse(alive("pid"))

    def test_nothing_is_left_however_the_judge_ends(self):
        for ending in (signal.SIGINT, signal.SIGKILL):
            script = f"sleep 1000 & echo $! > pid; mv pid '{self.here}/{ending}'; wait"
            with subprocess.Popen([QIPCTL, "judge", "t", "--time-limit", "99", "--", "sh", "-c", script]) as run:
                harness.wait_until(Path(f"{ending}").exists)
                run.send_signal(ending)
            self.assertEqual(run.returncode, -ending)
            harness.wait_until(lambda ending=ending: not alive(f"{ending}") and not os.listdir("tmp"))


class Limits(Test):
    def test_time(self):
        self.assertIn("ran for", self.judge("while :; do :; done", "TLE", "--time-limit", 0.1)["detail"])
        self.assertIn("waiting", self.judge("sleep 1000", "TLE", "--time-limit", 0.1)["detail"])

    def test_waiting_for_a_core_is_not_sleeping(self):
        # With a twentieth of a core, 60 ms take longer than the 0.9 s that it may sleep.
        cores = os.sched_getaffinity(0)
        os.sched_setaffinity(0, [min(cores)])
        self.addCleanup(os.sched_setaffinity, 0, cores)
        for _ in range(19):
            hog = subprocess.Popen(["sh", "-c", f"while kill -0 {os.getpid()}; do :; done"], start_new_session=True)
            self.addCleanup(hog.wait)
            self.addCleanup(hog.kill)
        self.judge(f"{MISBEHAVE} milliseconds 60; seq 7", "WA", "--time-limit", 0.2)

    def test_memory(self):
        self.judge(f"{MISBEHAVE} heap 100", "MLE", "--memory-limit", 64)
        self.judge(f"{MISBEHAVE} hold 40 & {MISBEHAVE} hold 40; wait", "MLE", "--memory-limit", 64, "--time-limit", 30)
        self.judge(f"{MISBEHAVE} share 40 && cat right", "AC", "--memory-limit", 75, "--time-limit", 30)
        large = self.judge(f"{MISBEHAVE} alias 2100; seq 7", "WA", "--memory-limit", 4096, "--time-limit", 60)
        self.assertGreater(large["memory_bytes"], 2**31)

    def test_a_refusal_is_mle(self):
        self.judge("python3 -c 'bytearray(10**15)'", "MLE")
        self.judge("python3 -c 'bytearray(10**15)'; true", "MLE")
        self.judge(f"{MISBEHAVE} reserve {2**40} || exit 1", "MLE")
        self.judge(f"{MISBEHAVE} reserve {2**40}; true", "MLE")

    def test_address_space(self):
        [note] = self.sheet(f"{MISBEHAVE} reserve 300 && cat right", "AC", "--memory-limit", 256)["notes"]
        self.assertIn("address space", note)
        self.assertEqual(self.sheet("cat right", "AC", "--memory-limit", 256)["notes"], [])

    def test_stack(self):
        self.judge(f"{MISBEHAVE} stack 100 && cat right", "AC", "--time-limit", 30)
        self.judge(f"{MISBEHAVE} thread 20 && cat right", "AC", "--time-limit", 30, "--memory-limit", 10**7)
        words = "judge", "t", "--memory-limit", 256, "--", "cat", "right"
        self.assertEqual(self.qipctl(*words)[1], "")
        _, err = self.qipctl(*words, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_STACK, (2**23, 2**23)))
        self.assertIn("stack cannot be raised past 8 MB", err)

    def test_much_output(self):
        for script in ("yes", "yes > qip.out", "mkdir logs; yes > logs/a 2>&-; cat right", "yes > $TMPDIR/a; exit $?"):
            self.judge(f"exec 2>&-; {script}", "OLE", "--time-limit", 30)
        self.judge("head -c 3000000 /dev/zero >&2; cat right", "AC")


class Tests(Test):
    def test_a_bad_test_gets_no_verdict_and_stops_nothing(self):
        self.write("t/0.in", "0 1\n")
        lines = ANSWERS.splitlines(keepends=True)
        bad = {"wrong": "1" + ANSWERS, "empty": "", "cut": lines[0], "long": ANSWERS + "1\n", "text": "Not Found\n"}
        for name, answers in bad.items():
            self.write(f"t/{name}.in", SAMPLE.read_text())
            self.write(f"t/{name}.ans", answers)
        for command, verdict in (([QIPCTL, "solve"], "AC"), (["true"], "WA"), (["false"], "RE")):
            sheet = self.json("judge", "t", "--", *command, status=2)
            self.assertEqual([(test["name"], test["verdict"]) for test in sheet["tests"]], [("a", verdict)])
            self.assertEqual({test["message"].split(":")[0] for test in sheet["unjudged"]},
                             {"t/0.in", *(f"t/{name}.ans" for name in bad)})
        out, err = self.qipctl("judge", "t", "--", QIPCTL, "solve", status=2)
        self.assertIn("t/0.in:1:", err)
        self.assertIn("1 of 7 accepted; 6 not judged", out)

    def test_an_input_reaches_the_program_tidy_however_it_was_saved(self):
        self.write("t/a.in", SAMPLE.read_text().replace("\n", "\r\n").encode("utf-16"))
        self.assertIn("tidy", self.sheet(f"cmp - '{SAMPLE}' && cat right", "AC")["notes"][0])

    def test_an_input_past_the_contests_limits_is_pointed_out(self):
        self.write("t/a.in", "0 1\n3 601 0 1\n" + "1 3\n" * 601 + "0\n")
        sheet = self.sheet("false", "RE")
        self.assertIn("past the contest's limits", sheet["notes"][0])
        self.assertIsNone(sheet["failure"]["stress"])

    def test_order_score_and_a_zip_from_a_mac(self):
        for number in range(1, 23):
            self.write(f"zip/data/qip{number}.in", TINY.format(int(number == 2)))
        self.write("zip/data/ex_qip1.in", TINY.format(1))
        self.write("zip/data/._qip1.in", "junk")
        self.write("zip/__MACOSX/qip1.in", "junk")
        result = self.json("judge", shutil.make_archive("data", "zip", "zip"), "--", "echo", "1000000", status=1)
        self.assertEqual([test["name"] for test in result["tests"]], ["ex_qip1", *(f"qip{n}" for n in range(1, 23))])
        self.assertEqual(result["score"], 94)

    def test_the_built_in_suite(self):
        script = f"head -1 | grep -qE '^(1|3) ' && exec {SOLVE} qip.in"
        self.assertEqual(self.json("judge", "--time-limit", 60, "--", "sh", "-c", script + "; true", status=1)["score"], 8)

    def test_columns_line_up_under_wide_names(self):
        self.write("t/大样例.in", SAMPLE.read_text())
        rows = self.qipctl("judge", "t", "--", "cat", "right")[0].splitlines()[:3]
        self.assertEqual([row[:row.index(word)] for row, word in zip(rows, ("verdict", "AC", "AC"))],
                         ["test    ", "a       ", "大样例  "])

    def test_the_last_line_shrinks_the_failure(self):
        self.write("it's $here/a.in", SAMPLE.read_text())
        precious = Path(self.write("tmp/qipctl-input-1.in", "mine"))
        for tests in ("it's $here", shutil.make_archive("data", "zip", "t"), "data.zip", "-"):
            out, _ = self.qipctl("judge", tests, "--lines", "--", "sh", "-c", f"{SOLVE} | tr '\\n' ' '", status=1,
                                 stdin=SAMPLE.read_bytes())
            done = subprocess.run(out.splitlines()[-1], shell=True, capture_output=True, text=True, check=False)
            self.assertEqual(done.returncode, 1, done.stderr)
            self.assertRegex(done.stdout, r"WA on .* 2 queries")
        self.assertEqual(precious.read_text(), "mine")
        self.assertEqual(len(os.listdir("tmp")), 2)


class Sources(Test):
    def setUp(self):
        super().setUp()
        self.write("t/a.in", TINY.format(7))
        if not shutil.which("g++"):
            self.skipTest("there is no g++")

    def test_compiled_as_at_noi(self):
        self.write("my solution/answer.h", "constexpr int kAnswer = 1000007;\n")
        source = self.write("my solution/qip.cpp", '#include <stdio.h>\n#include "answer.h"\n'
                            "static_assert(__cplusplus == 201402 && __OPTIMIZE__, \"not_as_at_noi\");\n"
                            'int main() { freopen("qip.out", "w", stdout); printf("%d\\n", kAnswer); }\n')
        self.qipctl("judge", "t", "--", source)
        self.assertEqual(sorted(os.listdir("my solution")), ["answer.h", "qip.cpp"])
        out, _ = self.qipctl("judge", "--", source, status=1, env=os.environ | {"CXXFLAGS": "-O2 -std=c++17"})
        self.assertRegex(out, r"(?s)\ACE.*qip.cpp:3:.*not_as_at_noi.*score 0 of 100")
        self.assertIn("no-such++", self.trouble("judge", "--", source, env=os.environ | {"CXX": "no-such++ -m64"}))

    def test_a_compile_error_in_json(self):
        sheet = self.json("judge", "t", "--", self.write("qip.c", "int main() { return undeclared; }\n"), status=1)
        self.assertEqual([test["verdict"] for test in sheet["tests"]], ["CE"])
        self.assertIn("undeclared", sheet["compile_error"])

    def test_the_line_at_fault(self):
        for code, cause in (("volatile int* a = new int[n]; delete[] a; *a = 0;", "heap-use-after-free"),
                            ("volatile int* volatile a = new int[n]; a[n] = 0;", "heap-buffer-overflow"),
                            ("volatile int w = 2147483647 + n;", "signed integer overflow")):
            self.write("qip.cpp", f"int main(int n, char**) {{\n  {code}\n}}\n")
            fault = self.json("judge", "t", "--", "qip.cpp", status=1)["failure"]["fault"]
            self.assertEqual((fault["place"], fault["code"]), ("qip.cpp:2", code))
            self.assertIn(cause, fault["cause"])

    def test_says_when_the_sanitizers_cannot_be_had(self):
        self.write("plain++", '#!/bin/sh\ncase "$*" in *-fsanitize*) exit 1; esac\nexec g++ "$@"\n')
        os.chmod("plain++", 0o755)
        self.write("qip.cpp", "int main() {}\n")
        note = "note: the source does not build with ASan and UBSan"
        self.assertIn(note, self.qipctl("judge", "t", "--", "qip.cpp", status=1, env=os.environ | {"CXX": "./plain++"})[0])
        self.assertNotIn(note, self.qipctl("judge", "t", "--", "qip.cpp", status=1)[0])


harness.main()
