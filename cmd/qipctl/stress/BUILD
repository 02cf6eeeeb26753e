load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "stress",
    test_deps = [
        "//core/testing",
        "//strategies",
    ],
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//cmd/qipctl/compare",
        "//cmd/qipctl/contest",
        "//cmd/qipctl/gen",
        "//cmd/qipctl/run",
        "//core:input_file",
        "//core:solver",
        "//core:tighten",
        "//core/read",
    ],
)
