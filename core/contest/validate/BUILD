load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "validate",
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/rules",
        "//core/io",
        "//core/read",
        "//core/solve",
        "//core/tighten",
    ],
)
