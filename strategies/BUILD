load("//tools/bazel:rules.bzl", "qip_library")

# The manifest: depend on this to link every built-in strategy.
qip_library(
    name = "strategies",
    visibility = ["//visibility:public"],
    deps = [
        "//strategies/exhaustive",
        "//strategies/k3_closed_form",
        "//strategies/k4_min_cut",
        "//strategies/k5_bitset",
        "//strategies/k5_few_gaps",
        "//strategies/k5_general",
        "//strategies/k5_unconstrained",
    ],
)

qip_library(
    name = "conformance",
    testonly = True,
    visibility = ["//visibility:public"],
    deps = [
        "//core:solver",
        "//core:strategy",
        "//core/testing",
        "//strategies/exhaustive",
        "@qipctl_system//:gtest",
    ],
)
