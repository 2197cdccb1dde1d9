"""Damaged and foreign files, the child process, and the cache."""

import functools
import re
import shutil
import tempfile
from contextlib import nullcontext
from pathlib import Path

import pytest

import checker
from checker.bill.cad import kernel_child, kernel_process, model_reader
from checker.bill.cad.step_text import read_step_text
from checker.core import cache, limits
from checker.core.problems import ReadError, UnusableError
from checker.core.progress_notes import listening
from tests.support import SOUND, write_yaml

pytest.importorskip("cascadio")
PATH = Path(__file__).with_name("data") / "look_alikes.step"
WHOLE = PATH.read_bytes()
ENDING = b"\nENDSEC;\nEND-ISO-10303-21;\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "FOLDER", tmp_path / "cache")
    monkeypatch.setattr(cache, "_SETTLED_BY", float("inf"))
    monkeypatch.setattr(model_reader, "_kept", model_reader._kept.__wrapped__)
    return tmp_path / "cache"


@functools.cache
def meshes():
    return kernel_child.mesh(read_step_text(WHOLE).for_kernel)


def refusal(data):
    with pytest.raises(UnusableError) as caught:
        model_reader.read_model(data, "frame.step")
    assert caught.value.say("zh").startswith("frame.step: ")
    return caught.value.message.key


@pytest.mark.parametrize(
    ("data", "key"),
    [
        (b"solid cube\nendsolid", "not-step"),
        (WHOLE[: len(WHOLE) // 2], "cut-short"),
        (WHOLE[: WHOLE.index(b";\n#", len(WHOLE) // 2) + 1] + ENDING, "unresolved"),
        (WHOLE.replace(b"\n#21 =", b"\n#20 ="), "entity-twice"),
        (WHOLE.replace(b"CLOSED_SHELL('',(", b"CLOSED_SHELL('',((", 1), "bad-syntax"),
        (WHOLE.replace(b"MANIFOLD_SOLID_BREP", b"MANIFOLD_SOLID_BREB", 1), "lost-parts"),
        (WHOLE.replace(b"NEXT_ASSEMBLY_USAGE_OCCURRENCE", b"NEXT_ASSEMBLY_U", 1), "lost-instance"),
        (WHOLE.replace(b"#2155 = ITEM_DEFINED_TRANSFORMATION", b"#2155 = ITEM_DEFINED_T"), "lost-instance"),
        (WHOLE[: WHOLE.index(b"DATA;")] + b"DATA;\n#1=CARTESIAN_POINT('',(0.,0.,0.));" + ENDING, "no-solids"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_damaged_file_is_refused(data, key, monkeypatch):
    """Only a fault of syntax is known from what the child prints. The others need no process of their own."""
    if key != "bad-syntax":
        monkeypatch.setattr(model_reader, "kernel", lambda: nullcontext(kernel_child.mesh))
    assert refusal(data) == f"cad.{key}"


@pytest.mark.parametrize(
    ("program", "key"),
    [
        ("import os; os._exit(9)", "crashed"),
        ("import time; time.sleep(60)", "too-slow"),
        ("import no_kernel", "reader-broken"),
    ],
)
def test_a_kernel_that_fails_is_a_refusal(program, key, tmp_path, monkeypatch):
    (tmp_path / "child.py").write_text(program)
    monkeypatch.setattr(kernel_process, "_CHILD", tmp_path / "child.py")
    if key == "too-slow":
        monkeypatch.setattr(limits, "MODEL_SECONDS", 0.1)
        monkeypatch.setattr(limits, "MODEL_SECONDS_PER_MB", 0)
    assert refusal(WHOLE) == f"cad.{key}"


def test_a_user_with_a_chinese_name_can_read_a_model(tmp_path, monkeypatch):
    """On Windows the temporary folder has the user's name in its path."""
    (temporary := tmp_path / "张 工").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    expected = model_reader.model_of(read_step_text(WHOLE), meshes())
    assert model_reader.read_model(WHOLE, "a.step").groups == expected.groups != ()
    assert list(temporary.iterdir()) == []


def test_a_solid_that_the_kernel_could_not_close_is_a_refusal():
    text = read_step_text(WHOLE)
    assert text.solids == WHOLE.count(b"MANIFOLD_SOLID_BREP")
    with pytest.raises(ReadError, match="1 of its 13 solids"):
        model_reader.model_of(text._replace(solids=13), meshes())


def test_without_the_reader_it_says_so(monkeypatch):
    monkeypatch.setattr(kernel_process, "find_spec", lambda name: None)
    assert refusal(WHOLE) == "cad.no-reader"


def test_a_model_is_meshed_once_and_a_bad_cache_is_made_anew(folder, monkeypatch):
    calls, told = [], []
    monkeypatch.setattr(model_reader, "kernel", lambda: nullcontext(lambda step: calls.append(step) or meshes()))
    with listening(told.append):
        first = model_reader.read_model(WHOLE, "a.step")
    assert told[-1].say("en").startswith("Measuring screw")
    assert (model_reader.read_model(WHOLE, "b.step").groups, len(calls)) == (first.groups, 1)
    (own,) = folder.glob("model-*")
    model_reader.read_model(WHOLE + b"\n", "c.step")
    (foreign,) = set(folder.glob("model-*")) - {own}
    for bad in (own.read_bytes()[:-9], foreign.read_bytes()):
        own.write_bytes(bad)
        assert model_reader.read_model(WHOLE, "a.step").groups == first.groups
    assert len(calls) == 4
    monkeypatch.setattr(limits, "MODEL_PARTS", 5)
    assert refusal(WHOLE + b"\n\n") == "cad.too-many-parts"


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("螺栓 M8".encode("gbk"), "螺栓 M8"),
        ("螺栓 M8".encode(), "螺栓 M8"),
        ("Gehäuse".encode("latin-1"), "Gehäuse"),
        (rb"\X2\87BA6813\X0\ Geh\X\E4use", "螺栓 Gehäuse"),
        (b"Bob''s /* #99999 */ li\r\nd", "Bob's /* #99999 */ lid"),
    ],
)
def test_names_in_any_encoding(written, name):
    data = b"\xef\xbb\xbf" + re.sub(rb"'Lid'", lambda _: b"/* it's */ '" + written + b"'", WHOLE)
    text = read_step_text(data)
    assert name in text.products.values()
    assert text.for_kernel.isascii()


def test_a_model_beside_a_bill_leaves_its_folder_as_it_was(tmp_path):
    (tmp_path / "bills").mkdir()
    write_yaml(tmp_path / "bills" / "bill.yaml", SOUND)
    shutil.copy(PATH, tmp_path / "bills")
    assert [joint.id for joint in checker.check(tmp_path / "bills").joints] == ["J1"]
