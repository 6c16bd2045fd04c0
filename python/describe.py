"""Writes the docstrings and the type stubs of the built functions: describe.py UNITS_FOLDER OUT_FOLDER."""

import json
import re
import sys
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent
NUMPY_NAMES = {"pow": "power"} | {
    name: f"arc{name[1:]}" for name in ("asin", "acos", "atan", "atan2", "asinh", "acosh", "atanh")
}
COMPLEX_NAMES = {"cabs": "absolute", "carg": "angle"}
STUB_TYPES = {"unary": "Unary", "binary": "Binary", "power": "Binary", "pair": "Pair", "with_sign": "WithSign"}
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
        is_complex = ufunc.signature.startswith("complex") or len(ufunc.loops) > 2
        kinds = "float32, float64, complex64 or complex128" if is_complex else "float32 or float64"
        how = f"It takes {kinds}, and rounds once, in the mode of halfulp.rounding."
        outside = "NaN"
        example = f"print({unpack}halfulp.{name}({', '.join(arguments)}))"
    elsewhere = "" if re.fullmatch(r"every \w( and \w)?", facts.domain) else f" Outside it the result is {outside}."
    return (
        f"{name}({parameters}): {facts.meaning}.\n\n{how}\n\nDomain: {facts.domain}.{elsewhere}\n\n"
        f">>> {example}\n{' '.join(results)}\n"
    )


def read_ufuncs(units: Path) -> dict[tuple[str, str], Ufunc]:
    """By name and format. A complex function is two further loops of the real one."""
    ufuncs: dict[tuple[str, str], Ufunc] = {}
    built = re.findall(r"^HALFULP_BUILT\((\w+), (\w+), (f32|p32),", (units / "built_units.inc").read_text(), re.M)
    for function, signature, number_format in built:
        name = COMPLEX_NAMES.get(function, function[1:]) if signature.startswith("complex") else function
        real_roots = ["real_sqrt<float>", "real_sqrt<double>"] if function == "csqrt" else []
        ufunc = ufuncs.setdefault((name, number_format), Ufunc(function, signature, real_roots))
        ufunc.loops.extend(
            f"halfulp_{function}_{one}_array" for one in (("p32",) if number_format == "p32" else ("f32", "f64"))
        )
    return ufuncs


def main(units: Path, out: Path) -> None:
    facts = read_facts()
    table, stubs = "", {"f32": "", "p32": ""}
    for (name, number_format), ufunc in read_ufuncs(units).items():
        its_facts = facts.get(ufunc.function) or facts.get(name)
        if its_facts is None:
            sys.exit(f"the descriptions.txt of its family has no line for {ufunc.function}")
        is_posit = number_format == "p32"
        text, other_name = docstring(name, ufunc, its_facts, is_posit), NUMPY_NAMES.get(name, name)
        group = "posits" if is_posit else "floats"
        table += f"HALFULP_UFUNC({group}, {name}, {other_name}, {json.dumps(text)}, {', '.join(ufunc.loops)})\n"
        stub_type = (
            f"_ufuncs.{'Posit' if is_posit else ''}{STUB_TYPES[ufunc.signature]}"
            if ufunc.signature in STUB_TYPES
            else "_ufuncs.Loose"
        )
        for spelling in dict.fromkeys((name, other_name)):
            stubs[number_format] += f"\n{spelling}: {stub_type}\n'''{text}'''\n"
    (out / "ufuncs.inc").write_text(table)
    for stub, number_format in (("__init__.pyi", "f32"), ("posit32.pyi", "p32")):
        (out / stub).write_text((HERE / f"{stub}.in").read_text() + stubs[number_format])


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
