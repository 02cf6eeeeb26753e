load("//tools/bazel:rules.bzl", "qip_binary")

package(default_visibility = [
    "//cmd/qipctl:__pkg__",
    "//docs:__pkg__",
    "//tools:__subpackages__",
])

exports_files(["harness.py"])

qip_binary(
    name = "wrong_solver",
    testonly = True,
    deps = ["//core/contest/testing"],
)

qip_binary(
    name = "misbehave",
    testonly = True,
)

qip_binary(
    name = "wrong_strategy",
    testonly = True,
    deps = [
        "//cmd/qipctl:main",
        "//core:strategy",
        "//strategies",
    ],
)

filegroup(
    name = "programs",
    testonly = True,
    srcs = [
        ":misbehave",
        ":wrong_solver",
        ":wrong_strategy",
    ],
)
