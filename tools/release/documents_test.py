#!/usr/bin/env python3
import os
import re
import subprocess

import harness

MADE = os.path.abspath("tools/release/qipctl")


def run(*command):
    done = subprocess.run(command, capture_output=True, text=True, check=True,
                          env=os.environ | {"HOME": os.getcwd(), "MANWIDTH": "200"})
    assert not done.stderr, done.stderr
    return done.stdout


def bash(line):
    words = line.split(" ")
    script = f'source "$0"; COMP_WORDS=("$@"); COMP_CWORD={len(words) - 1}; _qipctl; echo "${{COMPREPLY[*]}}"'
    return run("bash", "-c", script, MADE + ".bash", *words).split()


def fish(line):
    rows = run("fish", "--no-config", "-c", "source $argv[1]; complete -C $argv[2]", MADE + ".fish", line)
    return [row.split("\t")[0] for row in rows.splitlines()]


def zsh_specs(command):
    script = 'function _arguments { print -rl -- "$@" }; words=(qipctl $1 -); CURRENT=3; source "$0"'
    return run("zsh", "-f", "-c", script, MADE + ".zsh", command)


class Documents(harness.Test):
    def test_every_flag_of_the_help_is_everywhere(self):
        manual = run("man", "--warnings", "-l", MADE + ".1")
        commands = re.findall(r"^  ([a-z]+) +[A-Z]", self.qipctl("--help")[0].split("Commands:")[1], re.M)
        self.assertEqual(len(commands), 9)
        for command in commands:
            flags = set(re.findall(r"^  (?:-., )?(--[a-z-]+)", self.qipctl(command, "--help")[0], re.M)) | {"--help"}
            for shell in (bash, fish):
                self.assertIn(command, shell("qipctl " + command[:3]))
                self.assertEqual(set(shell(f"qipctl {command} --")), flags)
            self.assertEqual(set(re.findall(r"^(--[a-z-]+)\[", zsh_specs(command), re.M)), flags)
            for flag in flags - {"--help"}:
                self.assertIn(flag, manual)

    def test_values_are_completed(self):
        for shell in (bash, fish):
            self.assertEqual(shell("qipctl gen --for lu"), ["luogu"])
            self.assertEqual(shell("qipctl solve --strategy k4"), ["k4-min-cut"])


harness.main()
