load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "cli",
    test_deps = [],
    visibility = [
        "//cmd:__subpackages__",
        "//tools:__subpackages__",
    ],
    deps = [
        "//core/contest/generate",
        "//core/contest/judge",
        "//core/contest/tests",
        "//core/io",
        "@qipctl_system//:json",
    ],
)
