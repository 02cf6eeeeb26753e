workspace(name = "qipctl")

load("//tools/bazel:workspace.bzl", "qipctl_workspace")

qipctl_workspace()
