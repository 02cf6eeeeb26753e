load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "process",
    test_deps = [],
    visibility = ["//:contest_users"],
    deps = [
        "//core/io",
        "@qipctl_system//:re2",
    ],
)
