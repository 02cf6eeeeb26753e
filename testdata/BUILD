filegroup(
    name = "testdata",
    srcs = glob(["**"]),
    visibility = ["//:above_core"],
)
