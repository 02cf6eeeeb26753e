load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "compare",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//cmd/qipctl/cli:console",
        "//cmd/qipctl/cli:json",
        "//cmd/qipctl/form",
        "//core:solved_case",
        "//core/read",
        "//core/work",
        "@qipctl_system//:re2",
    ],
)
