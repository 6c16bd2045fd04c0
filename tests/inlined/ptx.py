"""What PTX must not have, if its results are to be a CPU's."""

import re
from graphlib import CycleError, TopologicalSorter

import fusing


def faults_in(text):
    faults = {f"approximate or flushing: {word}" for word in re.findall(r"\t([\w.]*\.(?:approx|full|ftz)[\w.]*)", text)}
    faults |= {
        f"from CUDA's math library: {name}"
        for name in re.findall(r"\b(__(?:nv|internal|cudart)_(?!static_)[a-z]\w+)", text)
    }
    faults |= {f"could be fused: {place}" for place in fusing.in_ptx(text)}
    callees = {}
    for head, body in re.findall(
        r"^(\.[^\n]*?(?:\.entry|func)\b[^{;]*)\{\n(.*?)\n\}\n", text, re.DOTALL | re.MULTILINE
    ):
        callees[re.search(r"\.(?:entry|func)\s+(?:\(.*?\)\s+)?(\w+)", head)[1]] = set(
            re.findall(r"\tcall(?:\.uni)?\s+(?:\(\w+\),\s+)?([\w%]+)", body)
        )
    faults |= {f"a call that leaves our code: {name}" for name in set().union(*callees.values()) - set(callees)}
    try:
        TopologicalSorter(callees).prepare()
    except CycleError as error:
        faults.add(f"calls itself, so its stack has no size: {error.args[1][0]}")
    return faults if callees else {"no function"}
