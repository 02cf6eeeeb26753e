"""The project's C++ rules: the native ones, with its warnings and its naming."""

_COPTS = ["-std=c++20", "-Wall", "-Wextra", "-Wshadow", "-Wno-missing-field-initializers"]
_ABSL = "@qipctl_system//:absl"

def qip_library(name, srcs = None, hdrs = None, deps = [], copts = [], **kwargs):
    """A library, by default of NAME.h and NAME.cc."""
    native.cc_library(
        name = name,
        srcs = native.glob([name + ".cc"]) if srcs == None else srcs,
        hdrs = native.glob([name + ".h"]) if hdrs == None else hdrs,
        copts = _COPTS + copts,
        deps = deps + [_ABSL],
        linkstatic = True,
        **kwargs
    )

def qip_package(name, test_deps = None, test_tags = [], **kwargs):
    """A folder as one library, and with `test_deps` its NAME_test.cc as one test."""
    qip_library(
        name = name,
        srcs = native.glob(["*.cc"], exclude = ["*_test.cc"]),
        hdrs = native.glob(["*.h"]),
        **kwargs
    )
    if test_deps != None:
        qip_test(
            name = name + "_test",
            srcs = native.glob(["*_test.cc"]),
            tags = test_tags,
            deps = [":" + name] + test_deps,
        )

def qip_binary(name, srcs = None, static = True, **kwargs):
    """A program, by default of NAME.cc. Sanitizers cannot be linked fully statically."""
    native.cc_binary(
        name = name,
        srcs = native.glob([name + ".cc"]) if srcs == None else srcs,
        copts = _COPTS,
        features = select({
            "@qipctl//tools/bazel:sanitize": [],
            "//conditions:default": ["fully_static_link"] if static else [],
        }),
        **kwargs
    )

def qip_test(name, srcs = None, deps = [], size = "small", **kwargs):
    """A GoogleTest program, by default of NAME.cc."""
    native.cc_test(
        name = name,
        srcs = [name + ".cc"] if srcs == None else srcs,
        # Optimising the test macros takes far longer than running them.
        copts = _COPTS + ["-O0", "-U_FORTIFY_SOURCE"],
        deps = deps + [_ABSL, "@qipctl_system//:gtest_main"],
        linkstatic = True,
        size = size,
        timeout = "moderate",
        **kwargs
    )

def qip_strategy(name, deps = []):
    """A plugin in NAME.cc, kept by the linker though nothing names it, and NAME_test.cc."""
    qip_library(
        name = name,
        deps = deps + ["//core:strategy"],
        alwayslink = True,
        visibility = ["//strategies:__pkg__"],
    )
    qip_test(name = name + "_test", deps = [":" + name, "//strategies:conformance"])

def qip_script_test(name, data = [], **kwargs):
    """A Python test in NAME.py that runs the program as a user would."""
    native.sh_test(
        name = name,
        srcs = [name + ".py"],
        data = data + [
            "//cmd/qipctl",
            "//cmd/qipctl/testing:harness.py",
            "//testdata",
        ],
        env = {"PYTHONPATH": "cmd/qipctl/testing", "PYTHONDONTWRITEBYTECODE": "1"},
        **kwargs
    )
