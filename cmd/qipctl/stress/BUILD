load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "stress",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//cmd/qipctl/compare",
        "//cmd/qipctl/gen",
        "//cmd/qipctl/run",
        "//core:input_file",
        "//core:solver",
        "//core:tighten",
        "//core/read",
    ],
)

qip_test(
    name = "stress_test",
    srcs = glob(["*_test.cc"]),
    deps = [
        ":stress",
        "//core/testing",
        "//strategies",
    ],
)
