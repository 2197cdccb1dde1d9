"""Gaskets, dowels and stainless grades as they stand on a drawing."""

import checker

BOLT = {"thread": "M12", "count": 4, "load_type": "static"}


def test_a_gasket_is_known_by_its_build_whatever_its_type_number_size_or_filler():
    typed = {
        "Klingersil C-4400": "fibre",
        "Tesnit BA-50 2 mm": "fibre",
        "无石棉纤维垫": "fibre",
        "无石棉橡胶板 2mm": "fibre",
        "非石棉纤维橡胶垫": "fibre",
        "石棉橡胶垫": "fibre",
        "non-asbestos gasket 1.5 mm": "fibre",
        "asbestos-free fibre sheet": "fibre",
        "NBR bonded aramid sheet": "fibre",
        "Viton O-ring 120x3": "o_ring",
        "O-ring NBR 70 Shore": "o_ring",
        "丁腈橡胶O型圈": "o_ring",
        "spiral wound 316L/graphite": "spiral_wound",
        "Loctite 518": "none",
        "柔性石墨复合垫": "graphite",
        "耐高温增强石墨密封垫": "graphite",
        "reinforced graphite flange gasket": "graphite",
        "Gylon 3504": "ptfe",
        "EPDM flat gasket 3 mm": "rubber",
    }
    found = checker.check([{**BOLT, "id": f"J{at}", "gasket": text} for at, text in enumerate(typed)])
    assert [joint.value("gasket") for joint in found.joints] == list(typed.values())


def test_a_shear_relief_may_be_counted_and_sized():
    typed = {"2 x 8 mm dowel": "pin", "两个定位销": "pin", "Zentrierung H7": "spigot"}
    found = checker.check([{**BOLT, "id": f"J{at}", "shear_relief": text} for at, text in enumerate(typed)])
    assert [joint.value("shear_relief") for joint in found.joints] == list(typed.values())


def test_a_stainless_steel_with_no_class_is_the_weakest_and_a_note_says_so():
    found = checker.check([{**BOLT, "id": f"J{at}", "grade": text} for at, text in enumerate(("18-8", "a4", "A2-70"))])
    assert [joint.value("grade") for joint in found.joints] == ["A2-50", "A4-50", "A2-70"]
    assert [(it.joint, it.severity) for it in found.problems if it.rule == "input.weakest-class"] == [
        ("J0", "note"),
        ("J1", "note"),
    ]
