"""A whole review of a model against the reader's own load of it. It needs the extra `models`.

python -m tests.benchmarks.models [FILE.step...]
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.cad.build_models import plate
from tests.cad.shapes import at, hex_bolt, nut, tube, write_assembly
from tests.support import SAMPLES

LOAD = """import cascadio, sys
cascadio.load(open(sys.argv[1], 'rb').read(), tol_linear=0.05, tol_angular=0.35, include_brep=True)"""
RUNS = 5
ONE_THREAD = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
"""Idle threads of numpy would add to the processor time of the load."""


def machine(path, joints):
    """Each joint has two plates of its own, and ten bolts with washers and nuts."""
    bolt, washer, m8, parts = hex_bolt(8, 35), tube(16, 0, 1.6, 8.4), nut(8), []
    for number in range(joints):
        places = [(x * (30 + number / 10), y) for x in range(-2, 3) for y in (-15, 15)]
        parts += [
            (f"{name} {number}", plate(z - 10, z, 9, places, (100, 35)), at(0, 100 * number))
            for name, z in (("Lid", 0), ("Base", -10))
        ]
        for name, shape, z in (("Bolt", bolt, 1.6), ("Washer", washer, 0), ("Nut", m8, -20)):
            parts += [(name, shape, at(x, y + 100 * number, z)) for x, y in places]
    write_assembly(path, "Machine", parts)
    return path


def seconds(*arguments):
    """Return the processor time of a run, with that of the process which meshes."""
    started = sum(os.times()[2:4])
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, env=ONE_THREAD)
    assert done.returncode in (0, 1), done.stderr
    return sum(os.times()[2:4]) - started


def measure(source, copy):
    """Return the best times of the load, a first review and a second. A new comment makes a file new."""
    times = []
    for _ in range(RUNS):
        copy.write_bytes(source.read_bytes() + f"/* {os.urandom(8).hex()} */".encode())
        times.append([seconds("-c", LOAD, copy), *(seconds("-m", "checker", "check", copy) for _ in range(2))])
    load, first, again = map(min, zip(*times, strict=True))
    size = source.stat().st_size / 2**20
    print(
        f"{source.name}, {size:.1f} MB: load {load:.2f}, review {first:.2f} ({first / load:.2f} ×), again {again:.2f} s"
    )
    return first


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for source in map(Path, sys.argv[1:] or [SAMPLES / "gearbox.step"]):
            measure(source, folder / "copy.step")
        if not sys.argv[1:]:
            few, many = (measure(machine(folder / f"{10 * n} screws.step", n), folder / "copy.step") for n in (10, 100))
            print(f"Ten times the screws take {many / few:.1f} times as long")


if __name__ == "__main__":
    main()
