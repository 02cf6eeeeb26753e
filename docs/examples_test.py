#!/usr/bin/env python3
"""Runs the `console` blocks of the manual, and checks that they show the real output.

With --update, from the top of a checkout that has been built, it rewrites them instead.
"""
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

UPDATING = "--update" in sys.argv
BUILT = Path("bazel-bin" if UPDATING else ".", "cmd/qipctl").absolute()
PAGES = sorted(Path("docs").glob("*.md"))


def with_real_output(page):
    """The commands of one page run in order, in one scratch folder."""
    with tempfile.TemporaryDirectory() as folder:
        os.symlink(Path("testdata").absolute(), Path(folder, "testdata"))
        Path(folder, "mine").write_text(f"#!/bin/sh\nexec '{BUILT}/testing/wrong_solver' corners-only\n")
        Path(folder, "mine").chmod(0o755)

        def output_of(command):
            return subprocess.run(command, shell=True, cwd=folder, text=True, check=False,
                                  env=os.environ | {"PATH": f"{BUILT}:{os.environ['PATH']}"},
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout

        def replay(block):
            commands = re.findall(r"^\$ (.*)", block[0], re.M)
            return "```console\n" + "".join(f"$ {command}\n{output_of(command)}" for command in commands) + "```"

        return re.sub(r"```console\n.*?```", replay, page.read_text(), flags=re.S)


class Examples(unittest.TestCase):
    maxDiff = None

    def test_output_is_real(self):
        self.assertGreater(len(PAGES), 5)
        for page in PAGES:
            self.assertEqual(page.read_text(), with_real_output(page), page)


if UPDATING:
    for path in PAGES:
        path.write_text(with_real_output(path))
else:
    unittest.main()
