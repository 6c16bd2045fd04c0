"""Parameter files that earlier releases wrote."""

import re
import shutil

import pytest
from helpers import ROOT, TOOL, refusal, run

STORED = ROOT / "tests/tool/generated_v1"
NAMES = ("rsqrt_f32.hpp", "rsqrt_f32_checks.hpp")


@pytest.fixture
def folder(tmp_path):
    """The files are stored with another suffix, which keeps the formatter off them."""
    for name in NAMES:
        shutil.copy(STORED / f"{name}.v1", tmp_path / name)
    return tmp_path


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


@pytest.mark.parametrize("version", [1, 2])
def test_upgrade_gives_the_shipped_files_and_keeps_the_old(version, tmp_path):
    stored = STORED.with_name(f"generated_v{version}")
    for path in stored.iterdir():
        shutil.copy(path, tmp_path / path.stem)
    run(TOOL, "upgrade", tmp_path)
    upgraded = {path.stem: (ROOT / "src/generated" / path.stem).read_text() for path in stored.iterdir()}
    upgraded |= {name: text for name, text in contents(stored).items() if text not in upgraded.values()}
    assert contents(tmp_path) == upgraded
    assert run(TOOL, "upgrade", tmp_path).stdout == "nothing is outdated\n"
    assert contents(tmp_path) == upgraded


def test_bounds_that_are_for_other_code_are_derived_again(tmp_path):
    shipped = (ROOT / "src/generated/rsqrt_f64.hpp").read_text()
    (tmp_path / "rsqrt_f64.hpp").write_text(re.sub(r"(kTraces\[\] = \{\s*0x)\w+", r"\g<1>0", shipped))
    assert "rsqrt f64" in run(TOOL, "upgrade", tmp_path).stdout
    assert (tmp_path / "rsqrt_f64.hpp").read_text() == shipped


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("// halfulp generate", "// touch x; halfulp generate", "first line"),
        ("generate rsqrt", "generate exp", "makes another file"),
        ("kVersion = 1", "kVersion = 99", "version 99"),
    ],
)
def test_a_file_that_cannot_be_made_again_is_left_alone(old, new, cause, folder):
    (folder / NAMES[0]).write_text((folder / NAMES[0]).read_text().replace(old, new))
    before = contents(folder)
    assert cause in refusal("upgrade", folder)
    assert contents(folder) == before


def test_a_build_names_the_command(folder):
    options = ("-DHALFULP_TOOLS=OFF", f"-DHALFULP_GENERATED_DIR={folder}")
    run("cmake", "-S", ROOT, "-B", folder / "build", "-G", "Ninja", *options)
    failed = run("cmake", "--build", folder / "build", "--target", "halfulp_outdated", status=1)
    assert f"halfulp: rsqrt_f32.hpp is outdated. Run: halfulp upgrade {folder}\n" in failed.stdout


def test_the_precise_tables_are_the_generators(tmp_path):
    run(TOOL, "generate", "precise-tables", "--out", tmp_path)
    for name in ("tables.hpp", "wide_tables.hpp"):
        assert (tmp_path / name).read_text() == (ROOT / "src/arithmetic/precise" / name).read_text()


@pytest.mark.parametrize("name", ["exp_f32.hpp", "exp_p32_checks.hpp", "exp_f64.hpp", "table_sines_f64.hpp"])
def test_a_truncated_file_is_not_up_to_date(name, tmp_path):
    text = (ROOT / "src/generated" / name).read_text()
    for length in (0, 30, len(text) // 2, len(text) - 60, len(text) - 4):
        (tmp_path / name).write_text(text[:length])
        assert f"{name}': it is truncated" in refusal("upgrade", tmp_path)
    assert run(TOOL, "upgrade", ROOT / "src/generated").stdout == "nothing is outdated\n"
