load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "read",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//:above_strategies"],
    deps = [
        "//core:loaded_case",
        "//core:status",
        "//core/io",
        "//core/kernels",
        "//core/query",
        "//core/work",
    ],
)

qip_test(
    name = "read_test",
    srcs = glob(["*_test.cc"]),
    deps = [
        ":read",
        "//core/stream",
        "//core/testing",
        "//strategies",
    ],
)
