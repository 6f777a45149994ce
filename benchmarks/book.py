"""A book on one worker and on two, after one drive changed, and the memory of a large one."""

import argparse
import tempfile
from importlib.util import find_spec
from pathlib import Path

from measuring import (
    WORKERS,
    Run,
    drives,
    faster,
    heading,
    keep_to_the_same_cores,
    row,
    run,
    verdict,
    write_project,
)

ENGINES = ("weasyprint", "plutoprint")
MEASURES = ("workers", "change", "memory")


def measure(folder: Path, engine: str, count: int, large: int, wanted: list[str]) -> None:
    def book(rows: list[dict[str, object]], out: str, workers: int = WORKERS) -> Run:
        project = write_project(folder / "book.yaml", rows)
        flags = ("--doc", "book", "--lang", "en", "--engine", engine, "-j", workers)
        return run("build", project, "-o", folder / out, *flags)

    rows, name = drives(count), f"{count}-drive book, {engine}"
    first = book(rows, "two").seconds if {"workers", "change"} & {*wanted} else 0
    if "workers" in wanted:
        faster(f"{name}, two workers against one", first, book(rows, "one", 1).seconds, 1.7)
    if "change" in wanted:
        rows[count // 2] |= {"power": "55 kW"}
        again = book(rows, "two").seconds
        share, basis = 100 * again / first, f"{again:.1f} s against {first:.1f} s"
        met = verdict(share <= 15)
        row(f"{name}, after one drive changed", f"{share:.1f} %", "at most 15", met, basis)
    if "memory" in wanted:
        # It grows from the book above, whose parts it reuses to save a quarter of the time.
        done = book(drives(large), "two")
        result, met = f"{done.megabytes:.0f} MB", verdict(done.megabytes < 500)
        basis = f"{done.seconds:.1f} s"
        row(f"{large}-drive book, {engine}, largest process", result, "under 500", met, basis)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--drives", type=int, default=50)
    parser.add_argument("--large", type=int, default=200, help="the drives for the memory")
    parser.add_argument("--engine", nargs="+", choices=ENGINES, default=ENGINES)
    parser.add_argument("--only", nargs="+", choices=MEASURES, default=MEASURES)
    arguments = parser.parse_args()
    keep_to_the_same_cores()
    heading()
    for engine in arguments.engine:
        if not find_spec(engine):
            row(f"Book, {engine}", "skipped", basis="it is not installed")
            continue
        with tempfile.TemporaryDirectory() as temporary:
            measure(Path(temporary), engine, arguments.drives, arguments.large, arguments.only)
