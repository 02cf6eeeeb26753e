load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "tests",
    test_deps = [],
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/generate",
        "//core/contest/rules",
        "//core/io",
        "//core/read",
        "//core/solve",
        "@qipctl_system//:minizip",
        "@qipctl_system//:re2",
    ],
)
