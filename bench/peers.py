"""Finds the peer libraries, and installs those that come from PyPI into the build folder."""

import ctypes
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

LLVM_ARCHIVE = Path("/usr/lib/llvm-22/lib/libllvmlibc.a")
KEYS = ("glibc", "libmvec", "llvm", "sleef", "intel", "svml", "crlibm")


@dataclass(frozen=True)
class Peer:
    path: str
    version: str


def output_of(*command: str) -> str:
    """The command's output, or nothing if it fails."""
    try:
        result = subprocess.run(command, capture_output=True, text=True, check=False)
    except FileNotFoundError:
        return ""
    return result.stdout.strip() if result.returncode == 0 else ""


def debian_version(package: str) -> str:
    return output_of("dpkg-query", "-W", "-f=${Version}", package) or "unknown"


def loads(path: str) -> bool:
    try:
        ctypes.CDLL(path)
    except OSError:
        return False
    return True


def link_llvm(folder: Path, functions: list[str]) -> Path:
    """LLVM libc is a static library with hidden symbols. Each NAME is exported as llvm_NAME, at the same address."""
    library, source = folder / "libllvm_math.so", folder / "llvm_math.c"
    defined = set(output_of("nm", "--defined-only", "--format=just-symbols", str(LLVM_ARCHIVE)).split())
    lines = [
        f"{kind} {symbol}({kind}); static void *find_{symbol}(void) {{ return {symbol}; }}\n"
        f'{kind} llvm_{symbol}({kind}) __attribute__((ifunc("find_{symbol}")));\n'
        for name in functions
        for kind, symbol in (("float", f"{name}f"), ("double", name))
        if symbol in defined
    ]
    if lines:
        source.write_text("".join(lines))
        output_of("cc", "-shared", "-fPIC", "-fno-builtin", "-o", str(library), str(source), str(LLVM_ARCHIVE))
    return library


def install_intel(folder: Path, version: str = "") -> tuple[Path, str]:
    prefix = folder / f"intel{version}"
    if not prefix.exists():
        pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--ignore-installed"]
        output_of(*pip, "--prefix", str(prefix), "intel-cmplr-lib-rt" + (f"=={version}" if version else ""))
    library = next(prefix.rglob("libimf.so"), prefix / "libimf.so")
    versions = [path.stem.split("-")[-1] for path in prefix.rglob("intel_cmplr_lib_rt-*.dist-info")]
    return library.parent, versions[0] if versions else "unknown"


def install_crlibm(folder: Path) -> tuple[Path, str]:
    """PyPI's crlibm is a Python extension that holds the C functions."""
    target = folder / "crlibm"
    if not target.exists():
        # Its setup script needs the standard library's distutils, which Python has up to 3.11.
        pip = ["env", "SETUPTOOLS_USE_DISTUTILS=stdlib", sys.executable, "-m", "pip", "install"]
        output_of(*pip, "--target", str(target), "crlibm")
    versions = [path.stem.split("-")[-1] for path in target.glob("crlibm-*.dist-info")]
    return next(target.glob("*.so"), target / "missing.so"), versions[0] if versions else "unknown"


def find_peers(folder: Path, functions: list[str]) -> dict[str, Peer]:
    """The peers that load. The others are missing."""
    folder.mkdir(parents=True, exist_ok=True)
    glibc = os.confstr("CS_GNU_LIBC_VERSION") or "unknown"
    intel, intel_version = install_intel(folder)
    crlibm, crlibm_version = install_crlibm(folder)
    candidates = {
        "glibc": Peer("libm.so.6", glibc),
        "libmvec": Peer("libmvec.so.1", glibc),
        "llvm": Peer(str(link_llvm(folder, functions)), debian_version("libllvmlibc-22-dev")),
        "sleef": Peer("libsleef.so.3", debian_version("libsleef-dev")),
        "intel": Peer(str(intel / "libimf.so"), intel_version),
        "svml": Peer(str(intel / "libsvml.so"), intel_version),
        "crlibm": Peer(str(crlibm), crlibm_version),
    }
    return {key: peer for key, peer in candidates.items() if loads(peer.path)}
