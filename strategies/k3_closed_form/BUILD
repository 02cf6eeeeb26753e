load("//tools/bazel:rules.bzl", "qip_strategy")

qip_strategy(
    name = "k3_closed_form",
)
