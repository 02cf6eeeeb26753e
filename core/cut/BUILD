load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "cut",
    test_deps = [
        "//core/testing",
        "//core/tighten",
    ],
    test_tags = ["threads"],
    visibility = [
        "//:internal",
        "//:plugins",
    ],
    deps = [
        "//core/parallel",
        "//core:strategy",
    ],
)
