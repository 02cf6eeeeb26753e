load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

qip_library(
    name = "gen",
    srcs = glob(
        ["*.cc"],
        exclude = ["*_test.cc"],
    ),
    hdrs = glob(["*.h"]),
    visibility = [
        "//cmd:__subpackages__",
        "//tools/bench:__pkg__",
    ],
    deps = [
        "//cmd/qipctl/contest",
        "//core:input_file",
        "//core:solved_case",
        "//core/io",
        "//core/query",
        "//core/stream",
    ],
)

qip_test(
    name = "gen_test",
    srcs = glob(["*_test.cc"]),
    deps = [
        ":gen",
        "//core/testing",
        "//core:tighten",
        "//strategies",
    ],
)
