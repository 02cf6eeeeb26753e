#!/usr/bin/env python3
"""Runs tools/setup among mock programs, so that it installs nothing."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

SETUP = os.path.abspath("tools/setup")


def set_up(bazel=None, packaged="4.2.3+ds-9"):
    """Returns the status, the messages and what apt was asked to install."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)

        def mock(name, script):
            (folder / name).write_text(f"#!/bin/sh\n{script}\n")
            (folder / name).chmod(0o755)

        for name in "bash sh env cat cp dirname readlink grep sed tail".split():
            (folder / name).symlink_to(shutil.which(name))
        mock("sudo", 'shift; exec "$@"')
        mock("dpkg-query", f'[ "$4" = bazel-bootstrap ] && echo {packaged}')
        mock("debian-bazel", "echo bazel no_version")
        mock("apt-get", 'echo "$@" >"$PATH/asked"\n'
             'case $* in *bazel-bootstrap*) cp "$PATH/debian-bazel" "$PATH/bazel"; esac')
        if bazel:
            mock("bazel", bazel)
        asked = folder / "asked"
        asked.touch()
        done = subprocess.run([SETUP], env={"PATH": scratch}, capture_output=True, text=True, check=False)
        return done.returncode, done.stderr, asked.read_text().split()


class Setup(unittest.TestCase):
    def test_installs_bazel_where_there_is_none(self):
        status, _, asked = set_up()
        self.assertEqual((status, "bazel-bootstrap" in asked), (0, True))

    def test_keeps_a_bazel_that_will_do(self):
        for version in "no_version", "4.2.3", "6.5.0", "7.4.1-homebrew":
            status, _, asked = set_up(f"echo bazel {version}")
            self.assertEqual((status, "g++" in asked, "bazel-bootstrap" in asked), (0, True, False), version)

    def test_refuses_any_other_in_one_sentence_and_installs_nothing(self):
        for script, reason in (("echo bazel 3.7.2", "is 3.7.2"), ("echo bazel 8.0.0", "is 8.0.0"),
                               ("echo bazel 40.1.0", "is 40.1.0"), ("exit 1", "tells no version")):
            status, message, asked = set_up(script)
            self.assertEqual((status, asked), (2, []))
            self.assertRegex(message, rf"\Aqipctl: [^\n]*{reason}[^\n]*Bazelisk[^\n]*\n\Z")

    def test_refuses_a_packaged_bazel_that_is_too_old(self):
        status, message, _ = set_up(packaged="3.5.1+ds-3")
        self.assertEqual((status, "is 3.5.1" in message), (2, True))


unittest.main()
