load("//tools/bazel:rules.bzl", "qip_strategy")

qip_strategy(
    name = "k4_min_cut",
)
