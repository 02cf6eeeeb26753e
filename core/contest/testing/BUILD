load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "testing",
    testonly = True,
    test_deps = [
        "//core/contest/validate",
        "//strategies",
    ],
    visibility = ["//:contest_users"],
    deps = [
        "//core/io",
        "//core/testing",
        "//core:case",
    ],
)
