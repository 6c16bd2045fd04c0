"""Finds the products that a compiler could fuse with a sum, in PTX or in LLVM's IR, each with line numbers."""

import math
import re
import struct
from collections import defaultdict
from dataclasses import dataclass

# Fusing only takes a rounding out of a radius or a threshold there.
HARMLESS = re.compile(
    r"arithmetic/(precise|real)/|/(definition|reals|balls_code)\.hpp|/balls\.cpp|^(?!.*halfulp/inline/)"
)


@dataclass(frozen=True)
class Operation:
    kind: str  # "product", "sum", "fused", or "copy" for whatever passes an operand on
    result: str
    operands: tuple
    place: str


def is_power_of_two(operand):
    if found := re.search(r"\b0[dx]([0-9A-F]{16})\b", operand):
        value = struct.unpack(">d", bytes.fromhex(found[1]))[0]
    elif found := re.search(r"\d\.\d+e[-+]\d+", operand):
        value = float(found[0])
    else:
        return False
    return abs(math.frexp(value)[0]) == 0.5


def fusable_in(operations):
    """The places of the inexact products that reach a sum, and of the operations that are fused already."""
    users = defaultdict(list)
    for operation in operations:
        for operand in operation.operands:
            users[operand].append(operation)

    def reaches_sum(value, seen):
        seen.add(value)
        return any(
            user.kind == "sum" or (user.kind == "copy" and user.result not in seen and reaches_sum(user.result, seen))
            for user in users[value]
        )

    return {
        one.place
        for one in operations
        if not HARMLESS.search(one.place)
        and not any(map(is_power_of_two, one.operands[:2]))
        and (one.kind == "fused" or (one.kind == "product" and reaches_sum(one.result, set())))
    }


def in_ptx(text):
    kinds = {"mul": "product", "add": "sum", "sub": "sum", "fma": "fused", "neg": "copy", "mov": "copy", "selp": "copy"}
    files = dict(re.findall(r'\.file\s+(\d+) "(.+?)"', text))
    found = set()
    # What is in assembly is as we wrote it.
    for function in re.sub(r"// begin inline asm.*?// end inline asm", "", text, flags=re.DOTALL).split("\n}\n"):
        operations, place = [], ""
        for file, line, name, operands in re.findall(r"\.loc\s+(\d+) (\d+)|\t(\w+)[.\w]*\.f64\s+(.*);", function):
            if file:
                place = f"{files[file]}:{line}"
            elif name in kinds:
                result, *sources = operands.split(", ")
                operations.append(Operation(kinds[name], result, tuple(sources), place))
        found |= fusable_in(operations)
    return found


def in_llvm(text):
    kinds = {"fmul": "product", "fadd": "sum", "fsub": "sum", "fneg": "copy", "phi": "copy", "select": "copy"}
    kinds |= dict.fromkeys(["extractelement", "insertelement", "shufflevector"], "copy")
    records = dict(re.findall(r"^(!\d+) = (.*)", text, re.MULTILINE))

    def place_of(location):
        scope = records[re.search(r"scope: (!\d+)", records[location])[1]]
        file = re.search(r'filename: "(.*?)"', records[re.search(r"file: (!\d+)", scope)[1]])[1]
        return f"{file}:{re.search(r'line: ([0-9]+)', records[location])[1]}"

    found = set()
    for function in text.split("\n}\n"):
        operations = []
        for result, name, rest in re.findall(r"^  (%[\w.]+) = (\w+) (.*)", function, re.MULTILINE):
            if name in kinds:
                operands = re.findall(r"%[\w.]+|0x[0-9A-F]{16}|\d\.\d+e[-+]\d+", rest)
                location = re.search(r"!dbg (!\d+)", rest)
                place = place_of(location[1]) if location and name == "fmul" else "halfulp/inline/unknown"
                operations.append(Operation(kinds[name], result, tuple(operands), place))
        found |= fusable_in(operations)
    return found
