load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "io",
    test_deps = [],
    visibility = ["//:internal"],
    deps = ["//core:case"],
)
