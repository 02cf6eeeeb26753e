load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "compare",
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/rules",
        "//core/contest/validate",
        "//core/io",
        "//core/kernels",
        "//core/parallel",
        "//core/read",
        "//core/solve",
        "//core:case",
        "@qipctl_system//:re2",
    ],
)
