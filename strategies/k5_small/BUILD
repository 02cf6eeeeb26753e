load("//tools/bazel:rules.bzl", "qip_strategy")

qip_strategy(
    name = "k5_small",
    deps = ["//core/cut"],
)
