load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "rules",
    visibility = ["//:contest_users"],
    deps = ["//core:strategy"],
)
