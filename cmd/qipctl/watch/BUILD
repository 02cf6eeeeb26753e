load("//tools/bazel:rules.bzl", "qip_library")

qip_library(
    name = "watch",
    visibility = ["//cmd/qipctl:__pkg__"],
    deps = [
        "//cmd/qipctl/cli:console",
        "//core/kernels",
        "//core/stream",
    ],
)
