load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "judge",
    test_deps = ["//strategies"],
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/compare",
        "//core/contest/generate",
        "//core/contest/process",
        "//core/contest/rules",
        "//core/contest/tests",
        "//core/io",
        "//core/read",
        "@qipctl_system//:re2",
    ],
)
