load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "query",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//:above_strategies"],
    deps = [
        "//core:case",
        "//core/kernels",
    ],
)

qip_test(
    name = "query_test",
    srcs = glob(["*_test.cc"]),
    deps = [":query"],
)
