load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "cut",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//:above_core"],
    deps = [
        "//core:strategy",
        "//core/work",
    ],
)

qip_test(
    name = "cut_test",
    srcs = glob(["*_test.cc"]),
    tags = ["threads"],
    deps = [
        ":cut",
        "//core:tighten",
        "//core/testing",
    ],
)
