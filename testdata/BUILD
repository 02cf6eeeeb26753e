filegroup(
    name = "testdata",
    srcs = glob(["**"]),
    visibility = [
        "//:above_core",
        "//docs:__pkg__",
    ],
)
