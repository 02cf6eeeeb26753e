load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "work",
    visibility = ["//:above_strategies"],
    deps = ["//core/kernels"],
)
