import re
import shlex
import shutil

import pytest
import yaml
from click.testing import CliRunner

import checker
from checker.cli import jointcheck
from checker.report.terminal.sheet_text import sheet_text
from tests import validation
from tests.manual import DOCS, current_pages, prose, sections
from tests.serve.visitor import Visitor
from tests.support import ROOT, SAMPLES

PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
FAILS = ("# exits 1", "# 退出码 1")
TORQUE = r"[\d.]+ ± [\d.]+ N·m"


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def links(page):
    """Yield the file and the anchor of each link and picture."""
    for link in re.findall(r'(?:\]\(|<img src=")([^)"]+)', re.sub(r"`.*?`", "", prose(page))):
        path, _, anchor = link.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")], ids=name_of)
def test_its_commands_run_and_print_what_it_quotes(folder, page):
    printed = ""
    for line in "".join(blocks(page, "console")).splitlines():
        done = CliRunner().invoke(jointcheck, shlex.split(line, comments=True)[1:])
        assert done.exit_code == int(line.endswith(FAILS)), line
        printed += done.stdout.replace("\\", "/")
    assert set("".join(blocks(page, "text")).splitlines()) <= set(printed.splitlines())


def test_its_bill_pack_and_program_work(folder):
    (folder / "bill.yaml").write_text(blocks(DOCS / "bills.md", "yaml")[0], encoding="utf-8")
    (folder / "pack.yaml").write_text(blocks(DOCS / "house-rules.md", "yaml")[1], encoding="utf-8")
    assert checker.check("bill.yaml", rules="pack.yaml").passed
    assert CliRunner().invoke(jointcheck, ["rules", "--test", "pack.yaml"]).stdout == "2 passed, 0 failed\n"
    exec(blocks(DOCS / "api.md", "python")[0], {})
    assert (folder / "head.pdf").exists()
    assert all(yaml.safe_load(block) for page in PAGES for block in blocks(page, "yaml"))


def test_its_generated_parts_are_current():
    stale = [path.name for path, text in current_pages() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run: python -m tests.manual"


def test_the_chinese_bills_pass(folder):
    page = DOCS / "zh" / "bills.md"
    header, _, *rows = re.search(r"(^\|.*\n)+", prose(page), re.MULTILINE)[0].splitlines()
    table = [",".join(cell.strip() for cell in line.split("|")[1:-1]) for line in (header, *rows)]
    (folder / "bill.csv").write_text("\n".join(table), encoding="utf-8")
    (folder / "bill.yaml").write_text(blocks(page, "yaml")[0], encoding="utf-8")
    for bill in ("bill.csv", "bill.yaml"):
        review = checker.check(bill)
        assert review.passed and len(review.joints) == 2


def torque(review, joint):
    return re.search(TORQUE, sheet_text(review, joint))[0]


@pytest.mark.parametrize(
    "page, locking, control",
    [("first-review.md", "threadlocker", "controlled"), ("zh/first-review.md", "螺纹锁固胶", "控制")],
)
def test_the_first_review_gives_the_verdicts_and_figures_that_it_quotes(folder, page, locking, control):
    pytest.importorskip("cascadio")
    text, user = prose(DOCS / page), Visitor()
    answers = [*re.findall(r"\| (M?\d+) \|$", text, re.MULTILINE), "shock"]
    asked = ("weight", "overhang", "thread", "pitch_y", "pitch_x", "web", "thickness", "duty")
    user.post("/picture/add", picture="wall_bracket", **{f"answer-{n}": a for n, a in zip(asked, answers, strict=True)})
    bracket = [user.review]
    for change in ({"load_z": "600"}, {"thread": "M16"}):
        user.edit("J1", **change)
        bracket.append(user.review)
    assert [review.passed for review in bracket] == [True, False, True]
    assert re.findall(r"(\d+) %", text) == [f"{100 * review.joints[0].utilisation:.0f}" for review in bracket]

    cap = {"id": "Output cap HT250/Lower housing HT250", "load_type": "static", "axial_load": "6 kN"}
    gearbox = checker.check([cap | {"kind": "bolted", "method": "as_built"}], model=SAMPLES / "gearbox.step")

    bill = folder / "samples" / "parts-list" / "conveyor-joints.csv"
    bill.write_text(bill.read_text(encoding="utf-8").replace("3 kN,,", f"3 kN,{locking},{control}"), encoding="utf-8")
    conveyor = checker.check(bill)
    assert conveyor.passed and f"`{locking}`" in text and f"`{control}`" in text
    joints = [(bracket[0], "J1"), (bracket[2], "J1"), (gearbox, cap["id"]), (conveyor, "8")]
    assert re.findall(TORQUE, text) == [torque(*joint) for joint in joints]


def test_the_readmes_sum_up_the_table_of_validation():
    deviations = re.findall(r"\| [+−]?([\d.]+)(?: %)? \|$", validation.table(), re.MULTILINE)
    claims = {str(len(deviations) // 50 * 50), f"{max(map(float, deviations))} %"}
    for page in (ROOT / "README.md", DOCS / "zh" / "README.md"):
        assert claims <= set(re.findall(r"[\d.]*\d(?: %)?", prose(page))), page


def test_both_readmes_give_the_same_commands():
    for shell in ("sh", "bat"):
        chinese = blocks(DOCS / "zh" / "README.md", shell)
        assert [block.replace(" --lang zh", "") for block in chinese] == blocks(ROOT / "README.md", shell)


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_its_links_lead_somewhere(page):
    broken = [
        f"{path.name}#{anchor}"
        for path, anchor in links(page)
        if not path.exists() or (anchor and anchor not in sections(path))
    ]
    assert broken == []


def test_each_page_is_listed_in_a_readme_and_each_picture_is_shown():
    listed = {path for page in PAGES if page.name == "README.md" for path, _ in links(page)}
    assert set(PAGES) <= listed
    assert {*DOCS.rglob("*.svg"), *DOCS.rglob("*.png")} <= {path for page in PAGES for path, _ in links(page)}
