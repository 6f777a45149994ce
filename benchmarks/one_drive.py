"""How long one drive takes from a cold start, beside a bare start of Python in the same run."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROJECT = """\
number: B-1
languages: [pt, es, ru, en]
drives:
  - {tag: P-101, power: 75 kW, speed: 1780, machine: centrifugal_pump, angle: 5, length: 1200}
"""
BUILD = ["-m", "reportgen", "build", "project.yaml", "--force"]
COMMANDS = {
    "python, doing nothing": (["-c", "pass"], 9),
    "select": (["-m", "reportgen", "select", "project.yaml"], 9),
    "build, 16 PDFs, -j 1": ([*BUILD, "-j", "1"], 3),
    "build, 16 PDFs, -j 2": ([*BUILD, "-j", "2"], 3),
}


def seconds(arguments: list[str], folder: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, *arguments], cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "project.yaml").write_text(PROJECT)
        medians = {
            name: statistics.median(seconds(arguments, folder) for _ in range(runs))
            for name, (arguments, runs) in COMMANDS.items()
        }
    bare = medians["python, doing nothing"]
    for name, median in medians.items():
        print(f"{name:24}{median:7.2f} s{median / bare:7.0f} × a bare start")
