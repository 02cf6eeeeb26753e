load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "stats",
    test_deps = ["//strategies"],
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/rules",
        "//core/io",
        "//core/parallel",
        "//core/query",
        "//core/read",
        "//core/solve",
        "//core/tighten",
    ],
)
