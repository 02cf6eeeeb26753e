# Who may depend on what. docs/architecture.md explains the layers.

package_group(
    name = "above_strategies",
    packages = [
        "//cmd/...",
        "//core/...",
        "//tools/...",
    ],
)

package_group(
    name = "above_core",
    includes = [":above_strategies"],
    packages = ["//strategies/..."],
)
