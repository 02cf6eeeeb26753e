load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "validate",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//cmd/qipctl/contest",
        "//cmd/qipctl/form",
        "//core:solved_case",
        "//core:tighten",
        "//core/read",
    ],
)
