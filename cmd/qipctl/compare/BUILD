load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "compare",
    visibility = [
        "//cmd:__subpackages__",
        "//tools/fuzzing:__pkg__",
    ],
    deps = [
        "//cmd/qipctl/cli:console",
        "//cmd/qipctl/cli:json",
        "//cmd/qipctl/form",
        "//core:solved_case",
        "//core/read",
        "//core/work",
        "@qipctl_system//:re2",
    ],
)
