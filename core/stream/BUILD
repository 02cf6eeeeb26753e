load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "stream",
    test_deps = [
        "//core/testing",
        "//strategies",
    ],
    test_tags = ["threads"],
    visibility = ["//:above_strategies"],
    deps = [
        "//core:solved_case",
        "//core/io",
        "//core/read",
        "//core/work",
    ],
)
