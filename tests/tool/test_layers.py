"""Includes point one way: each folder may use only those that come after it here, or beside it."""

import re

from helpers import ROOT

LAYERS = [
    ["cli", "bench", "python", "run", "cuda"],
    ["generator"],
    ["check"],
    ["src/libm"],
    ["src/dispatch", "src/posit", "src/expression", "src/inlined"],
    ["src/evaluate"],
    ["src/generated"],
    ["src/functions"],
    ["src/arithmetic"],
    ["src/formats"],
    ["src/simd"],
]
DEPTHS = {folder: depth for depth, folders in enumerate(LAYERS) for folder in folders}


def depth_of(path):
    return next(depth for folder, depth in DEPTHS.items() if path.is_relative_to(ROOT / folder))


def upward_includes(path, text):
    places = [path.parent, ROOT, *(ROOT / name for name in ("src", "generator", "cli"))]
    for name in re.findall(r'^#\s*include "(.+?)"', text, re.MULTILINE):
        # The build writes those that are nowhere.
        found = next((place / name for place in places if (place / name).exists()), None)
        if found and depth_of(found) < depth_of(path):
            yield f"{path.relative_to(ROOT)} includes {name}"


def test_no_include_points_upwards():
    # The files of fingerprints are read by check/ alone.
    paths = [p for folder in DEPTHS for p in (ROOT / folder).rglob("*.[ch]pp") if not p.stem.endswith("_checks")]
    assert len(paths) > 400
    assert [line for path in paths for line in upward_includes(path, path.read_text())] == []


def test_every_folder_of_src_has_a_layer():
    assert {f"src/{path.name}" for path in (ROOT / "src").iterdir() if path.is_dir()} <= set(DEPTHS)


def test_an_upward_include_is_noticed():
    assert list(upward_includes(ROOT / "src/functions/narrow.hpp", '#include "evaluate/entries.hpp"'))
    assert list(upward_includes(ROOT / "check/built.cpp", '#include "support/errors.hpp"'))
