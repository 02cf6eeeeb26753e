load("//tools/bazel:rules.bzl", "qip_script_test")

qip_script_test(
    name = "examples_test",
    data = glob(["*.md"]) + ["//cmd/qipctl/testing:wrong_solver"],
    tags = ["unsanitized"],
)
