load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "work",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//:above_strategies"],
    deps = [
        "//core/kernels",
    ],
)
