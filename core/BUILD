load("//tools/bazel:rules.bzl", "qip_library", "qip_test")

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
        "//core/io",
        "//core/solve",
    ],
)

qip_library(
    name = "solve_file",
    visibility = ["//visibility:public"],
    deps = [
        "//core/io",
        "//core/solve",
    ],
)

qip_test(
    name = "core_test",
    srcs = glob(["*_test.cc"]),
    deps = [
        ":solve_file",
        ":solver",
        "//core/testing",
        "//strategies",
    ],
)
