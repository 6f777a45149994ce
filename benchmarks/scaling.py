"""How time and memory grow with ten times the drives."""

import tempfile
from pathlib import Path

from measuring import WORKERS, drives, keep_to_the_same_cores, row, run, write_project


def compare(folder: Path, count: int, command: str, *flags: object) -> None:
    few, many = (
        run(command, write_project(folder / "scale.yaml", drives(size)), *flags)
        for size in (count, 10 * count)
    )
    times, memory = f"{few.seconds:.1f} → {many.seconds:.1f} s", (few.megabytes, many.megabytes)
    basis = "{}, {:.0f} → {:.0f} MB".format(times, *memory)
    ratio = f"{many.seconds / few.seconds:.1f} × the time"
    row(f"{command}, {count} → {10 * count} drives", ratio, basis=basis)


if __name__ == "__main__":
    keep_to_the_same_cores()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        compare(folder, 500, "select")
        compare(folder, 4, "build", "--lang", "en", "-j", WORKERS, "--force", "-o", folder / "out")
