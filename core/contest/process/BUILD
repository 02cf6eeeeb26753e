load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "process",
    visibility = ["//:contest_users"],
    deps = ["//core/io"],
)
