import pytest

import checker
from tests.support import SOUND, review

WIDE = {**SOUND, "id": "wide", "spacing": 130}
LOOSE = {**SOUND, "id": "loose", "load_type": "variable"}


@pytest.fixture
def against(tmp_path):
    def run(before, after, **options):
        review(*before).write(tmp_path / "old.json")
        return review(*after, baseline=tmp_path / "old.json", **options)

    return run


def test_inserting_and_sorting_rows_changes_nothing(against):
    found = against([WIDE, LOOSE], [{**SOUND, "id": "new"}, LOOSE, WIDE])
    assert (found.passed, {finding.trend for finding in found.findings}) == (True, {"known"})
    assert (found.comparison.added, found.comparison.changes) == (["new"], [])


@pytest.mark.parametrize(
    ("before", "after", "trend"),
    [
        (WIDE, {**WIDE, "spacing": 131}, "worse"),
        (WIDE, {**WIDE, "spacing": 125}, "known"),
        (WIDE, {**WIDE, "id": "renamed"}, "new"),
        ({**WIDE, "spacing": 80}, WIDE, "new"),
        (LOOSE, {**LOOSE, "load_type": "shock"}, "worse"),
        (LOOSE, {**LOOSE, "wall_distance": 30}, "known"),
        ({**WIDE, "waiver": "bolt.spacing-max; stiff; Chief"}, WIDE, "new"),
    ],
)
def test_only_what_is_new_or_worse_fails(against, before, after, trend):
    found = against([before], [after])
    assert (found.findings[0].trend, found.passed) == (trend, trend == "known")


def test_what_was_fixed_and_which_inputs_changed(against):
    found = against([WIDE, LOOSE], [{**WIDE, "spacing": 80}]).comparison
    assert (found.fixed, found.removed) == ([("wide", "bolt.spacing-max")], ["loose"])
    assert [(change.field, change.before, change.after) for change in found.changes] == [("spacing", 130, 80)]


def test_an_unread_cell_fails_however_old(against):
    unread = {**SOUND, "shear_load": "TBD"}
    assert not against([unread], [unread]).passed


@pytest.mark.parametrize("text", ["", "[]", '{"schema": 2, "joints": []}', '{"schema": 1, "joints": [{"id": 1}]}'])
def test_a_file_that_is_no_review_is_refused(tmp_path, text):
    (tmp_path / "old.json").write_text(text)
    with pytest.raises(checker.UnusableError, match="not a review"):
        review(SOUND, baseline=tmp_path / "old.json")


def test_a_failing_review_does_not_become_its_own_baseline(against, tmp_path):
    with pytest.raises(checker.UnusableError, match="baseline"):
        against([SOUND], [WIDE]).write(tmp_path / "old.json")
