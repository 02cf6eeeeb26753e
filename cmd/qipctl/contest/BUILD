load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "contest",
    visibility = [
        "//cmd:__subpackages__",
        "//tools/bench:__pkg__",
    ],
    deps = ["//core:strategy"],
)
