load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "tests",
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/generate",
        "//core/io",
        "//core/solve",
    ],
)
