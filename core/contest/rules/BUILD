load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "rules",
    test_deps = [],
    visibility = ["//:contest_users"],
    deps = ["//core:strategy"],
)
