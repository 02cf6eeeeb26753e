load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "stream",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//:above_strategies"],
    deps = [
        "//core:solved_case",
        "//core/io",
        "//core/read",
        "//core/work",
    ],
)

qip_test(
    name = "stream_test",
    srcs = glob(["*_test.cc"]),
    tags = ["threads"],
    deps = [
        ":stream",
        "//core/testing",
        "//strategies",
    ],
)
