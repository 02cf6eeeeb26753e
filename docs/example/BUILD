cc_library(
    name = "all_fixed",
    srcs = ["all_fixed.cc"],
    deps = ["@qipctl//core:strategy"],
    alwayslink = True,
)

cc_test(
    name = "all_fixed_test",
    srcs = ["all_fixed_test.cc"],
    deps = [
        ":all_fixed",
        "@qipctl//strategies:conformance",
        "@qipctl_system//:gtest_main",
    ],
)

cc_binary(
    name = "qipctl",
    deps = [
        ":all_fixed",
        "@qipctl//cmd/qipctl:main",
        "@qipctl//strategies",
    ],
)

cc_binary(
    name = "library_demo",
    srcs = ["library_demo.cc"],
    deps = [
        "@qipctl//core:solver",
        "@qipctl//strategies",
    ],
)

cc_binary(
    name = "stream_demo",
    srcs = ["stream_demo.cc"],
    deps = [
        "@qipctl//core:solve_file",
        "@qipctl//strategies",
    ],
)
