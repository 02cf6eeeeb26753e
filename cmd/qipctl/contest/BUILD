load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "contest",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = [
        "//cmd:__subpackages__",
        "//tools/bench:__pkg__",
    ],
    deps = ["//core:strategy"],
)
