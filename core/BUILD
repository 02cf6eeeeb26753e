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

qip_test(
    name = "core_test",
    srcs = glob(["*_test.cc"]),
    deps = [
        ":solver",
        ":tighten",
        "//core/testing",
        "//strategies",
    ],
)
