"""join.py UNITS DIR: joins the library's sources, and the units that CMake wrote, into DIR/halfulp.{h,cpp}."""

import os
import re
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
FOLDERS = [ROOT / name for name in ("src", "src/generated", "include", "include/halfulp")]
LICENCE = "\n".join(f"// {line}".rstrip() for line in (ROOT / "LICENSE").read_text(encoding="utf-8").splitlines())
INCLUDE = re.compile(r'^#include (?:"(.+)"|<(halfulp/.+)>|HALFULP_TARGET_LANES).*\n', re.MULTILINE)
DEFINITION = re.compile(r"^HALFULP_COMPILE_(?:DEFINITION|COMPOSED)\((\w+)\)\n", re.MULTILINE)
SHARED_SOURCES = ("arithmetic/precise/*.cpp", "functions/*/*.cpp", "dispatch/*.cpp", "posit/*.cpp")

COMPOSED_SOURCES = (
    "arithmetic/precise/wide.cpp",
    "functions/error_function/wide.cpp",
    "arithmetic/real/functions.cpp",
    "evaluate/composed/shared.cpp",
    "evaluate/composed/rough_shared.cpp",
)
EXPRESSION_SOURCES = ("functions/gamma/wide.cpp", "expression/*.cpp")


class Joiner:
    """Replaces each include of ours by its text, the first time, and by nothing after that."""

    def __init__(self, *left_out: str, units: Path = HERE) -> None:
        self.folders = [*FOLDERS, units]
        self.seen = set(left_out)

    def text_of(self, path: Path) -> str:
        return INCLUDE.sub(self.included, path.read_text(encoding="utf-8").replace("#pragma once\n", ""))

    def included(self, line: re.Match[str]) -> str:
        name = line[1] or line[2] or "simd/portable.hpp"
        # A list is included once for each use.
        if name in self.seen and not name.endswith(("functions.inc", "operations.inc")):
            return ""
        self.seen.add(name)
        path = next(folder / name for folder in self.folders if (folder / name).exists())
        return self.text_of(path)


def carriers_of(unit: str, folder: Path) -> list[str]:
    """The 32-bit units that one of 16 bits calls."""
    code = (folder / f"{unit}_code.hpp").read_text()
    own = [f"{name}_{carrier}" for name, carrier in re.findall(r"HALFULP_USE_CARRIER\((\w+),.* (\w+)\)", code)]
    return own or [one for part in re.findall(r'"(\w+16)_code', code) for one in carriers_of(part, folder)]


def choice_of(units: list[str], folder: Path) -> str:
    """Defines HALFULP_WANTS_unit for each unit that HALFULP_ONLY names. In an #if, any other name counts as 0."""
    text = "#if defined(HALFULP_ONLY)\n"
    for unit in units:
        name = unit.rsplit("_", 1)[0]
        wants = "".join(f"#define HALFULP_WANTS_{one}\n" for one in (unit, *carriers_of(unit, folder)))
        text += f"#define {name} 1\n#define {unit} 1\n#if HALFULP_ONLY\n{wants}#endif\n"
        text += f"#undef {name}\n#undef {unit}\n"
    names = ", ".join(f"{name} = 1" for name in sorted({*units, *(unit.rsplit("_", 1)[0] for unit in units)}))
    check = 'static_assert(HALFULP_ONLY > 0, "join the names of HALFULP_ONLY with +");'
    text += "// A misspelt name does not compile.\n"
    return f"{text}namespace halfulp_names {{\ninline constexpr int {names};\n{check}\n}}\n#endif\n"


def if_wanted(text: str, units: list[str]) -> str:
    return (
        f"#if !defined(HALFULP_ONLY){''.join(f' || defined(HALFULP_WANTS_{unit})' for unit in units)}\n{text}#endif\n"
    )


def users_of(name: str, units: list[str], folder: Path) -> list[str]:
    """The function's own units, and those of the joint functions that it is a part of."""
    mark = re.compile(rf'"{name}_b?[fp]\d+_code')
    return [u for u in units if u.rsplit("_", 1)[0] == name or mark.search((folder / f"{u}_code.hpp").read_text())]


def source_from(folder: Path) -> str:
    built = re.findall(r"^HALFULP_BUILT\((\w+), \w+, (\w+),", (folder / "every_unit.inc").read_text(), re.MULTILINE)
    units = [f"{name}_{number_format}" for name, number_format in built]
    left_out = ("halfulp/halfulp.h", "halfulp/expression.h", "dispatch/x86_features.inc", "simd/header_only.hpp")
    joiner = Joiner(*left_out, units=folder)
    # The refusals come before the pragmas, which may change the macros that they read.
    opening, rest = (HERE / "head.cpp.in").read_text(encoding="utf-8").split("@LICENCE@")
    joiner.seen.add("simd/arithmetic_rules.hpp")
    parts = [opening + LICENCE, joiner.text_of(ROOT / "src/simd/arithmetic_rules.hpp"), rest, choice_of(units, folder)]
    parts.append('#include "halfulp.h"')
    shared = [path for pattern in SHARED_SOURCES for path in sorted((ROOT / "src").glob(pattern))]
    names = {
        unit.rsplit("_", 1)[0] for unit in units if "composed/entries.hpp" in (folder / f"{unit}_code.hpp").read_text()
    }
    composed = [unit for unit in units if unit.rsplit("_", 1)[0] in names]

    def only_for(users: list[str], *paths: Path, guard: str | None = None) -> str:
        """Their headers stay outside the condition, since other files may need them."""
        text = "".join(path.read_text(encoding="utf-8") for path in paths)
        headers = "".join(joiner.included(line) for line in INCLUDE.finditer(text) if ".inc" not in line[0])
        body = if_wanted(INCLUDE.sub(joiner.included, text), users)
        return headers + (f"#if defined({guard})\n{body}#endif\n" if guard else body)

    parts += [joiner.text_of(path) for path in shared if path.name != "wide.cpp"]
    for path in sorted(folder.glob("*_definitions.cpp")):
        parts.append(
            DEFINITION.sub(lambda line: if_wanted(line[0], users_of(line[1], units, folder)), joiner.text_of(path))
        )
    parts += [only_for(composed, ROOT / "src" / name) for name in COMPOSED_SOURCES]
    # An expression may call any function.
    parts += [only_for([], path) for pattern in EXPRESSION_SOURCES for path in sorted((ROOT / "src").glob(pattern))]
    for unit in units:
        paths = (folder / f"{unit}.cpp", folder / f"{unit}_rounded.cpp")
        guard = "HALFULP_HAS_F80" if unit.endswith("_f80") else None
        parts.append(only_for([unit], *(path for path in paths if path.exists()), guard=guard))
    return "\n".join(part for part in parts if part) + "\n"


def write_all(out: Path, texts: dict[str, str]) -> None:
    """The files appear whole or not at all."""
    try:
        out.mkdir(parents=True, exist_ok=True)
        for name, text in texts.items():
            (out / f".{name}.partial").write_text(text, encoding="utf-8", newline="\n")
        for name in texts:
            os.replace(out / f".{name}.partial", out / name)
    except OSError as error:
        print(f"amalgamate: cannot write to '{out}': {error.strerror}", file=sys.stderr)
        sys.exit(2)
    print("wrote", *(out / name for name in texts))


def main() -> None:
    units, out = map(Path, sys.argv[1:])
    header = Joiner().text_of(ROOT / "include/halfulp/expression.h")
    write_all(out, {"halfulp.h": header, "halfulp.cpp": source_from(units)})


if __name__ == "__main__":
    main()
