load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "cut",
    test_deps = [
        "//core:tighten",
        "//core/testing",
    ],
    test_tags = ["threads"],
    visibility = ["//:above_core"],
    deps = [
        "//core:strategy",
        "//core/work",
    ],
)
