load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

# The public labels.

qip_library(
    name = "case",
    visibility = ["//visibility:public"],
)

qip_library(
    name = "strategy",
    srcs = [
        "instance.cc",
        "strategy.cc",
    ],
    hdrs = [
        "instance.h",
        "strategy.h",
    ],
    visibility = ["//visibility:public"],
    deps = [":case"],
)

qip_library(
    name = "solver",
    visibility = ["//visibility:public"],
    deps = [
        ":case",
        ":solved_case",
        ":status",
    ],
)

qip_library(
    name = "conformance",
    testonly = True,
    visibility = ["//visibility:public"],
    deps = [
        ":solved_case",
        ":strategy",
        ":tighten",
        "//core/testing",
        "@qipctl_system//:gtest",
    ],
)

# The rest is the project's own.

qip_library(
    name = "status",
    visibility = ["//:above_strategies"],
)

qip_library(
    name = "loaded_case",
    visibility = ["//:above_strategies"],
    deps = [":case"],
)

qip_library(
    name = "tighten",
    srcs = [
        "contradiction.cc",
        "tighten.cc",
    ],
    hdrs = [
        "contradiction.h",
        "tighten.h",
    ],
    visibility = ["//:above_strategies"],
    deps = [":strategy"],
)

qip_library(
    name = "solved_case",
    visibility = ["//:above_strategies"],
    deps = [
        ":loaded_case",
        ":status",
        ":strategy",
        ":tighten",
        "//core/io",
        "//core/query",
    ],
)

qip_library(
    name = "input_file",
    visibility = ["//:above_strategies"],
    deps = [":case"],
)
