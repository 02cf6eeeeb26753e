load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "parallel",
    visibility = ["//:internal"],
)
