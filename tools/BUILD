sh_test(
    name = "setup_test",
    size = "small",
    srcs = ["setup_test.py"],
    data = ["setup"],
    tags = ["unsanitized"],
)
