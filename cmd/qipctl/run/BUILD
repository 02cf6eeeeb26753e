load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "run",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//cmd/qipctl/cli:command",
        "//cmd/qipctl/compare",
        "//cmd/qipctl/contest",
        "//core/io",
    ],
)
