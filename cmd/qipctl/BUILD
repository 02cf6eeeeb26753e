load("//tools/bazel:rules.bzl", "qip_binary", "qip_library", "qip_script_test")

qip_binary(
    name = "qipctl",
    srcs = ["memory.cc"],
    visibility = ["//visibility:public"],
    deps = [
        ":main",
        "//core/kernels",
        "//core/parallel",
        "//strategies",
    ],
)

# All of the program but its strategies.
qip_library(
    name = "main",
    visibility = ["//visibility:public"],
    deps = [
        ":commands",
        "//cmd/qipctl/cli",
        "//core/kernels",
    ],
    alwayslink = True,
)

qip_library(
    name = "commands",
    srcs = [
        "diff.cc",
        "gen.cc",
        "judge.cc",
        "solve.cc",
        "stats.cc",
        "strategies.cc",
        "stress.cc",
        "validate.cc",
        "verify.cc",
    ],
    visibility = ["//tools/release:__pkg__"],
    deps = [
        "//cmd/qipctl/cli",
        "//cmd/qipctl/report",
        "//core/certificate:verify",
        "//core/contest/compare",
        "//core/contest/generate",
        "//core/contest/judge",
        "//core/contest/process",
        "//core/contest/rules",
        "//core/contest/stress",
        "//core/contest/tests",
        "//core/contest/validate",
        "//core/io",
        "//core/parallel",
        "//core/read",
        "//core/solve",
        "//core:strategy",
    ],
)

[qip_script_test(
    name = command + "_test",
    data = ["//cmd/qipctl/testing:programs"],
) for command in [
    "diff",
    "gen",
    "judge",
    "solve",
    "stats",
    "stress",
    "validate",
]]

qip_script_test(
    name = "verify_test",
    data = ["//core/certificate:checker", "//core/certificate:fixtures"],
)

qip_script_test(
    name = "limits_test",
    tags = ["unsanitized"],
)
