load("@qipctl_system//:tools.bzl", "HAVE_LLD")
load("//tools/bazel:rules.bzl", "qip_binary", "qip_library", "qip_script_test")

qip_binary(
    name = "qipctl",
    additional_linker_inputs = ["startup_order.txt"],
    # Faulting in pages of code is most of the time that a small file takes, so
    # the functions that a solve runs are placed side by side.
    linkopts = [
        "-fuse-ld=lld",
        "-Wl,--symbol-ordering-file=$(location startup_order.txt)",
        "-Wl,--no-warn-symbol-ordering",
        "-Wl,--no-mmap-output-file",
        "-Wl,--no-rosegment",
    ] if HAVE_LLD else [],
    visibility = ["//visibility:public"],
    deps = [
        ":main",
        "//strategies",
    ],
)

# All of the program but its strategies.
qip_library(
    name = "main",
    srcs = [
        "main.cc",
        "memory.cc",
        "memory.h",
    ],
    visibility = ["//visibility:public"],
    deps = [
        ":commands",
        "//cmd/qipctl/cli:console",
        "//cmd/qipctl/cli:parse",
        "//core/kernels",
        "//core/work",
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
    ],
    visibility = ["//tools/release:__pkg__"],
    deps = [
        "//cmd/qipctl/cli:command",
        "//cmd/qipctl/cli:console",
        "//cmd/qipctl/cli:inputs",
        "//cmd/qipctl/cli:json",
        "//cmd/qipctl/cli:seed",
        "//cmd/qipctl/compare",
        "//cmd/qipctl/contest",
        "//cmd/qipctl/gen",
        "//cmd/qipctl/run",
        "//cmd/qipctl/stats",
        "//cmd/qipctl/stress",
        "//cmd/qipctl/validate",
        "//cmd/qipctl/watch",
        "//core:solved_case",
        "//core/stream",
        "//core/work",
        "@qipctl_system//:re2",
    ],
)

[qip_script_test(
    name = command + "_test",
    data = [
        "//cmd/qipctl/testing:misbehave",
        "//cmd/qipctl/testing:wrong_solver",
    ],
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
    name = "limits_test",
    tags = ["unsanitized"],
)
