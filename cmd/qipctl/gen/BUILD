load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "gen",
    test_deps = [
        "//core:tighten",
        "//core/testing",
        "//strategies",
    ],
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
