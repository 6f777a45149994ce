"""What the benchmarks share: their projects, their clock and their table. Linux only."""

import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORKERS = 2
DOCUMENTS = ("selection", "flanges", "installation", "lubrication")
LANGUAGES = ("pt", "es", "ru", "en")


def drives(count: int) -> list[dict[str, object]]:
    """From 3 to 1100 kW, no two alike."""
    return [
        {
            "tag": f"D-{n}",
            "power": f"{3 * 1.29 ** (n * 7 % 24) + n / 100:.2f} kW",
            "speed": (740, 985, 1480)[n % 3],
            "shock": ("minimal", "moderate", "severe")[n % 3],
            "angle": 2 + n % 6,
            "length": 900 + 45 * (n * 7 % 24),
        }
        for n in range(count)
    ]


def write_project(path: Path, rows: list[dict[str, object]]) -> Path:
    project = {"number": "B", "languages": LANGUAGES, "documents": DOCUMENTS, "drives": rows}
    path.write_text(json.dumps(project, indent=1))
    return path


def keep_to_the_same_cores() -> None:
    """Also all that this process starts, so that a browser gets no more than the workers."""
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:WORKERS])


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    """Of the largest process."""


def run(*arguments: object, source: Path = ROOT) -> Run:
    """A command of the reportgen in the folder `source`, from a cold start."""
    command = [sys.executable, "-m", "reportgen", *map(str, arguments)]
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=source, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1):  # 1 tells only that no size fits some drive
            output.seek(0)
            sys.exit(f"{' '.join(command)} failed:\n{output.read().decode(errors='replace')}")
    return Run(seconds, usage.ru_maxrss / 1024)


def row(measure: str, result: str, target: str = "", verdict: str = "", basis: str = "") -> None:
    print(f"{measure:58}{result:>14}  {target:14}{verdict:8}{basis}".rstrip(), flush=True)


def heading() -> None:
    row("Measure", "Result", "Target", "", "From")


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def faster(measure: str, seconds: float, baseline: float, at_least: float) -> None:
    ratio, basis = baseline / seconds, f"{seconds:.1f} s against {baseline:.1f} s"
    row(measure, f"{ratio:.2f} × faster", f"at least {at_least}", verdict(ratio >= at_least), basis)
