load("//tools/bazel:rules.bzl", "qip_library")

package(default_visibility = [
    "//cmd:__subpackages__",
    "//tools:__subpackages__",
])

qip_library(name = "command")

qip_library(
    name = "console",
    deps = ["//core/io"],
)

qip_library(
    name = "help",
    deps = [":command"],
)

qip_library(
    name = "inputs",
    deps = [
        ":command",
        ":console",
        "//core/io",
        "@qipctl_system//:re2",
    ],
)

qip_library(
    name = "json",
    deps = ["@qipctl_system//:json"],
)

qip_library(
    name = "parse",
    deps = [
        ":command",
        ":console",
        ":help",
        "@qipctl_system//:cli11",
    ],
)

qip_library(
    name = "seed",
    deps = [
        ":command",
        ":console",
    ],
)
