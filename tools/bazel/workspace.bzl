"""Everything that lets Debian's Bazel build qipctl with no download."""

# Label in @qipctl_system: the pkg-config modules behind it.
_LIBRARIES = {
    "absl": [
        "absl_flat_hash_map",
        "absl_statusor",
        "absl_str_format",
        "absl_time",
    ],
    "benchmark": ["benchmark"],
    "gtest": ["gmock"],
    "gtest_main": ["gmock_main"],
    "json": ["nlohmann_json"],
    "minizip": ["minizip", "zlib"],
    "re2": ["re2"],
}

def _pkg_config(ctx, option, modules):
    result = ctx.execute(["pkg-config", "--static", option] + modules)
    if result.return_code != 0:
        fail("A library is missing; tools/setup installs it.\n" + result.stderr)
    return [flag for flag in result.stdout.strip().split(" ") if flag]

def _system_libraries(ctx):
    rules = []
    for name, modules in _LIBRARIES.items():
        rules.append("cc_library(name = %r, linkopts = %r, visibility = ['//visibility:public'])" %
                     (name, _pkg_config(ctx, "--libs", modules)))
    ctx.file("BUILD", "\n".join(rules))

def _literal_files(ctx):
    for path, content in ctx.attr.files.items():
        ctx.file(path, content)

system_libraries = repository_rule(_system_libraries, environ = ["PKG_CONFIG_PATH"], local = True)

literal_files = repository_rule(_literal_files, attrs = {"files": attr.string_dict()})

def _native_rules(language, rules):
    forwards = ["def {0}(**kwargs):\n    native.{0}(**kwargs)\n".format(rule) for rule in rules]
    return {language + "/BUILD": "", language + "/defs.bzl": "\n".join(forwards)}

def qipctl_workspace():
    """Declares the system's libraries, and stand-ins for what Bazel 4 would download."""
    system_libraries(name = "qipctl_system")

    # Only Debian's build has no version number. Other Bazels bring their own rules.
    if native.bazel_version[:1].isdigit():
        return
    literal_files(name = "rules_cc", files = _native_rules("cc", [
        "cc_binary",
        "cc_library",
        "cc_test",
        "cc_toolchain",
        "cc_toolchain_suite",
    ]))
    literal_files(name = "rules_java", files = _native_rules("java", [
        "java_binary",
        "java_import",
        "java_library",
        "java_runtime",
        "java_toolchain",
    ]))
    literal_files(name = "remote_coverage_tools", files = {
        "BUILD": "\n".join([
            "sh_binary(name = %r, srcs = ['none.sh'], visibility = ['//visibility:public'])" % tool
            for tool in ["coverage_report_generator", "lcov_merger"]
        ]),
        "none.sh": "#!/bin/sh\necho 'Coverage reports are not set up.' >&2\nexit 1\n",
    })
