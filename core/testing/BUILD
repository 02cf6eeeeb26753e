load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "testing",
    testonly = True,
    visibility = ["//:above_core"],
    deps = [
        "//core:case",
        "//core:input_file",
    ],
)
