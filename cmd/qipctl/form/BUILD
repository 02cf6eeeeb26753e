load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "form",
    visibility = ["//cmd:__subpackages__"],
    deps = [
        "//core:status",
        "//core/io",
    ],
)
