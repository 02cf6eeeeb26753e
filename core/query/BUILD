load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "query",
    test_deps = [],
    visibility = ["//:internal"],
    deps = [
        "//core/kernels",
        "//core:case",
    ],
)
