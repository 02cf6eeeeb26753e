load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "io",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//:above_strategies"],
    deps = [
        "//core:status",
    ],
)

qip_test(
    name = "io_test",
    srcs = glob(["*_test.cc"]),
    deps = [":io"],
)
