load("//tools/bazel:rules.bzl", "qip_binary", "qip_script_test")

qip_binary(
    name = "describe",
    srcs = [
        "completions.cc",
        "describe.cc",
        "describe.h",
        "manual_page.cc",
    ],
    deps = [
        "//cmd/qipctl:commands",
        "//cmd/qipctl/cli",
        "//strategies",
    ],
)

genrule(
    name = "documents",
    # Not `tools`, which would build everything a second time, for the host.
    srcs = [":describe"],
    outs = [
        "qipctl.1",
        "qipctl.bash",
        "qipctl.fish",
        "qipctl.zsh",
    ],
    cmd = "for out in $(OUTS); do $(location :describe) $${out##*.} > $$out; done",
)

qip_script_test(
    name = "documents_test",
    data = [":documents"],
    tags = ["unsanitized"],
)
