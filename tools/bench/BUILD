load("//tools/bazel:rules.bzl", "qip_binary")

qip_binary(name = "floor")

qip_binary(
    name = "textbook",
    testonly = True,
    deps = ["//core/testing"],
)

qip_binary(
    name = "micro",
    # Debian has no static Google Benchmark.
    static = False,
    deps = [
        "//core/contest/generate",
        "//core/tighten",
        "//core/kernels",
        "//core/read",
        "//strategies",
        "@qipctl_system//:benchmark",
    ],
)
