load("//tools/bazel:rules.bzl", "qip_binary")

# Needs --config=fuzz; tools/fuzz builds and runs it.
qip_binary(
    name = "readers_fuzzer",
    linkopts = ["-fsanitize=fuzzer"],
    tags = ["manual"],
    deps = [
        "//core/contest/compare",
        "//core/contest/validate",
        "//core/solve",
        "//strategies",
    ],
)

qip_binary(
    name = "certificate_fuzzer",
    linkopts = ["-fsanitize=fuzzer"],
    tags = ["manual"],
    deps = ["//core/certificate:verify"],
)
