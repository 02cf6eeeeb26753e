# Who may depend on what. docs/architecture.md explains the layers.

# All of the project but its strategies.
package_group(
    name = "internal",
    packages = [
        "//cmd/...",
        "//core/...",
        "//tools/...",
    ],
)

package_group(
    name = "plugins",
    packages = ["//strategies/..."],
)

# The solver knows nothing of the contest's tools.
package_group(
    name = "contest_users",
    packages = [
        "//cmd/...",
        "//core/contest/...",
        "//tools/...",
    ],
)
