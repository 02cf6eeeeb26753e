load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "judge",
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/compare",
        "//core/contest/process",
        "//core/contest/rules",
        "//core/io",
    ],
)
