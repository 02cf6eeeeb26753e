filegroup(
    name = "testdata",
    srcs = glob(["**"]),
    visibility = [
        "//:internal",
        "//:plugins",
        "//docs:__pkg__",
    ],
)
