load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "testing",
    testonly = True,
    visibility = [
        "//:internal",
        "//:plugins",
    ],
    deps = [
        "//core/io",
        "//core:case",
    ],
)
