load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "generate",
    test_deps = [
        "//core/contest/testing",
        "//core/testing",
        "//strategies",
    ],
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/rules",
        "//core/io",
        "//core/query",
        "//core/solve",
        "//core:case",
    ],
)
