load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "parallel",
    test_deps = [],
    test_tags = ["threads"],
    visibility = ["//:internal"],
)
