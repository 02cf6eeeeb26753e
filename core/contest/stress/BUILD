load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "stress",
    test_deps = [
        "//core/contest/compare",
        "//core/contest/testing",
        "//core/contest/validate",
        "//strategies",
    ],
    visibility = ["//:contest_users"],
    deps = [
        "//core/contest/generate",
        "//core/contest/judge",
        "//core/contest/process",
        "//core/contest/rules",
        "//core/io",
        "//core/read",
        "//core/solve",
        "//core/tighten",
        "//core:case",
    ],
)
