load("//tools/bazel:rules.bzl", "qip_strategy")

qip_strategy(
    name = "k5_bitset",
    deps = ["//core/cut"],
)
