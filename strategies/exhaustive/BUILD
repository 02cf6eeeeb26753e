load("//tools/bazel:rules.bzl", "qip_strategy")

qip_strategy(
    name = "exhaustive",
)
