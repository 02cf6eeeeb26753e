load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "solve",
    test_deps = [
        "//core/testing",
        "//strategies",
    ],
    test_tags = ["threads"],
    visibility = ["//:internal"],
    deps = [
        "//core/certificate:writer",
        "//core/cut",
        "//core/io",
        "//core/kernels",
        "//core/parallel",
        "//core/query",
        "//core/read",
        "//core/tighten",
        "//core:strategy",
    ],
)
