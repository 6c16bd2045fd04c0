"""Running the tool and the compilers."""

import json
import os
import platform
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
TOOL = BUILD / "bin/halfulp"
LIB = BUILD / "lib"
INCLUDE = f"-I{ROOT / 'include'}"
LISTING = (ROOT / "include/halfulp/functions.inc").read_text()
# The composed functions have tests of their own, and are in none of the other lists.
COMPOSED = dict(re.findall(r"^HALFULP_\w+\((\w+), (\w+)\) HALFULP_COMPOSED", LISTING, re.MULTILINE))
LISTED = re.findall(r"^HALFULP_(BOTH|IEEE|POSIT)\((\w+), (\w+)\)$", LISTING, re.MULTILINE)
F32 = [name for formats, name, _ in LISTED if formats != "POSIT"]
P32 = [name for formats, name, _ in LISTED if formats != "IEEE"]
ARGUMENTS = {name: 2 if signature in ("binary", "power") else 1 for _, name, signature in LISTED}
JOINT = [name for _, name, signature in LISTED if signature in ("pair", "with_sign")]
# glibc 2.36 and NumPy misround its exponential.
HARD = 6.78870185621185
on_x86 = pytest.mark.skipif(platform.machine() != "x86_64", reason="needs x86-64")


def run(*command, status=0, env=None, cwd=None):
    """Runs a command, and checks its exit status unless that is None."""
    result = subprocess.run(
        [str(word) for word in command], capture_output=True, text=True, env=os.environ | (env or {}), cwd=cwd
    )
    assert status in (None, result.returncode), f"{command}\n{result.stdout[-3000:]}\n{result.stderr[-3000:]}"
    return result


def report(*arguments, status=0):
    return json.loads(run(TOOL, *arguments, "--json", status=status).stdout)


def refusal(*arguments, cwd=None):
    """The one line that bad usage gets."""
    result = run(TOOL, *arguments, status=2, cwd=cwd)
    assert result.stdout == ""
    assert result.stderr.count("\n") == 1
    return result.stderr


def compile_text(folder, text, *flags, compiler="cc", status=0):
    source = folder / ("program.cpp" if compiler.endswith("++") else "program.c")
    source.write_text(text + "\n")
    run(compiler, source, "-o", folder / "program", *flags, status=status)
    return folder / "program"


def exported(library):
    return set(run("nm", "-D", "--defined-only", "--format=just-symbols", library).stdout.split())


def cmake(source, folder, *options, targets=("all",)):
    run("cmake", "-S", source, "-B", folder, "-G", "Ninja", *options)
    run("cmake", "--build", folder, "--parallel", os.cpu_count(), "--target", *targets)
    return folder
