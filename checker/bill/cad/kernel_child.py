"""The program of the child process. Once its input is closed, it meshes model.step in a folder to model.glb.

It is run as a script and imports nothing of ours, so that it starts quickly.
"""

import locale
import sys
from contextlib import suppress
from pathlib import Path
from types import ModuleType


def load_kernel() -> None:
    """Leave out the package's plug-in for trimesh, whose import takes a fifth of a small model's time.

    Should a later release need that, `mesh` imports the package whole.
    """
    sys.modules["cascadio.extension"] = ModuleType("cascadio.extension")
    with suppress(ImportError, AttributeError):
        import cascadio  # noqa: F401
    del sys.modules["cascadio.extension"]


def mesh(step: bytes) -> bytes:
    import cascadio

    if sys.platform == "win32":
        # The kernel spells the path of its temporary file in the C library's code page, and then opens it as UTF-8.
        # That path holds the user's name. Windows before 2018 has no such locale.
        with suppress(locale.Error):
            locale.setlocale(locale.LC_CTYPE, ".UTF-8")
    return bytes(
        cascadio.load(step, tol_linear=0.05, tol_angular=0.35, include_brep=True, brep_types={"cylinder", "cone"})
    )


if __name__ == "__main__":
    load_kernel()
    sys.stdin.read()
    Path(sys.argv[1], "model.glb").write_bytes(mesh(Path(sys.argv[1], "model.step").read_bytes()))
