load("//tools/bazel:rules.bzl", "qip_binary", "qip_library", "qip_test")

package(default_visibility = ["//:internal"])

qip_library(
    name = "writer",
    deps = ["//core/cut"],
)

# It must build with nothing else.
qip_binary(
    name = "checker",
)

qip_library(
    name = "verify",
    textual_hdrs = ["checker.cc"],
    deps = [
        "//core/io",
        "//core/read",
        "//core/solve",
    ],
)

qip_test(
    name = "verify_test",
    deps = [
        ":verify",
        "//core/testing",
        "//strategies",
    ],
)

# Certificates are kept for ever, so these must pass unchanged in every release.
filegroup(
    name = "fixtures",
    srcs = glob(["testdata/*"]),
)
