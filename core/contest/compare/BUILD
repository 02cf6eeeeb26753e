load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "compare",
    test_deps = ["//strategies"],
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
        "//core:strategy",
        "@qipctl_system//:re2",
    ],
)
