"""Telling screws, nuts, inserts and washers from other parts, by shape and name."""

from dataclasses import replace

import numpy as np

from checker.bill.cad.model_records import GUESSED, MESH_ERROR, Floats, Part, ScrewForm
from checker.bill.cad.part_names import PartName, read_name, what_comes_with
from checker.bill.cad.screw_shapes import ScrewShape, screw_shape
from checker.bill.cad.silhouettes import Silhouette, across_flats, is_round, silhouette_of
from checker.bill.cad.thread_sizes import size_drawn_as
from checker.bill.designations.naming import SCREW
from checker.core.records import read_only

FASTENERS = (SCREW, "nut", "insert", "washer")
SLEEVE = "sleeve"
_WIDEST_RING, _WIDEST_BORE = 5.5, 1.7
_KINDS_OF = {"hex": ("heavy_hex",), "socket": ("low_socket", "shoulder"), "flange": (), "countersunk": ()}
"""The heads that a name may give to one that is drawn so. Any other drawn head takes whatever the name says."""


@read_only(slots=True, eq=False)
class Hardware:
    kind: str = ""
    """One of FASTENERS, SLEEVE, or nothing."""
    doubt: str = ""
    form: ScrewForm | None = None
    datum: Floats | None = None
    axis: Floats | None = None
    """Of a screw, in its solid's coordinates. A part that has only the shape has these too, as a nut may prove it."""
    shank: float = 0.0
    """The diameter as drawn, of anything that is shaped like a screw."""
    by_word_alone: bool = False
    """It is only called a screw. Neither a size in its name nor a drive says that it is one for fastening."""
    width: float = 0.0
    bore: float = 0.0
    flats: float = 0.0
    """Of a ring: its outer and inner diameter, and the width of its hexagon."""

    def beside(self, diameter: float) -> str:
        """Return what it is to a screw of this size. A flange is shaped like a washer, and is a clamped part."""
        return self.kind if self.width < _WIDEST_RING * diameter and self.bore < _WIDEST_BORE * diameter else ""


def classify(part: Part) -> Hardware:
    name = read_name(part.name)
    if not part.alone and name.kind not in FASTENERS:
        name = PartName("", cuts_own_thread=name.cuts_own_thread)
    view = silhouette_of(part.solid, lopsided=name.kind == SCREW)
    if view and (shape := screw_shape(view)) and not (part.alone and name.kind in FASTENERS[1:] and not shape.driven):
        return _screw(view, _with_lost_point(part, view, shape, name), name, part.alone)
    if view and name.head == "stud" and (stud := _stud(view, name)):
        return stud
    solid = bool(view and view.cored.mean() > 0.8)
    if name.kind == SCREW and part.alone and not solid and (other := what_comes_with(part.name)).kind in FASTENERS[1:]:
        name = other  # The screw of "Screw with T-nut" is a solid of its own.
    ring = _ring(view, name) if view and view.cored.mean() < 0.35 else Hardware()
    # A shim or a gasket with several holes is a clamped part, whatever it is called.
    if (
        name.kind in FASTENERS[1:]
        and (part.alone or ring.kind not in FASTENERS)
        and (name.kind != "washer" or ring.kind)
    ):
        return replace(ring, kind=name.kind)
    if (name.kind in (SCREW, "set_screw") or _has_named_size(part, name)) and ring.kind not in FASTENERS and part.alone:
        return Hardware(doubt="own-thread" if name.cuts_own_thread else "no-head")
    return ring


def _has_named_size(part: Part, name: PartName) -> bool:
    """Whether a part that is called only by a thread and a length, such as `M2x10 STS`, is as large as such a screw."""
    if name.kind or not name.length:
        return False
    size = 2 * np.linalg.norm(part.solid.vertices - part.solid.vertices.mean(axis=0), axis=1).max()
    return bool(name.length <= size < 2 * (name.length + 2 * name.diameter))


def _with_lost_point(part: Part, view: Silhouette, shape: ScrewShape, name: PartName) -> ScrewShape:
    """A lid on the whole shank stands for a point, as the kernel loses cones and not flat ends."""
    guessed = view.corners[part.solid.faces == GUESSED].reshape(-1, 3)
    x, y, _ = guessed[guessed[:, 2] > view.height - MESH_ERROR].T
    if not len(x) or np.hypot(x, y).max() < 0.45 * shape.tip:
        return shape
    return shape._replace(
        pointed=True, length=name.length if 0 < name.length - shape.length < shape.tip else shape.length
    )


def _screw(view: Silhouette, shape: ScrewShape, name: PartName, alone: bool) -> Hardware:
    # The shank of a fitted bolt or a shoulder screw is thicker than its thread.
    drawn = (shape.shank, shape.tip, *([shape.end] if shape.end > 0.7 * shape.shank else []))
    fits_name = any(0.72 <= it / name.diameter <= 1.06 for it in drawn if name.diameter)
    named = (name.kind == SCREW and (alone or fits_name)) or (fits_name and name.length > 0)
    sizes = [(size, it) for it in drawn if (size := size_drawn_as(it, shape.length, shape.head_width))]
    size = next((size for size, it in sizes if abs(it / size.diameter - 1) < 0.004), sizes[0][0] if sizes else None)
    if name.kind and not named and not shape.driven:
        return Hardware()
    if name.cuts_own_thread or (shape.pointed and not fits_name and (named or shape.driven)):
        return Hardware(doubt="own-thread", shank=shape.shank)
    sure = named or (shape.driven and name.kind in ("", SCREW))
    if not sure and shape.length < shape.head_height:
        return Hardware()  # A knob or a bulb.
    by_word_alone = sure and not shape.driven and not fits_name
    if by_word_alone and shape.cross_drilled:
        return Hardware(doubt="spindle")
    if not (fits_name or size) or (name.kind and not sure):
        return Hardware(doubt="no-size" if sure else "shape-only", shank=shape.shank if sure else 0)
    thread, diameter = (size.name, size.diameter) if size and not fits_name else (name.thread, name.diameter)
    head = name.head if name.head in _KINDS_OF.get(shape.head, (name.head,)) and name.head else shape.head
    said = dict(name.fields)
    if name.length and fits_name and head != "shoulder":  # That is sold by the length of its shoulder.
        said["named_length"] = _named_length(name, shape.length)
    kind, doubt = (SCREW, "") if sure else ("", "shape-only")
    form = ScrewForm(
        thread, diameter, shape.length, head, shape.head_width, shape.head_height, shape.cone, shape.shank, said
    )
    form = replace(form, square=shape.square, misnamed=alone and name.length > 0 and not fits_name)
    datum = view.origin + shape.datum * view.axis
    return Hardware(kind, doubt, form, datum, view.axis, shape.shank if sure else 0, by_word_alone)


def _named_length(name: PartName, drawn: float) -> float:
    """A name that was once a file's often leaves the point out of its inches, as in `10-32x0625`."""
    if name.length < 100 * name.diameter or name.thread.startswith("M"):
        return name.length
    return min((name.length / it for it in (1, 10, 100, 1000)), key=lambda length: abs(length - drawn))


def _stud(view: Silhouette, name: PartName) -> Hardware | None:
    """Only its name tells a stud from an axle. Its length counts from one end, until its nut is found."""
    crests = 2 * view.outer.max(axis=1)
    drawn = float(np.quantile(crests, 0.9))
    if view.cored.mean() < 0.8 or np.quantile(crests, 0.15) < 0.7 * drawn or view.height < 2 * drawn:
        return None
    size = size_drawn_as(drawn, view.height, 2 * drawn)
    thread, diameter = (size.name, size.diameter) if size else ("", 0.0)
    if name.diameter and 0.72 <= drawn / name.diameter <= 1.06:
        thread, diameter = name.thread, name.diameter
    form = ScrewForm(thread, diameter, view.height, "stud", 1.7 * diameter, 0.8 * diameter, 0.0, drawn, name.fields)
    return Hardware(SCREW, "", form, view.origin, view.axis, drawn) if thread else None


def _ring(view: Silhouette, name: PartName) -> Hardware:
    """A bored solid is a nut, a washer, or a sleeve that serves one screw alone."""
    levels = np.flatnonzero(~view.cored & (np.isfinite(view.inner).mean(axis=1) > 0.8))[::3]
    if not len(levels):
        return Hardware()
    bore, width = 2 * float(np.median(view.inner[levels], axis=1).min()), 2 * float(view.outer.max())
    hexagons, squares = ([it for level in levels if (it := across_flats(view.outer[level], n))] for n in (6, 4))
    flats = float(np.median(hexagons or squares or [0]))
    plain_bore = np.mean([is_round(view.inner[level], 0.3) for level in levels]) > 0.5
    cornered = len(hexagons or squares) > 0.25 * len(levels) and plain_bore and name.kind in ("", SCREW, *FASTENERS)
    if cornered and 0.3 < view.height / bore < 1.9 and 1.25 < flats / bore < (2.9 if hexagons else 2.4):
        return Hardware("nut", width=width, bore=bore, flats=flats if hexagons else 0)
    circular = np.ptp(np.quantile(view.outer[levels[len(levels) // 2]], (0.15, 1))) < 0.04 * width
    if circular and view.height < 0.4 * bore and width < 4.2 * bore and name.kind in ("", *FASTENERS):
        return Hardware("washer", width=width, bore=bore)
    return Hardware(SLEEVE if width < 4.2 * bore else "", width=width, bore=bore)
