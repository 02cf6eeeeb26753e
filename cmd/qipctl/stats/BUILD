load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "stats",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//cmd/qipctl/cli:help",
        "//cmd/qipctl/cli:json",
        "//cmd/qipctl/contest",
        "//core:solved_case",
        "//core:tighten",
        "//core/read",
        "//core/work",
    ],
)
