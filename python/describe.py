"""Writes the docstrings and the type stubs of the built functions: describe.py UNITS_FOLDER OUT_FOLDER."""

import json
import re
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np

HERE = Path(__file__).parent
NUMPY_NAMES = {"pow": "power"} | {
    name: f"arc{name[1:]}" for name in ("asin", "acos", "atan", "atan2", "asinh", "acosh", "atanh")
}
COMPLEX_NAMES = {"cabs": "absolute", "carg": "angle"}
STUB_TYPES = {"unary": "Unary", "binary": "Binary", "power": "Binary", "pair": "Pair", "with_sign": "WithSign"}
LONG_DOUBLE = {63: "f80", 112: "f128"}.get(np.finfo(np.longdouble).nmant) if sys.byteorder == "little" else None
# The table of ufuncs that each format's loops go into. Those of 16 bits have their own, so that no call finds them by
# promotion.
GROUPS = {"f32": "floats", "f64": "floats", LONG_DOUBLE: "floats", "p32": "posits", "f16": "halves", "bf16": "bfloats"}
PARAMETERS = {"with_integer": "x, n", "of_order": "n, x"}


class Ufunc(NamedTuple):
    function: str  # whose facts describe it
    signature: str
    loops: list[str]


class Facts(NamedTuple):
    meaning: str
    domain: str
    arguments: str
    results: str


def read_facts() -> dict[str, Facts]:
    files = HERE.parent.glob("src/functions/*/descriptions.txt")
    rows = (line.split(" | ") for file in files for line in file.read_text().splitlines() if line[0] != "#")
    return {name: Facts(*facts) for name, *facts in rows}


def docstring(name: str, ufunc: Ufunc, facts: Facts, is_posit: bool) -> str:
    arguments, results = facts.arguments.split(), facts.results.split()
    parameters = "x" if len(arguments) == 1 else "y, x" if name.startswith("atan2") else "x, y"
    parameters = PARAMETERS.get(ufunc.signature, parameters)
    unpack = "*" if len(results) > 1 else ""
    if is_posit:
        how = "Arguments and results are posit32 bit patterns (uint32). It rounds once, to nearest."
        outside = "NaR"
        operands = [
            x if p == "n" else f"posit32.from_double({x})"
            for p, x in zip(parameters.split(", "), arguments, strict=True)
        ]
        call = f"posit32.{name}({', '.join(operands)})"
        example = f'print(*("%.5g" % y for y in np.ravel(posit32.to_double({call}))))'
        results = [f"{float(y):.5g}" for y in results]
    else:
        is_complex = ufunc.signature.startswith("complex") or any(
            loop.startswith(f"halfulp_c{name}_") for loop in ufunc.loops
        )
        kinds = "real or complex floats" if is_complex else "real floats"
        how = f"It takes {kinds}, and rounds once, in the mode of halfulp.rounding."
        outside = "NaN"
        example = f"print({unpack}halfulp.{name}({', '.join(arguments)}))"
    elsewhere = "" if re.fullmatch(r"every \w( and \w)?", facts.domain) else f" Outside it the result is {outside}."
    return (
        f"{name}({parameters}): {facts.meaning}.\n\n{how}\n\nDomain: {facts.domain}.{elsewhere}\n\n"
        f">>> {example}\n{' '.join(results)}\n"
    )


def read_ufuncs(units: Path) -> dict[tuple[str, str], Ufunc]:
    """By name and group. A complex function is further loops of the real one."""
    ufuncs: dict[tuple[str, str], Ufunc] = {}
    built = re.findall(r"^HALFULP_BUILT\((\w+), (\w+), (\w+),", (units / "every_unit.inc").read_text(), re.M)
    # The loops of float32 and float64 come first.
    for function, signature, number_format in sorted(built, key=lambda unit: unit[1].startswith("complex")):
        if number_format not in GROUPS:
            continue
        name = COMPLEX_NAMES.get(function, function[1:]) if signature.startswith("complex") else function
        real_roots = [f"real_sqrt<{real}>" for real in ("float", "double", "long double") if function == "csqrt"]
        ufunc = ufuncs.setdefault((name, GROUPS[number_format]), Ufunc(function, signature, real_roots))
        ufunc.loops.append(f"halfulp_{function}_{number_format}_array")
    return ufuncs


def main(units: Path, out: Path) -> None:
    facts = read_facts()
    table, stubs = "", dict.fromkeys(GROUPS.values(), "")
    for (name, group), ufunc in read_ufuncs(units).items():
        its_facts = facts.get(ufunc.function) or facts.get(name)
        if its_facts is None:
            sys.exit(f"the descriptions.txt of its family has no line for {ufunc.function}")
        is_posit = group == "posits"
        text, other_name = docstring(name, ufunc, its_facts, is_posit), NUMPY_NAMES.get(name, name)
        text = text if group in ("floats", "posits") else ""
        table += f"HALFULP_UFUNC({group}, {name}, {other_name}, {json.dumps(text)}, {', '.join(ufunc.loops)})\n"
        stub_type = (
            f"_ufuncs.{'Posit' if is_posit else ''}{STUB_TYPES[ufunc.signature]}"
            if ufunc.signature in STUB_TYPES
            else "_ufuncs.Loose"
        )
        for spelling in dict.fromkeys((name, other_name)):
            stubs[group] += f"\n{spelling}: {stub_type}\n'''{text}'''\n"
    (out / "ufuncs.inc").write_text(table)
    for stub, group in (("__init__.pyi", "floats"), ("posit32.pyi", "posits")):
        (out / stub).write_text((HERE / f"{stub}.in").read_text() + stubs[group])


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
