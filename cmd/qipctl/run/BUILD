load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "run",
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//cmd/qipctl/cli:command",
        "//cmd/qipctl/compare",
        "//cmd/qipctl/contest",
        "//core/io",
    ],
)
