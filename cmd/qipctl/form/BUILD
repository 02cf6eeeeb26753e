load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "form",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//core:status",
        "//core/io",
    ],
)
