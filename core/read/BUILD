load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "read",
    test_deps = [
        "//core/solve",
        "//core/testing",
        "//strategies",
    ],
    visibility = ["//:internal"],
    deps = [
        "//core/io",
        "//core/kernels",
        "//core/query",
        "//core:case",
    ],
)
