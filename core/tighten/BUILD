load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "tighten",
    test_deps = ["//core/testing"],
    visibility = ["//:internal"],
    deps = [
        "//core:case",
        "//core:strategy",
    ],
)
