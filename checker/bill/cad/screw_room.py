"""Measuring around one screw: the walls beside its head and nut, what covers it, and the edges of what it clamps."""

from collections.abc import Iterable, Sequence

import numpy as np

from checker.bill.cad.contours import Outlines
from checker.bill.cad.hardware import FASTENERS, Hardware
from checker.bill.cad.model_records import Floats, Passage, Room, ScrewForm, Stack
from checker.bill.cad.passages import REACH
from checker.bill.cad.scene import Scene
from checker.bill.cad.spokes import SPOKES

_DOMED = ("button", "pan")
WALL_REACH = 4.0
_COVER_REACH = 2.0
_WIDEST_POCKET = 1.9
_AMPLE_EDGE = 1.7
_WINDOW = 2.5
"""All in diameters. A hole in a clamped part is an edge if its area is that of a square of this side."""


def measure_room(
    scene: Scene, kinds: Sequence[Hardware], own: int, form: ScrewForm, origin: Floats, axis: Floats, stack: Stack
) -> Room:
    around = _Around(scene, kinds, own, form.diameter, origin, axis)
    top = min(stack.gap, 0) - (0 if form.cone else form.head_height)
    # A dome is as wide as a wall may come only near its seat.
    shares = (0.5, 0.75) if form.head in _DOMED else (0.15, 0.5)
    ends, nut_sunk = [] if form.cone else [around.beside(top + share * form.head_height for share in shares)], False
    if stack.holder == "nut" and kinds[stack.threads[0].part].flats:
        nut = stack.threads[0]
        wall, pocket = around.beside([max((nut.start + nut.end) / 2, stack.layers[-1].end + 0.1)])
        # A wall against one of its flats holds the nut, which then needs no wrench.
        nut_sunk = pocket or (wall is not None and wall < 0.57 * kinds[nut.part].flats)
        ends.append((wall, nut_sunk))
    walls = [wall for wall, pocket in ends if wall is not None and not pocket]
    pockets = [2 * wall for wall, pocket in ends if wall is not None and pocket]
    plates = {layer: around.plate(layer) for layer in stack.layers if not kinds[layer.part].beside(form.diameter)}
    seats = (stack.layers[0], *(stack.layers[-1:] if stack.holder in ("nut", "") else ()))
    return Room(
        wall=min(walls, default=None),
        edge=min((edge for edge, _ in plates.values() if edge), default=None),
        slot=max((slot for _, slot in plates.values() if slot), default=None),
        pocket=max(pockets) if pockets and len(pockets) == len(ends) and not form.cone else None,
        nut_sunk=nut_sunk,
        slot_seats=any(plates[it][1] and around.bears_on_rims(it) for it in seats if it in plates),
        cover=around.cover(top),
    )


class _Around:
    def __init__(
        self, scene: Scene, kinds: Sequence[Hardware], own: int, d: float, origin: Floats, axis: Floats
    ) -> None:
        self.scene, self.kinds, self.d, self.origin, self.axis = scene, kinds, d, origin, axis
        self.own = own

    def _others(self, start: float, end: float, reach: float) -> list[int]:
        near = (it for it in self.scene.near(self.origin, self.axis, (start, end), reach) if it != self.own)
        return [it for it in near if self.kinds[it].beside(self.d) not in FASTENERS and not self.kinds[it].form]

    def beside(self, levels: Iterable[float]) -> tuple[float | None, bool]:
        """Return the distance to the nearest wall at these depths, and whether it closes round as a pocket does."""
        reach, depths = WALL_REACH * self.d, np.array(list(levels))
        nearest, hits, pocket = reach, np.full(SPOKES, np.inf), _WIDEST_POCKET * self.d
        for number in self._others(depths.min(), depths.max(), reach):
            own = reach
            for depth in depths:
                outlines, point = self.scene.cut(number, self.origin + depth * self.axis, self.axis)
                # A part that is drawn through the head is no wall.
                if outlines and len(outlines.around(point)) % 2 == 0:
                    own = min([own, *(outlines.distance(loop, point) for loop in outlines.within(point, reach))])
            nearest = min(nearest, own)
            if own < pocket and (spokes := self.scene.spokes(number, self.origin, self.axis, pocket)):
                hits = np.minimum(hits, spokes.across(depths).nearest.min(axis=0))
        close = hits < min(pocket, 1.3 * nearest)
        opposite = close[: SPOKES // 2] & close[SPOKES // 2 :]
        return nearest if nearest < reach else None, bool(close.mean() >= 0.5 and opposite.any())

    def cover(self, top: float) -> int | None:
        start = top - _COVER_REACH * self.d
        for number in self._others(start, top - 0.01, 0.2 * self.d):
            spokes = self.scene.spokes(number, self.origin, self.axis, REACH * self.d)
            if spokes and any(start < end < top + 0.01 for _, end in spokes.along(0.2 * self.d, 0.9)):
                return number
        return None

    def plate(self, layer: Passage) -> tuple[float | None, float | None]:
        """Return the edge distance and the slot's length.

        Where the edge is near, the widest level counts, as a boss is no edge.
        """
        edges, slots = [], []
        notched = not layer.is_round and 0.95 * self.d < layer.hole < 1.5 * self.d
        for share in (0.5, 0.1, 0.9):
            depth = layer.start + share * (layer.end - layer.start)
            outlines, point = self.scene.cut(layer.part, self.origin + depth * self.axis, self.axis)
            if outlines and (loops := outlines.around(point)):
                edges.append(self._edge(outlines, point, loops, layer))
                if not layer.is_round and outlines.areas[loops[0]] < 0:
                    slots.append(_slot_length(outlines.loops[loops[0]], self.d))
                if (edges[-1] or 0) >= _AMPLE_EDGE * self.d:
                    break
        # A slot that is open at one end lies outside every outline.
        return max(filter(None, edges), default=None), min(slots, default=WALL_REACH * self.d if notched else None)

    def bears_on_rims(self, layer: Passage) -> bool:
        """A screw may slide along a closed slot. At the root of an open one it stays, and has most of its seat."""
        middle = self.origin + (layer.start + layer.end) / 2 * self.axis
        outlines, point = self.scene.cut(layer.part, middle, self.axis)
        spokes = self.scene.spokes(layer.part, self.origin, self.axis, REACH * self.d)
        return bool(not outlines or not spokes or outlines.around(point) or not spokes.along(0.75 * self.d, 0.7))

    def _edge(self, outlines: Outlines, point: Floats, loops: list[int], layer: Passage) -> float | None:
        outer = next((loop for loop in loops if outlines.areas[loop] > 0), None)
        if outer is None or (outer == loops[0] and layer.hole):
            return None
        edge = outlines.distance(outer, point)
        windows = (it for it in outlines.within(point, edge) if outlines.areas[it] < -((_WINDOW * self.d) ** 2))
        return min([edge, *(outlines.distance(it, point) for it in windows if it not in loops)])


def _slot_length(loop: Floats, d: float) -> float:
    """Return 0 for a hole that is about as wide as it is long, or too wide to guide the screw."""
    angles = np.radians(np.arange(0, 180, 2.0))
    widths = np.ptp(loop @ np.array([np.cos(angles), np.sin(angles)]), axis=0)
    length = float(widths[(int(widths.argmin()) + len(angles) // 2) % len(angles)])
    return float(widths.max()) if length > 1.17 * widths.min() and widths.min() < 2 * d else 0.0
