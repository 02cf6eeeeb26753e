load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "query",
    test_deps = [],
    visibility = ["//:above_strategies"],
    deps = [
        "//core:case",
        "//core/kernels",
    ],
)
