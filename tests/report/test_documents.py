import errno
import hashlib
import os
import re
from itertools import pairwise

import openpyxl
import pypdfium2
import pytest
from PIL import Image

import checker
from checker.report.content.outline import Outline
from tests.support import HEADER, ROW, SAMPLES, SOUND, command, review, write_xlsx, write_yaml

FORMATS = ("pdf", "xlsx", "html", "md", "json", "sarif", "xml", "txt")
ORDER = ("Findings", "Verified fixes", "Not checked", "Load margin", "Tightening schedule", "Inputs", "not in the bill")
HOSTILE = [
    "=1+1",
    "<b>Fv<Fmin and d>8</b>",
    "#REF!",
    "\x1b[31m\x07red",
    "{{ 7*7 }} [a](b) |",
    "long " * 3000,
    "长" * 3000,
]


def pages(path):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)]


@pytest.fixture(scope="module")
def cylinder():
    return checker.check(SAMPLES / "cylinder-head.yaml")


@pytest.fixture(scope="module")
def hostile():
    return review(
        *({**SOUND, "id": text, "description": text, "spacing": 130, "count": text} for text in HOSTILE),
        {**SOUND, "id": "=2+2", "spacing": 130},
    )


def test_the_first_page_is_enough_to_decide(tmp_path, cylinder):
    cylinder.write(tmp_path / "review.pdf")
    first, *rest = pages(tmp_path / "review.pdf")
    for words in (
        "Compressor cylinder",
        "Revision",
        "FAILED",
        "112 %",
        "Prepared",
        "Checked",
        "Approved",
        f"Page 1 of {len(rest) + 1}",
    ):
        assert words in first
    body = "\n".join(rest)
    assert hashlib.sha256((SAMPLES / "cylinder-head.yaml").read_bytes()).hexdigest() in body
    assert [body.index(words) for words in ORDER] == sorted(body.index(words) for words in ORDER)
    assert "M16 instead of M14" in body
    headline = body[body.index("Fails “") :].split("Verified fixes")[0]
    assert "“The bolt survives the varying load”" in " ".join(headline.split()) and "bolt." not in headline
    assert len(list(pypdfium2.PdfDocument(tmp_path / "review.pdf").get_toc())) > 6


def test_failing_joints_come_first_and_a_sheet_takes_two_pages_for_a_bolt_and_one_for_the_others(tmp_path):
    checker.check([SAMPLES / "gearbox.xlsx", SAMPLES / "cylinder-head.yaml"]).write(tmp_path / "review.pdf")
    marks = list(pypdfium2.PdfDocument(tmp_path / "review.pdf").get_toc())
    lengths = {
        mark.get_title().split()[0]: following.get_dest().get_index() - mark.get_dest().get_index()
        for mark, following in pairwise(marks)
        if mark.level
    }
    assert (next(iter(lengths)), len(lengths)) == ("head", 21)
    assert {name: length for name, length in lengths.items() if length > (2 if name[0] in "Bh" else 1)} == {}


def test_plain_columns_share_a_line_and_the_others_stand_out(tmp_path):
    header = ["id", "thread", "grade", "count", "Axial load (kN)", "Supplier"]
    found = checker.check(write_xlsx(tmp_path / "bill.xlsx", [header, ["J1", "M12", "8.8", 4, 20, "Acme"]]))
    assert [(row.cells[0], row.cells[2]) for row in Outline(found).appendix.reading().rows] == [
        ("converted", "Axial load (kN) → Axial load, from kN to N"),
        ("as headed", "id, thread, grade, count"),
        ("cells", "Filled cells: 12. Used: 11. Set aside: 1."),
        ("set aside", "A column that is no field: Supplier"),
        ("set aside", "The name of a sheet: Bolts"),
    ]


def test_a_bill_with_no_project_gives_its_name_to_the_report(tmp_path):
    checker.check(write_xlsx(tmp_path / "conveyor.xlsx", [HEADER, ROW])).write(tmp_path / "review.md")
    assert (tmp_path / "review.md").read_text(encoding="utf-8").startswith("# conveyor: PASSED")


def test_chinese_prints_in_an_english_report_and_a_missing_glyph_warns(tmp_path):
    warnings = review({**SOUND, "description": "箱盖 ⌀12 80℃ ก"}).write(tmp_path / "review.pdf")
    assert "箱盖" in pages(tmp_path / "review.pdf")[0]
    assert re.findall(r"U\+\w+", "".join(warnings)) == ["U+0E01"]


def test_sheets_are_limited_to_the_worst_joints_and_the_report_says_so(tmp_path):
    review(SOUND, {**SOUND, "description": "the worst", "axial_load": 9e5}, SOUND).write(
        tmp_path / "review.pdf", sheets=1
    )
    text = "\n".join(pages(tmp_path / "review.pdf"))
    assert ("1 worst of 3" in text, text.count("Inputs")) == (True, 1)


def test_a_users_text_stays_text(tmp_path, hostile):
    for suffix in FORMATS:
        hostile.write(tmp_path / f"review.{suffix}")
    cells = [
        cell for sheet in openpyxl.load_workbook(tmp_path / "review.xlsx") for row in sheet.iter_rows() for cell in row
    ]
    assert {"=1+1", "=2+2", "#REF!"} <= {cell.value for cell in cells}
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert "<b>Fv<Fmin and d>8</b>" in "".join(pages(tmp_path / "review.pdf"))
    html, markdown, text = (
        (tmp_path / f"review.{suffix}").read_text(encoding="utf-8") for suffix in ("html", "md", "txt")
    )
    assert "<b>Fv" not in html + markdown
    assert "\x1b" not in html + markdown + text
    assert "[a](b)" not in markdown


def test_the_workbook(tmp_path):
    checker.check(SAMPLES / "gearbox.xlsx").write(tmp_path / "review.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "review.xlsx")
    assert workbook.sheetnames[:3] == ["Summary", "Findings", "Matrix"]
    assert all(sheet.freeze_panes and sheet.auto_filter.ref for sheet in workbook.worksheets[1:])
    header, *rows = workbook["Matrix"].values
    # 4000 * 1450 / (76 * 14 * 58) against 100 MPa
    assert next(row for row in rows if row[0] == "K03")[header.index("key.bearing")] == pytest.approx(0.9398, abs=1e-4)
    link = workbook["Findings"]["B2"]
    assert workbook["Matrix"][link.hyperlink.location.partition("!")[2]].value == link.value
    assert "Designer's response" in next(workbook["Findings"].values)
    assert isinstance(workbook["Tightening schedule"]["G2"].value, int | float)


def test_annotating_marks_the_offending_cell_in_a_copy(tmp_path):
    bill = write_xlsx(tmp_path / "bill.xlsx", [[*HEADER, "spacing"], [*ROW, 130]])
    before = bill.read_bytes()
    checker.check(bill).annotate(tmp_path / "marked.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "marked.xlsx").active
    assert [cell.coordinate for cell in sheet[2] if cell.comment and cell.fill.fill_type] == ["G2"]
    assert ("bolt.spacing-max" in sheet["G2"].comment.text, bill.read_bytes()) == (True, before)


def test_the_same_bill_gives_the_same_bytes(tmp_path):
    for seed in ("1", "2"):
        outputs = [part for suffix in FORMATS for part in ("-o", tmp_path / seed / f"review.{suffix}")]
        environment = {**os.environ, "SOURCE_DATE_EPOCH": "1700000000", "PYTHONHASHSEED": seed}
        assert command("check", SAMPLES / "cylinder-head.yaml", *outputs, env=environment).returncode == 1
    assert [
        path.name
        for path in (tmp_path / "1").iterdir()
        if path.read_bytes() != (tmp_path / "2" / path.name).read_bytes()
    ] == []


@pytest.mark.parametrize(
    ("fault", "raised", "words"),
    [
        (OSError(errno.ENOSPC, "full"), checker.UnusableError, "disk is full"),
        (PermissionError(errno.EACCES, "locked"), checker.UnusableError, "open in Excel"),
        (KeyboardInterrupt("stop"), KeyboardInterrupt, "stop"),
    ],
)
def test_a_failed_write_leaves_the_old_file_whole(tmp_path, monkeypatch, cylinder, fault, raised, words):
    def fail(_):
        raise fault

    (tmp_path / "review.xlsx").write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised, match=words):
        cylinder.write(tmp_path / "review.xlsx")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"review.xlsx": b"old"}


def test_a_company_sets_its_name_logo_paper_and_templates(tmp_path):
    Image.new("RGB", (120, 40), "navy").save(tmp_path / "logo.png")
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "notice.txt.j2").write_text("For internal use.")
    (tmp_path / "own" / "review.html.j2").write_text(
        '{% extends "shipped/review.html.j2" %}{% block footer %}Our footer{% endblock %}'
    )
    (tmp_path / "jointcheck.yaml").write_text(
        "report: {company: Example Works, logo: logo.png, paper: Letter, templates: own}\nignore: [bolt.seat]"
    )
    found = checker.check(write_yaml(tmp_path / "bill.yaml", SOUND))
    for suffix in ("pdf", "html"):
        found.write(tmp_path / f"review.{suffix}")
    assert pypdfium2.PdfDocument(tmp_path / "review.pdf")[0].get_size() == (612, 792)
    assert all(
        words in "".join(pages(tmp_path / "review.pdf"))
        for words in ("Example Works", "For internal use.", "bolt.seat")
    )
    assert all(
        words in (tmp_path / "review.html").read_text(encoding="utf-8") for words in ("Our footer", "data:image/png")
    )


def test_a_company_s_template_runs_in_a_sandbox(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "review.html.j2").write_text("{{ review.__class__ }}")
    (tmp_path / "jointcheck.yaml").write_text("report: {templates: own}")
    with pytest.raises(checker.UnusableError, match="unsafe"):
        checker.check(write_yaml(tmp_path / "bill.yaml", SOUND)).write(tmp_path / "review.html")


def test_the_reports_show_the_changes_since_a_baseline(tmp_path):
    layered = {**SOUND, "layers": "10 mm steel; 9 mm @ 70 GPa", "locking": "nyloc", "critical": True}
    review({**layered, "spacing": 130}).write(tmp_path / "old.json")
    changed = {
        **layered,
        "layers": "12 mm steel; 9 mm @ 70 GPa",
        "locking": "none",
        "critical": False,
        "points": "(0, 0); (50, 0); (0, 50); (50, 50)",
    }
    review(changed, baseline=tmp_path / "old.json").write(tmp_path / "review.md")
    text = (tmp_path / "review.md").read_text(encoding="utf-8")
    for words in (
        "| fixed | J1 | bolt.spacing-max |",
        "130 mm → 80 mm",
        "yes → no",
        "nylon-insert nut → none",
        "10 mm steel",
        "(0, 0); (50, 0)",
    ):
        assert words in text


@pytest.mark.parametrize(("title", "sheet"), [("History", "History 2"), ("findings", "findings 2"), ("'A/B'", "A B")])
def test_a_company_s_kind_gets_a_sheet_that_excel_allows_and_links_reach(tmp_path, title, sheet):
    pack = tmp_path / "pack.yaml"
    pack.write_text(f'kind: clip\ntitle: "{title}"\nfields: {{wire: {{unit: mm, identifies: true}}}}')
    checker.check([{"id": "C1", "kind": "clip", "wire": 2}], rules=pack).write(tmp_path / "r.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert workbook[sheet]["A2"].value == "C1"
    assert workbook.worksheets[2]["A2"].hyperlink.location == f"'{sheet}'!A2"
