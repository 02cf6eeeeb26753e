load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "validate",
    test_deps = [],
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/rules",
        "//core/io",
        "//core/read",
        "//core/solve",
        "//core/tighten",
    ],
)
