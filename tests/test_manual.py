import re
import shlex
import shutil

import pytest
import yaml
from click.testing import CliRunner

import checker
from checker.cli import jointcheck
from tests.manual import DOCS, current_pages
from tests.support import ROOT, SAMPLES

PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name)
def test_its_commands_run_and_print_what_it_quotes(folder, page):
    printed = ""
    for line in "".join(blocks(page, "console")).splitlines():
        done = CliRunner().invoke(jointcheck, shlex.split(line, comments=True)[1:])
        assert done.exit_code == int(line.endswith("# exits 1")), line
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


def test_its_links_lead_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))]
    assert [link for page, link in links if not (page.parent / link).exists()] == []
