"""The head and the shank of a solid that is shaped like a screw."""

from typing import NamedTuple

import numpy as np

from checker.bill.cad.model_records import Floats, Indices
from checker.bill.cad.silhouettes import Silhouette, across_flats, is_round


class ScrewShape(NamedTuple):
    shank: float
    tip: float
    end: float
    """The diameters under the head, towards the end, and just before the point. A helix counts by its crest."""
    datum: float
    """The depth from which the length counts."""
    length: float
    head: str
    head_width: float
    head_height: float
    cone: float
    driven: bool
    """The head has a hexagon, a recess or a countersink, and the proportions of a screw's."""
    pointed: bool
    square: bool
    cross_drilled: bool
    """The head is closed on top and has a hole across it, as for the handle of a vice."""


def screw_shape(view: Silhouette) -> ScrewShape | None:
    crest = view.outer.max(axis=1)
    wide = np.flatnonzero(crest > 0.97 * crest.max())
    thin = np.flatnonzero((crest < crest.max() / 1.22) & (np.arange(len(crest)) > wide[0]))
    if len(thin) < 4 or wide[-1] > thin[0]:
        return None
    # Depths are denser near the head, so the shank is sampled evenly.
    even = np.searchsorted(view.depths, np.linspace(view.depths[thin[0]], view.depths[-1], 40)).clip(0, len(crest) - 1)
    tip = 2 * float(np.quantile(crest[even[22:38]], 0.8, method="higher"))
    shank = max(tip, 2 * float(np.median(crest[even[6:22]])))
    under = thin[crest[thin] < 0.53 * shank]
    if not len(under) or tip < 0.6 * shank or view.cored[even[16:36]].mean() < 0.8:
        return None
    if np.median(view.outer[even[12:36]].min(axis=1) / crest[even[12:36]].clip(1e-9)) < 0.62:
        return None
    width = 2 * float(np.hypot(view.corners[..., 0], view.corners[..., 1]).max())
    height, cone = _underside(view, shank / 2, width / 2, float(view.depths[under[0]]))
    if not (1.25 <= width / shank <= 3.6 and 0.15 <= height / shank <= 2 and view.height - height > 0.6 * shank):
        return None
    levels = np.flatnonzero(view.depths < height)
    hollow = levels[~view.cored[levels] & (crest[levels] > 0)]
    recess = hollow[np.cumsum(view.cored)[hollow] == 0]
    head, driven = _head(view, levels, recess, (height, shank, width), cone)
    square = head == "other" and any(across_flats(view.outer[level], 4) for level in levels)
    datum = 0.0 if cone else height
    pointed = bool(crest[-1] < 0.25 * tip and view.depths[-1] > view.height - 0.5 * tip)
    end = 2 * float(crest[np.abs(view.depths - (view.height - 0.7 * shank)).argmin()])
    length, drilled = view.height - datum, len(hollow) > 0 and not len(recess)
    return ScrewShape(shank, tip, end, datum, length, head, width, height, cone, driven, pointed, square, drilled)


def _underside(view: Silhouette, shank: float, head: float, below: float) -> tuple[float, float]:
    """Return the depth at which the head ends, and the slope of its underside if that is a countersink."""
    corners = view.corners
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    radii, depths = np.hypot(corners[..., 0], corners[..., 1]), corners[..., 2]
    facing = (normals[:, 2] > 0) & (radii.max(axis=1) > 1.12 * shank) & (depths.min(axis=1) < below)
    if not facing.any():
        return below, 0.0
    weights = normals[facing, 2]
    slopes = np.hypot(normals[facing, 0], normals[facing, 1]) / weights
    radii, depths = radii[facing], depths[facing]
    conical = (slopes > 0.5) & (slopes < 1.9)
    if weights[conical].sum() > 0.7 * weights.sum():
        slope = _weighted_median(slopes[conical], weights[conical])
        ends = (depths + (radii - shank) * slope).mean(axis=1)
        return _weighted_median(ends[conical], weights[conical]), slope
    # A washer face is smaller than the rest of the underside, and stands proud of it.
    flat = slopes < 0.02
    seat = _weighted_median(depths.mean(axis=1), weights)
    proud = flat & (depths.mean(axis=1) < seat + 0.15 * head)
    return max(seat, float(depths[proud].max(initial=0))), 0.0


def _weighted_median(values: Floats, weights: Floats) -> float:
    order = np.argsort(values)
    return float(values[order][np.searchsorted(np.cumsum(weights[order]), weights.sum() / 2)])


def _head(
    view: Silhouette, levels: Indices, recess: Indices, sizes: tuple[float, float, float], cone: float
) -> tuple[str, bool]:
    """`levels` are those of the head, and `recess` those of them that are hollow from the top down."""
    height, shank, width = sizes
    hollow = recess.tolist()
    recessed = 2 * sum(not is_round(view.inner[level], 0.08) for level in hollow) > len(hollow)
    keyed = any(across_flats(view.inner[level], 6) for level in hollow)
    flats = [flat for level in levels if (flat := across_flats(view.outer[level], 6))]
    bored = len(hollow) > 0.6 * len(levels) and not recessed
    if cone:
        return "countersunk", 1.55 < width / shank < 2.9 and (recessed or (not hollow and 0.8 < cone < 1.2))
    if len(flats) > 0.25 * len(levels):
        flanged = width > 1.28 * float(np.median(flats))
        fits = (1.2 if flanged else 1.3) < max(flats) / shank < 2.5
        return "flange" if flanged else "hex", not bored and height < 1.3 * shank and fits
    if not len(levels) or not is_round(view.outer[levels[-1 - len(levels) // 6]], 0.15):
        return "other", False
    domed = view.outer[levels[len(levels) // 5]].max() < 0.43 * width
    driven = recessed and width < 2.9 * shank and height < 1.45 * shank
    if domed:
        return "button" if keyed else "pan", driven
    if height > 0.82 * shank and width < 2.3 * shank:
        return "socket", driven
    return "low_socket" if keyed else "pan", driven
