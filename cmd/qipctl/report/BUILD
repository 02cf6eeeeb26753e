load("//tools/bazel:rules.bzl", "qip_package")

qip_package(
    name = "report",
    visibility = [
        "//cmd/qipctl:__pkg__",
    ],
    deps = [
        "//cmd/qipctl/cli",
        "//core/certificate:verify",
        "//core/contest/compare",
        "//core/contest/judge",
        "//core/contest/stats",
        "//core/contest/stress",
        "//core/contest/validate",
        "//core/solve",
        "//core:solver",
    ],
)
