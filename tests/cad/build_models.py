"""Builds the test models and the sample: pip install -e ".[models]", then python -m tests.cad.build_models."""

from pathlib import Path

from tests.cad.gearbox_model import Gearbox
from tests.cad.shapes import (
    as_splines,
    at,
    box,
    countersunk_screw,
    cut,
    drilled,
    fuse,
    hex_bolt,
    hexagon,
    moved,
    nut,
    prism,
    socket_screw,
    together,
    tube,
    turned,
    write_assembly,
)

DATA = Path(__file__).with_name("data")
PAIR = ((-15, 0), (15, 0))


def plate(low, high, hole=0, places=PAIR, half=(35, 20)):
    holes = (moved(tube(hole, low, high), x, y) for x, y in places) if hole else ()
    return cut(box((-half[0], half[0]), (-half[1], half[1]), (low, high)), *holes)


def blind(low, high, drill, depth, places=PAIR):
    return cut(plate(low, high), *(moved(drilled(drill, depth), x, y, high) for x, y in places))


class Bench:
    """Small joints side by side, each at a station of its own."""

    def __init__(self):
        self.parts, self.y = [], 0

    def station(self, *plates):
        self.y += 150
        self.parts += [(name, shape, at(0, self.y)) for name, shape in plates]
        return self

    def put(self, name, shape, z, places=PAIR):
        self.parts += [(name, shape, at(x, self.y + y, z)) for x, y in places]
        return self


def sound_joints():
    bench, m8, m8_nut = Bench(), hex_bolt(8, 35), nut(8)
    angle = fuse(plate(-10, 0, 9), box((-35, 35), (14, 20), (0, 30)))
    bench.station(("Angle S235", angle), ("Beam 6061", plate(-22, -10, 9))).put("Hex bolt M8x35 10.9", m8, 1.6)
    bench.put("Washer", tube(16, 0, 1.6, 8.4), 0).put("Nut", m8_nut, -22)

    lid = cut(plate(-12, 0, 6.6), *(moved(tube(11, -6.5, 0), x, y) for x, y in PAIR))
    bench.station(("盖板", lid), ("箱体 HT250", blind(-40, -12, 5, 18))).put("Part7", socket_screw(6, 16), -6.5)

    sunk = cut(plate(-6, 0, 6.6), *(moved(turned((0, 0), (6, 0), (0, -6)), x, y) for x, y in PAIR))
    bench.station(("Strip", sunk), ("Block", plate(-26, -6, 5))).put("Part8", countersunk_screw(6, 20), 0)

    slots = (
        moved(fuse(box((-5, 5), (-5, 5), (-6, 0)), *(moved(tube(10, -6, 0), 0, y) for y in (-5, 5))), x)
        for x, _ in PAIR
    )
    bench.station(("Slide", cut(plate(-6, 0), *slots)), ("Bed", plate(-12, -6, 10)))
    bench.put("Part9", as_splines(hex_bolt(9.525, 25.4, 14.29)), 0).put("Part10", nut(9.525, None, 8.3, 14.29), -12)

    bench.station(
        ("Board", plate(-2, 0, 6.6)), ("Case", cut(plate(-30, -12), *(moved(tube(9, -26, -12), x, y) for x, y in PAIR)))
    )
    bench.put("Part11", hex_bolt(6, 20, shank=4.917), 0).put("Part12", tube(12, -10, 0, 6.4), -2)
    bench.put("Threaded insert", tube(9, -10, 0, 5), -12)

    stud, ring = tube(8, -22, 22), [(15, 0), (-15, 0), (0, 15), (0, -15)]
    flange = cut(tube(50, 0, 6, 16), *(moved(tube(9, 0, 6), x, y) for x, y in ring))
    bench.station(("Flange", flange), ("Mate", moved(flange, 0, 0, -6))).put("Stud M8", stud, 0, ring)
    bench.put("Nut", m8_nut, 12.8, ring).put("Nut", m8_nut, -6, ring)
    bench.station(("Head", plate(-10, 0, 9)), ("Barrel", blind(-40, -10, 6.8, 16))).put("Stud M8", stud, 0)
    bench.put("Nut", m8_nut, 6.8)

    bench.station(("Link", plate(-10, 0, 9)), ("Lever", plate(-20, -10, 9))).put("Nut", m8_nut, -20)
    bench.put("Part13", fuse(tube(13, 0, 5), tube(8, -30, 0)), 0)
    bench.station(("Clip", plate(-10, 0, 9)), ("Post", plate(-30, -10, 6.8)))
    bench.put("Bolt M8x25", together(hexagon(13, 0, 5), tube(8, -25, 0)), 0)
    return bench.parts


def faulty_joints():
    bench, m8, m8_nut, screw = Bench(), hex_bolt(8, 30), nut(8), socket_screw(6, 20)
    top, bottom = plate(-10, 0, 9), plate(-20, -10, 9)

    def bolted(name, first=top, second=bottom, z=0, nuts=PAIR):
        # Each station needs products of its own, to carry its name.
        bench.station((name, moved(first)), ("Base", second)).put("Bolt M8x30", m8, z)
        return bench.put("Nut", m8_nut, -20, nuts)

    bolted("Undrilled", second=plate(-20, -10, 9, PAIR[:1]))
    bolted("Shifted", second=plate(-20, -10, 9, ((-15, 0), (16.5, 0))))
    bolted("Lifted", z=2)
    bolted("Nutless", nuts=PAIR[:1])
    bolted("Small nut", nuts=PAIR[:1]).put("Part2", nut(6), -20, PAIR[1:])
    bolted("Open", nuts=())
    bolted("Covered").put("Guard", plate(0, 2), 9, [(0, 0)])
    bolted("Blocked").put("Floor", plate(-5, 0), -28, [(0, 0)])
    bolted("Sunk", first=cut(plate(-10, 8, 9), *(moved(tube(17, 0, 8), x, y) for x, y in PAIR)), nuts=())
    bench.station(("Bottoming", plate(-8, 0, 6.6)), ("Base", blind(-40, -8, 5, 11))).put("Screw", screw, 0)
    bench.station(("Plain", plate(-8, 0)), ("Plain base", plate(-30, -8))).put("Screw", screw, 0)
    bolted("Tight", first=plate(-10, 0, 6.8))
    bolted(
        "Sloped", first=cut(plate(-10, 5, 9), moved(box((-90, 90), (-90, 90), (0, 30)), 0, 0, -0.7, up=(0, 0.14, 1)))
    )
    bolted("Slack", nuts=()).put("Nut", m8_nut, -22)
    bench.station(("Resized", plate(-8, 0, 6.6)), ("Base", blind(-40, -8, 4.2, 18))).put("Screw", screw, 0)
    far, long = ((-60, 0), (60, 0)), (75, 20)
    feet = cut(plate(-20, -10, 9, far, long), box((-40, 40), (-20, 20), (-13, -10)))
    for name, base in (("Wide", plate(-20, -10, 9, far, long)), ("Feet", feet)):
        bench.station((name, plate(-10, 0, 9, far, long)), ("Base", base)).put("Bolt M8x30", m8, 0, far)
        bench.put("Nut", m8_nut, -20, far)
    fork = cut(plate(-20, 0, 9, [(0, 0)]), box((-35, 30), (-20, 20), (-17, -3)))
    bench.station(("Fork", fork), ("Wheel", tube(50, -16, -4, 20))).put("Bolt M8x30", m8, 0, [(0, 0)])
    bench.put("Nut", m8_nut, -20, [(0, 0)])
    # Two pairs lie 90 mm apart on one strap and its shim, each on a post of its own.
    pairs = ((-75, 0), (-45, 0), (45, 0), (75, 0))
    bench.station(*((name, plate(z - 5, z, 9, pairs, (90, 20))) for name, z in (("Strap", 0), ("Shim", -5))))
    bench.put("Bolt M8x30", m8, 0, pairs).put("Nut", m8_nut, -20, pairs).put("Post", bottom, 0, far)
    bench.station(("Stop", plate(-30, -10, 5))).put("Screw", screw, 0)
    return bench.parts


def look_alikes():
    bench, one = Bench(), [(0, 0)]
    bench.station(("Lid", plate(-4, 0, 6.6)), ("Gasket", plate(-5, -4, 6.6)), ("Gear", plate(-15, -5, 6.6)))
    bench.put("Part1", socket_screw(6, 30), 0).put("Part2", cut(prism([9, 9, 7, 7] * 6, -5, 0), tube(6, -5, 0)), -15)
    others = {
        "Part3": fuse(tube(14, 0, 4), tube(8, -30, 0)),
        "Part4": cut(fuse(hexagon(14, 0, 6), tube(10, -12, 0)), tube(5, -12, 6)),
        "Part5": cut(fuse(hexagon(5.5, 0, 5), tube(3, -6, 0)), tube(2.5, 1, 5)),
        "Part6": fuse(tube(30, 0, 60), tube(20, -40, 0)),
        "Oil plug": hex_bolt(12, 12),
        "Wood screw 6x30": countersunk_screw(6, 30),
        "Set screw M6x10": tube(6, -10, 0),
    }
    for name, shape in others.items():
        bench.station().put(name, shape, 0, one)
    return bench.parts


def near_faults():
    """Sound joints that look like faulty ones, and beside some of them the fault."""
    bench, m8, m8_nut, one = Bench(), hex_bolt(8, 30), nut(8), [(0, 0)]
    top, bottom = plate(-10, 0, 9), plate(-20, -10, 9)
    pockets = (moved(hexagon(13.4, -32, -23), x) for x, _ in PAIR)
    bench.station(("Trapped", moved(top)), ("Base", cut(plate(-32, -10, 9), *pockets)))
    bench.put("Bolt M8x30", m8, 0).put("Nut", m8_nut, -23)
    bench.station(("Flush", moved(top)), ("Base", plate(-23, -10, 9))).put("Bolt M8x30", m8, 0).put("Nut", m8_nut, -23)
    bench.station(("Half", moved(top))).put("Bolt M8x30", m8, 0).put("Nut", m8_nut, -20)
    for _ in range(3):
        bench.station(("Thin nut", top), ("Base", plate(-26, -10, 9))).put("Bolt M8x30", m8, 0)
        bench.put("Nut", nut(8, height=3), -26)

    def slotted(low, high, ends):
        slots = (moved(fuse(box((-4.5, 4.5), ends, (low, high)), tube(9, low, high)), x) for x, _ in PAIR)
        return cut(plate(low, high), *slots)

    for name, first, second in (
        ("Inner slot", plate(-5, 0, 9), slotted(-10, -5, (-9, 9))),
        ("Outer slot", slotted(-5, 0, (-9, 9)), plate(-10, -5, 9)),
        ("Notch", slotted(-5, 0, (0, 30)), plate(-10, -5, 9)),
    ):
        bench.station((name, first), ("Shim", second), ("Base", bottom)).put("Bolt M8x30", m8, 0)
        bench.put("Nut", m8_nut, -20)

    rail = cut(plate(-30, -10), box((-35, 35), (-3.1, 3.1), (-12, -10)), box((-35, 35), (-8, 8), (-24, -12)))
    bench.station(("Clip", plate(-10, 0, 6.6, [(0, 0.8)])), ("Rail", rail))
    bench.put("Screw", socket_screw(6, 19), 0, [(0, 0.8)])
    bench.put("Screw M6x19 with T-nut", plate(-8, 0, 6.2, one, (10, 6)), -12, [(0, 0.8)])

    dome = turned((0, 3.3), (2.6, 3.3), (4.3, 1.8), (5.25, 0.6), (5.25, 0), (3, 0), (3, -20), (0, -20))
    bench.station(("Dome", plate(-8, 0, 6.6, one)), ("Base", plate(-30, -8, 5, one)))
    bench.put("Button head screw M6x20", cut(dome, hexagon(4, 1.2, 3.3)), 0, one)
    bench.put("Rod", box((4.2, 20), (-20, 20), (2.5, 12)), 0, one)

    bench.station().put("Bulb", fuse(tube(16, 0, 13), tube(12, -8, 0)), 0, one)
    bench.station().put("M4x16 XY", fuse(box((-4, 4), (-1, 1), (0, 3)), box((-2, 2), (-1, 1), (-16, 0))), 0, one)
    return bench.parts


def machinery():
    """Fasteners of machine building, and the spindles that look like them."""
    bench, one = Bench(), [(0, 0)]
    top, bottom = plate(-20, 0, 11, one), plate(-40, -20, 11, one)
    fitted = fuse(hexagon(16, 0, 6.4), tube(11, -40, 0), tube(10, -52, 0))
    bench.station(("Coupling", top), ("Mate", bottom)).put("Part1", fitted, 0, one).put("Nut", nut(10), -40, one)
    for name, bolt in (("Long shank", "x 38-N"), ("Full thread", "x 100-N")):
        bench.station((name, moved(top)), ("Mate", bottom)).put("Nut", nut(10), -40, one)
        bench.put(f"ISO 4014 - M10 x 100 {bolt}", hex_bolt(10, 100), 0, one)

    pedestal = cut(plate(-20, 0, 11, one), box((-8.2, 8.2), (-8.2, 8.2), (-8, 0)))
    bench.station(("Pedestal", pedestal), ("Mate", bottom)).put("Nut", nut(10), -40, one)
    bench.put("Bolt", fuse(box((-8, 8), (-8, 8), (0, 7)), tube(10, -45, 0)), -8, one)

    webs = fuse(plate(-4, 0, 6.6, one), plate(-20, -17, 5.4, one), box((30, 35), (-20, 20), (-20, 0)))
    post = plate(-50, -20, 5, one)
    bench.station(("Profile", webs), ("Post", post)).put("Screw", socket_screw(6, 32), 0, one)
    lid = plate(-20, 0, 6.6, one)
    bench.station(("Renamed", lid), ("Post", post)).put("Screw M5x30", socket_screw(6, 30), 0, one)
    bench.station(("Inches", moved(lid)), ("Post", post)).put("SHCS 1/4-20x125", socket_screw(6.35, 31.75), 0, one)

    shoulder = cut(fuse(tube(13, 0, 5.5), tube(8, -60, 0), tube(6, -71, 0)), hexagon(4, 2, 5.5))
    bench.station(("Guide", plate(-60, 0, 8, one)), ("Die", plate(-80, -60, 5, one)))
    bench.put("Shoulder screw M6x60", shoulder, 0, one)

    shaft = cut(tube(25, -80, -1), moved(drilled(6.8, 25), 0, 0, -1))
    bench.station(("Hub", tube(60, -40, 0, 25)), ("Shaft", shaft)).put("Bolt M8x20", hex_bolt(8, 20), 3, one)
    bench.put("End washer", tube(32, 0, 3, 9), 0, one)

    flanged = fuse(hexagon(10, 0, 8), turned((0, 0), (8.5, 0), (8.5, 1), (5, 3), (0, 3)), tube(8, -35, 0))
    bench.station(("Cover", plate(-20, 0, 9, one)), ("Case", plate(-50, -20, 6.8, one))).put("Part2", flanged, 0, one)
    bench.station(("Lug", plate(-12, 0, 6.8, one)), ("Slide", plate(-34, -21.99)))
    bench.put("Stop screw M8x35", hex_bolt(8, 35), 13, one).put("Nut", nut(8), 6.8, one)

    spindle, jaw = fuse(tube(26, 0, 24), tube(16, -110, 0)), plate(-25, 0, 16.5, one)
    shut, opened = plate(-120, -25, 13.5, one), plate(-120, -80, 13.5, one)
    bench.station(("Jaw", jaw), ("Body", opened)).put("Jack screw", spindle, 0, one)
    bench.station(("Jaw", jaw), ("Body", shut))
    bench.put("Vice screw", cut(spindle, moved(tube(9, -20, 20), 0, 0, 13, up=(1, 0, 0))), 0, one)
    bench.station(("No spacer", moved(jaw)), ("Body", opened)).put("Screw M16x110", moved(spindle), 0, one)
    bench.station(("Plain head", moved(jaw)), ("Body", shut)).put("Screw", moved(spindle), 0, one)
    bench.station().put("Bolt and nut", fuse(hex_bolt(8, 35), hexagon(13, -27, -20)), 0, one)
    return bench.parts


def main():
    write_assembly(DATA / "machinery.step", "Bench", machinery())
    write_assembly(DATA / "sound.step", "Bench", sound_joints())
    write_assembly(DATA / "faults.step", "Bench", faulty_joints())
    write_assembly(DATA / "near_faults.step", "Bench", near_faults())
    write_assembly(DATA / "look_alikes.step", "Bench", look_alikes(), unit="INCH")
    write_assembly(DATA.parents[2] / "samples" / "gearbox.step", "Gearbox", Gearbox().assembled())


if __name__ == "__main__":
    main()
