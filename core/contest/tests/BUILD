load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "tests",
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/generate",
        "//core/contest/rules",
        "//core/io",
        "//core/solve",
        "@qipctl_system//:minizip",
        "@qipctl_system//:re2",
    ],
)
