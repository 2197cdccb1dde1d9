"""What a model holds, as plain records. Lengths are in mm, and positions are the assembly's unless it is said."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from checker.core.records import read_only

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Vector = tuple[float, float, float]
Span = tuple[float, float]
MESH_ERROR = 0.06
"""How far the mesh of a curved face may lie from it."""
GUESSED = -1


@read_only(slots=True, eq=False)
class Solid:
    """A mesh in its own coordinates, which all its instances share. Triangles run anticlockwise from outside."""

    vertices: Floats
    triangles: Indices
    faces: Indices
    """For each triangle, the number of the CAD face that it lies on. It is GUESSED on a patch of unsure shape."""
    axes: Floats
    """A point, a direction and the area of each exact cylinder and cone, in rows of seven."""
    patches: int = 0
    """How many gaps were closed, where the kernel left out a face."""


@read_only(slots=True, eq=False)
class Part:
    """One solid in one place. Its number is its position in `Model.parts`."""

    path: str
    name: str
    solid: Solid
    placement: Floats
    """The 4 x 4 matrix from the solid's coordinates to the assembly's."""
    alone: bool = True
    """False for one of several solids that share a name, which may then not describe it."""
    labels: tuple[str, ...] = ()
    """The names that the CAD system itself gave to the instances on its path, such as `Bracket:2`."""

    def placed(self) -> Floats:
        """Return the vertices in the assembly's coordinates."""
        return self.solid.vertices @ self.placement[:3, :3].T + self.placement[:3, 3]


@read_only(slots=True)
class ScrewForm:
    """A screw by itself."""

    thread: str
    diameter: float
    length: float
    head: str
    head_width: float
    head_height: float
    cone: float
    """For a countersunk head, its depth for each mm of radius; otherwise 0."""
    shank: float
    """The diameter that is drawn under the head."""
    named: Mapping[str, str | float]
    """The fields that its name gives, such as the grade."""
    square: bool = False
    """The head is square."""
    misnamed: bool = False
    """Its name gives a size, and it is drawn to another."""
    outer_end: float = 0.0
    outer_nut: int | None = None
    """Of a stud, whose nut serves as its head: how much of it lies above the nut's seat, and that nut."""


@read_only(slots=True)
class Passage:
    """A stretch of one part that a screw passes. Depths run from the screw's `position` towards its tip."""

    part: int
    start: float
    end: float
    hole: float
    """The diameter of a round hole or the width of another; 0 where none is drawn."""
    offset: float = 0.0
    """How far the hole's centre, or a slot's centre line, is from the screw's axis."""
    is_round: bool = True
    floor: float | None = None
    """The depth at which a blind hole's cylinder ends."""


@read_only(slots=True)
class Stack:
    """What lies along one screw."""

    layers: tuple[Passage, ...]
    """The clamped parts from the head down. Each starts where the one before ends, so they add up to the grip."""
    washers: tuple[Passage, ...]
    holder: str
    """What holds the thread: `nut`, `insert`, `tapped`, or nothing."""
    threads: tuple[Passage, ...]
    """The nuts, the insert, or the tapped stretch of a part."""
    gap: float
    """Between the head and its seat. It is negative where the head is sunk into the part."""
    slope: float = 0.0
    """The tangent of the greater tilt of the faces under the head and the nut."""
    nut_gap: float = 0.0
    free_run: float = 0.0
    """The longest stretch of the screw that lies bare between two parts."""
    lacks_a_part: bool = False
    """The nut stands off the only clamped part."""
    wrong_nut: bool = False
    host: int | None = None
    """The part that holds an insert."""
    obstacle: Passage | None = None
    """Solid material in the way of the tip, behind a nut, an insert or a thread that goes right through."""

    @property
    def grip(self) -> float:
        return sum(layer.end - layer.start for layer in self.layers)


@read_only(slots=True)
class Room:
    """What lies around one screw. None means that there is nothing of the kind."""

    wall: float | None = None
    edge: float | None = None
    slot: float | None = None
    """The length of the longest slot that it passes."""
    pocket: float | None = None
    """The diameter of a counterbore that a wrench has to enter, as neither end stands free."""
    nut_sunk: bool = False
    """The nut lies in a pocket."""
    slot_seats: bool = False
    """The first or the last part has the slot, and so a head or a nut may bear on its rims."""
    cover: int | None = None
    """The part that lies over its head."""
    span: float = 0.0
    """The longest stretch of joint face between it and a neighbour, of any size, that clamps the same parts."""


@read_only(slots=True)
class Screw:
    part: int
    form: ScrewForm
    position: Vector
    """Where its length starts: under the head, on top of a countersunk one, or under the nut of a stud."""
    axis: Vector
    """The unit vector from head to tip."""
    stack: Stack
    room: Room


@read_only(slots=True)
class Group:
    """Screws that are checked as one joint."""

    id: str
    screws: tuple[Screw, ...]
    path: str
    """The place of its findings: the path of a screw that is at fault, else of the first."""
    fields: Mapping[str, str | float]
    """By field of a bolted joint, the cell that a bill would have, in the field's own unit."""
    centre: Vector
    x_axis: Vector
    y_axis: Vector
    """The origin and the directions of its pattern, which is seen from the heads."""


@read_only(slots=True)
class Doubtful:
    """A part that may be a fastener, and is not checked."""

    path: str
    name: str
    reason: str
    """Its entry in words/cad.yaml is `doubt-` and this."""
    part: int | None = None
    """None if it has no geometry."""


@read_only(slots=True, eq=False)
class Model:
    parts: tuple[Part, ...]
    screws: tuple[Screw, ...]
    """Those of all the groups."""
    groups: tuple[Group, ...]
    doubtful: tuple[Doubtful, ...]
    hardware: Mapping[int, str]
    """By part, `screw`, `nut`, `insert` or `washer`."""
    empty: tuple[str, ...]
    """The paths of the parts that the assembly lists and gives no solid for."""
    lost_faces: int
    """How many faces of the file the kernel could not mesh, in no solid that could be told."""
    patched: tuple[int, ...]
    """The parts in which a patch for a lost face could change what was found or measured."""
    scale: float
    """What the file's lengths were multiplied by, because its unit is plainly wrong. As a rule 1."""


@read_only(slots=True, eq=False)
class Outline:
    """One part in a section. Its loops are arrays of (across, depth), to be filled by the even-odd rule."""

    part: int
    role: str
    """`screw`, `nut`, `insert`, `washer`, `clamped`, `tapped` or `other`."""
    loops: tuple[Floats, ...]


@read_only(slots=True, eq=False)
class JointSection:
    """A cut along one screw, whose axis is at across = 0. Depth runs from its `position` towards its tip."""

    screw: Screw
    across: Span
    depth: Span
    """The window, to which the outlines are trimmed."""
    outlines: tuple[Outline, ...]
