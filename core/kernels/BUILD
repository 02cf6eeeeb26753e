load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "kernels",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//:above_strategies"],
)

qip_test(
    name = "kernels_test",
    srcs = glob(["*_test.cc"]),
    deps = [":kernels"],
)
