"""A fix mends the part that fails, and keeps to what can be bought."""

import pytest

from checker.report.phrases import advice
from tests.review.fixing import retyped
from tests.support import joint

BUILT = {"method": "as_built", "thread": "M12", "grade": "8.8", "count": 4, "rows": 2, "spacing": 80}
BUILT |= {"wall_distance": "none", "load_type": "static"}
INCH = {**BUILT, "thread": "1/2-13 UNC x 2", "grade": "SAE 5", "spacing": "3 in"}


def changes(**cells):
    found = retyped([BUILT | cells])
    assert all(after.verdict == "pass" for *_, after in found)
    return [dict(fix.changes) for _, _, fix, _ in found]


@pytest.mark.parametrize("method", ["as_built", "gb", "shigley"])
def test_a_plate_that_folds_gets_the_stock_plate_that_does_not_pry(method):
    # 58 − 13.5 mm of plate folds 27 mm from the load: 1.5 × 7000 × 27 = 44.5 × 235 t² / 4 gives t = 10.4 mm.
    found = changes(method=method, axial_load=28000, layers="2 mm Q235B; 10 mm Q355B", preload_control="controlled")
    assert found[0] == {"layers": "12 mm Q235B; 10 mm Q355B"}
    assert not any("grade" in fix for fix in found)


def test_both_plates_grow_if_both_fold_and_the_bolt_grows_with_them():
    found = changes(thread="M12x25", axial_load=28000, layers="S235JR 2 mm; S235JR 3 mm")
    assert found[0] == {"layers": "12 mm S235JR; 12 mm S235JR", "thread": "M12x40"}


def test_a_screw_through_a_thicker_part_keeps_its_depth_and_the_tapped_part_stays():
    found = changes(thread="M8x16", spacing=50, axial_load=20000, tapped=True, layers="2 mm S235; 25 mm S355")
    assert found[0] == {"layers": "10 mm S235; 25 mm S355", "thread": "M8x25"}


def test_a_countersunk_head_gets_a_part_that_is_as_deep():
    found = changes(thread="ISO 10642 M8", spacing=50, shear_load=400, layers="2 mm; 20 mm")
    assert {"layers": "5 mm; 20 mm"} in found


def test_an_inch_part_gets_inch_sizes():
    assert changes(**INCH, axial_load="14 kip", layers="1/8 in A36; 0.5 in A36")[0] == {
        "layers": "0.625 in A36; 0.625 in A36"
    }
    spacings = [fix["spacing"] for fix in changes(**INCH | {"spacing": "1 in"}, axial_load=9000) if "spacing" in fix]
    assert spacings and all(round(16 * it / 25.4, 6).is_integer() for it in spacings)
    assert joint(**BUILT | {"thread": "auto", "grade": "SAE 5"}, axial_load=40000).value("thread_system") == "unified"


def test_no_fix_goes_up_more_than_three_sizes():
    loads = [{**BUILT, "count": 1, "rows": None, "spacing": None, "axial_load": 25000 * 1.4**step} for step in range(8)]
    sizes = {after.value("diameter") for *_, after in retyped([it | {"grade": "12.9"} for it in loads])}
    assert max(sizes) == 24


def test_a_new_size_gets_its_own_torque():
    """The old torque would do for the load, but leave the larger bolt slack."""
    found = retyped([BUILT | {"spacing": 150, "axial_load": 8000, "tightening_torque": 80}])
    larger = [after for *_, after in found if after.value("diameter") > 12]
    assert larger and all(
        it.value("tightening_torque") == pytest.approx(it.value("torque_target"), rel=0.03) for it in larger
    )


def test_the_torque_of_a_bought_in_part_stays():
    slack = {"axial_load": 60000, "tightening_torque": 40}
    assert changes(**slack)[0].keys() == {"tightening_torque"}
    assert changes(**slack, layout_fixed=True) == []


def test_a_wide_hole_is_reamed_and_not_forgotten():
    found = changes(mode="fitted", hole_diameter=14, shear_load="±20 kN", locking="nyloc", layers="12 mm; 12 mm")
    assert found == [{"hole_diameter": 12}]


def test_a_bolt_that_is_sheared_in_its_thread_gets_the_standard_with_a_shank():
    found = changes(
        thread="ISO 4017 M12x45", mode="fitted", shear_load=90000, layers="14 mm S355; 14 mm S355", edge_distance=30
    )
    assert {"thread": "ISO 4014 M12x45"} in found


def test_a_question_comes_before_the_fixes():
    asked, plain = (joint(**BUILT, shear_load=load, locking="nyloc") for load in ("±17 kN", "±40 kN"))
    assert next(advice(asked)).startswith("First answer what was only assumed: Interface friction")
    assert asked.fixes and plain.fixes and not next(advice(plain)).startswith("First")
