load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "stats",
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//cmd/qipctl/cli:help",
        "//cmd/qipctl/cli:json",
        "//cmd/qipctl/contest",
        "//core:solved_case",
        "//core:tighten",
        "//core/read",
        "//core/work",
    ],
)
