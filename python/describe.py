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
STUB_TYPES = {"unary": "Unary", "binary": "Binary", "power": "Binary", "pair": "Pair", "with_sign": "WithSign"}


class Facts(NamedTuple):
    meaning: str
    domain: str
    arguments: str
    results: str


def read_facts() -> dict[str, Facts]:
    files = HERE.parent.glob("src/functions/*/descriptions.txt")
    rows = (line.split(" | ") for file in files for line in file.read_text().splitlines() if line[0] != "#")
    return {name: Facts(*facts) for name, *facts in rows}


def docstring(name: str, facts: Facts, is_posit: bool) -> str:
    arguments, results = facts.arguments.split(), facts.results.split()
    parameters = "x" if len(arguments) == 1 else "y, x" if name.startswith("atan2") else "x, y"
    unpack = "*" if len(results) > 1 else ""
    if is_posit:
        how = "Arguments and results are posit32 bit patterns (uint32). It rounds once, to nearest."
        outside = "NaR"
        call = f"posit32.{name}({', '.join(f'posit32.from_double({x})' for x in arguments)})"
        example = f'print(*("%.5g" % y for y in np.ravel(posit32.to_double({call}))))'
        results = [f"{float(y):.5g}" for y in results]
    else:
        how = "It takes float32 or float64, and rounds once, in the mode of halfulp.rounding."
        outside = "NaN"
        example = f"print({unpack}halfulp.{name}({', '.join(arguments)}))"
    elsewhere = "" if re.fullmatch(r"every \w( and \w)?", facts.domain) else f" Outside it the result is {outside}."
    return (
        f"{name}({parameters}): {facts.meaning}.\n\n{how}\n\nDomain: {facts.domain}.{elsewhere}\n\n"
        f">>> {example}\n{' '.join(results)}\n"
    )


def main(units: Path, out: Path) -> None:
    facts = read_facts()
    table, stubs = "", {"f32": "", "p32": ""}
    built = re.findall(r"^HALFULP_BUILT\((\w+), (\w+), (f32|p32),", (units / "built_units.inc").read_text(), re.M)
    for name, signature, number_format in built:
        if name not in facts:
            sys.exit(f"the descriptions.txt of its family has no line for {name}")
        is_posit = number_format == "p32"
        text, other_name = docstring(name, facts[name], is_posit), NUMPY_NAMES.get(name, name)
        macro = "HALFULP_POSIT_UFUNC" if is_posit else "HALFULP_FLOAT_UFUNC"
        table += f"{macro}({name}, {other_name}, {json.dumps(text)})\n"
        stub_type = f"_ufuncs.{'Posit' if is_posit else ''}{STUB_TYPES[signature]}"
        for spelling in dict.fromkeys((name, other_name)):
            stubs[number_format] += f"\n{spelling}: {stub_type}\n'''{text}'''\n"
    (out / "ufuncs.inc").write_text(table)
    for stub, number_format in (("__init__.pyi", "f32"), ("posit32.pyi", "p32")):
        (out / stub).write_text((HERE / f"{stub}.in").read_text() + stubs[number_format])


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
