load("//tools/bazel:rules.bzl", "qip_library")

qip_library(
    name = "testing",
    testonly = True,
    srcs = glob(["*.cc"]),
    hdrs = glob(["*.h"]),
    visibility = ["//:above_core"],
    deps = [
        "//core:case",
        "//core:input_file",
    ],
)
