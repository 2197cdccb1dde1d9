"""Reading a STEP file to a Model: text → meshes → placed solids → screws → joints."""

import hashlib
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from checker.bill.cad import model_records
from checker.bill.cad.gltf_solids import Gltf
from checker.bill.cad.kernel_process import kernel
from checker.bill.cad.model_records import Model
from checker.bill.cad.product_tree import ProductTree
from checker.bill.cad.screw_finder import find_joints
from checker.bill.cad.step_text import StepText, read_step_text
from checker.core import cache, limits
from checker.core.problems import Location, ReadError, UnusableError
from checker.core.resources import PACKAGE
from checker.core.words import Message

_FEW_FACES = 0.02
"""Sound files too have a few faces that the kernel cannot mesh."""
_SOURCES = [PACKAGE / folder for folder in ("bill/cad", "bill/designations", "bill/parts", "standards")]
_RECORDS = [
    *(record for record in vars(model_records).values() if hasattr(record, "__dataclass_fields__")),
    np.dtype,
    np.zeros(1).__reduce_ex__(5)[0],
]


def read_model(data: bytes, name: str) -> Model:
    """Return the model, from the cache if these bytes were read before. Raise UnusableError if it is damaged."""
    try:
        return _kept(data)
    except ReadError as error:
        raise UnusableError(error.message, Location(name)) from error


@lru_cache(2)
def _kept(data: bytes) -> Model:
    """The page asks for its model at each edit, and for the one before at an undo."""
    reader = find_spec("cascadio")
    sources = [*_SOURCES, *([Path(reader.origin)] if reader and reader.origin else [])]
    model = cache.cached(f"model-{hashlib.sha256(data).hexdigest()[:32]}", sources, lambda: _read(data), _RECORDS)
    cache.keep_newest("model-", limits.MODELS_KEPT)
    return model


def _read(data: bytes) -> Model:
    with kernel() as mesh:
        text = read_step_text(data)
        meshes = mesh(text.for_kernel)
    return model_of(text, meshes)


def model_of(text: StepText, meshes: bytes) -> Model:
    if not meshes:
        raise ReadError(Message("cad.no-solids"))
    gltf = Gltf(meshes)
    tree = ProductTree(text, gltf)
    if not tree.parts:
        raise ReadError(Message("cad.no-solids"))
    solids, lost = {part.solid for part in tree.parts}, text.faces - gltf.faces
    unplaced = max(lost - sum(solid.patches for solid in solids), 0)
    if lost > _FEW_FACES * text.faces or (unplaced and tree.empty):
        raise ReadError(Message("cad.lost-parts", count=lost, total=text.faces))
    if len(solids) < text.solids:
        raise ReadError(Message("cad.lost-solids", count=text.solids - len(solids), total=text.solids))
    return find_joints(tree.parts, tree.empty, unplaced)
