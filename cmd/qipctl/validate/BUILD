load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "validate",
    visibility = [
        "//cmd:__subpackages__",
        "//tools/fuzzing:__pkg__",
    ],
    deps = [
        "//cmd/qipctl/contest",
        "//cmd/qipctl/form",
        "//core:solved_case",
        "//core:tighten",
        "//core/read",
    ],
)
