load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "read",
    test_deps = [
        "//core/stream",
        "//core/testing",
        "//strategies",
    ],
    visibility = ["//:above_strategies"],
    deps = [
        "//core:loaded_case",
        "//core:status",
        "//core/io",
        "//core/kernels",
        "//core/query",
        "//core/work",
    ],
)
