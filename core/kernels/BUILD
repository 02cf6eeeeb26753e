load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "kernels",
    test_deps = [],
    visibility = ["//:internal"],
)
