load("//tools/bazel:rules.bzl", "qip_binary")

# Needs --config=fuzz; tools/fuzz builds and runs it.
qip_binary(
    name = "readers_fuzzer",
    linkopts = ["-fsanitize=fuzzer"],
    tags = ["manual"],
    deps = [
        "//cmd/qipctl/compare",
        "//cmd/qipctl/validate",
        "//core/stream",
        "//strategies",
    ],
)
