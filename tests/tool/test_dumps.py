"""audit on results in files, with errors planted in them."""

import json
import struct

import mpmath
import pytest
from helpers import TOOL, refusal, report, run


def npy(dtype, shape, data, fortran=False, version=1):
    header = repr({"descr": dtype, "fortran_order": fortran, "shape": shape}).encode().ljust(117) + b"\n"
    return b"\x93NUMPY" + struct.pack("<BBH" if version == 1 else "<BBI", version, 0, len(header)) + header + data


def packed(code, values, order="<"):
    return struct.pack(f"{order}{len(values)}{code}", *values)


@pytest.fixture
def files(tmp_path):
    """The options for a file of results, and those of its arguments."""

    def options(*contents):
        paths = [tmp_path / (f"{k}.npy" if data[1:6] == b"NUMPY" else f"{k}.bin") for k, data in enumerate(contents)]
        for path, data in zip(paths, contents, strict=True):
            path.write_bytes(data)
        return ["--results", paths[0], *(["--arguments", *paths[1:]] if paths[1:] else [])]

    return options


def bins(found):
    return {(one["from"], one["to"]): one["count"] for one in found["histogram"]}


def negated_halves():
    """-x for every binary16 pattern, with four errors. The formula gives NaN at the infinities and +0 at the zeros."""
    y = [0x7E00 if bits & 0x7FFF >= 0x7C00 else (bits ^ 0x8000 if bits & 0x7FFF else 0) for bits in range(1 << 16)]
    y[0x3C00] += 1
    y[0xC000] += 6
    y[0x0001] = 0x0001
    y[0x7000] = 0x7C00
    return y


@pytest.mark.parametrize(
    "content",
    [
        packed("H", negated_halves()),
        npy("<f2", (1 << 16,), packed("H", negated_halves())),
        npy(">u2", (256, 256), packed("H", negated_halves(), ">"), version=2),
    ],
    ids=["raw", "npy", "big-endian"],
)
def test_a_result_for_every_pattern(content, files):
    command = ("audit", "--expr", "0-x", "--format", "f16", *files(content))
    found = report(*command, status=1)
    assert (found["inputs"], found["wrong"], found["wrong_specials"]) == (1 << 16, 4, 1)
    assert bins(found) == {(0, 0): (1 << 16) - 4, (1, 1): 1, (2, 3): 1, (4, 7): 1}
    worst = [(one["input"], one["expected"], one.get("ulps")) for one in found["worst_wrong"]]
    assert worst == [
        ("0x7000", "0xf000", None),
        ("0xc000", "0x4000", 6),
        ("0x0001", "0x8001", 2),
        ("0x3c00", "0xbc00", 1),
    ]
    text = run(TOOL, *command, status=1).stdout
    assert "4 to 7: 1" in text and "x = -2 (bits:0xc000): 2.01172 in place of 2, off by 6" in text


def test_shards_add_up_to_the_whole(files, tmp_path):
    many = 3 << 15
    sweep = ("--expr", "0-x", "--format", "f16", *files(packed("H", negated_halves())))
    (tmp_path / "x").write_bytes(packed("f", [0.0] * many))
    (tmp_path / "y").write_bytes(packed("I", [0x3F800000 + k // 5000 for k in range(many)]))
    for command in (sweep, ("exp", "--results", tmp_path / "y", "--arguments", tmp_path / "x")):
        shards = [tmp_path / f"{k}.json" for k in (1, 2)]
        for k, path in enumerate(shards):
            path.write_text(run(TOOL, "audit", *command, "--json", "--shard", f"{k + 1}/2", status=None).stdout)
        whole, merged = report("audit", *command, status=1), report("merge", *shards, status=1)
        assert all(merged[key] == whole[key] for key in ("wrong", "histogram", "worst_wrong"))
    assert whole["wrong"] == many - 5000
    earlier = {key: value for key, value in json.loads(shards[1].read_text()).items() if key != "histogram"}
    shards[1].write_text(json.dumps(earlier))
    assert "histogram" not in report("merge", *shards, status=1)


@pytest.mark.parametrize(
    ("number_format", "code", "word", "bits"), [("f16", "e", "H", 11), ("f32", "f", "I", 24), ("f64", "d", "Q", 53)]
)
@pytest.mark.parametrize("subject", [("exp",), ("--expr", "exp(x)")])
def test_each_result_is_judged_in_its_place(subject, number_format, code, word, bits, files):
    x = [k % 700 / 128 for k in range(2500)]
    with mpmath.workprec(bits):
        y = list(struct.unpack(f"<2500{word}", packed(code, [float(mpmath.exp(one)) for one in x])))
    y[1500] -= 3
    y[2499] += 1
    found = report("audit", *subject, "--format", number_format, *files(packed(word, y), packed(code, x)), status=1)
    assert bins(found) == {(0, 0): 2498, (1, 1): 1, (2, 3): 1}
    assert [int(one["expected"], 16) for one in found["worst_wrong"]] == [y[1500] + 3, y[2499] - 1]


def test_pairs_integers_and_complex_numbers(files):
    def worst(function, *contents):
        return [
            (one["x"], one["ulps"]) for one in report("audit", function, *files(*contents), status=1)["worst_wrong"]
        ]

    results = packed("f", [0.125, 5 + 2**-21])
    assert worst("pow", results, packed("f", [2, 25]), packed("f", [-3, 0.5])) == [("25, 0.5", 1)]
    assert worst("rootn", results, packed("f", [512, 125]), npy("<i2", (2,), packed("h", [-3, 3]))) == [("125, 3", 1)]
    roots = npy("<c8", (2,), packed("f", [0, 2, 2 + 2**-22, 1 + 2**-21]))
    assert worst("csqrt", roots, packed("f", [-4, 0, 3, 4])) == [("3, 4", 4)]


FOUR = packed("f", [1, 2, 3, 4])


@pytest.mark.parametrize(
    ("contents", "cause"),
    [
        ((FOUR[:-1], FOUR), "its 15 bytes are no multiple of 4"),
        ((FOUR[:-4], FOUR), "has 3, so one is short"),
        ((b"", FOUR), "it is empty"),
        ((npy("<f4", (4,), FOUR[:-4]), FOUR), "is short: the shape (4,) needs 16 bytes of data, and it has 12"),
        ((npy("<f4", (2**62, 2**62), FOUR), FOUR), "is short"),
        ((npy("<f4", (4,), FOUR)[:40], FOUR), "ends within its header"),
        ((npy("<f8", (2,), FOUR), FOUR), "has the dtype '<f8', and should hold f32"),
        ((npy([("a", "<f4")], (4,), FOUR), FOUR), "does not describe a plain array"),
        ((npy("<f4", (4,), FOUR, version=9), FOUR), ".npy version 9"),
        ((npy("<f4", (2, 2), FOUR, fortran=True), FOUR), "different orders"),
        ((FOUR,), "it needs one for each of the 4294967296 patterns of f32"),
        ((FOUR, FOUR, FOUR), "which makes 1, and not 2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_the_cause(contents, cause, files):
    assert cause in refusal("audit", "exp", *files(*contents))


def test_options_that_do_not_fit(files, tmp_path):
    halves = files(npy("<f2", (8,), FOUR), FOUR)
    assert "should hold bf16" in refusal("audit", "exp", "--format", "bf16", *halves)
    assert "takes no --samples" in refusal("audit", "exp", "--format", "f16", *halves, "--samples", "5")
    assert "takes the place of --library" in refusal("audit", "exp", *halves, "--library", "libm.so.6")
    assert "needs --arguments" in refusal("audit", "pow", *files(FOUR))
    assert "no plain file" in refusal("audit", "exp", "--results", tmp_path)
    assert "--symbol is empty or missing" in refusal("audit", "exp", "--library", "libm.so.6")
