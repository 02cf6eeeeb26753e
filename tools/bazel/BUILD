config_setting(
    name = "sanitize",
    define_values = {"qipctl_sanitize": "1"},
    # Read by the rules wherever they are used.
    visibility = ["//visibility:public"],
)
