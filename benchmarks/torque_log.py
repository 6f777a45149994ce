"""Reading a torque log, beside only splitting the same file into cells."""

import csv
import random
import tempfile
import time
from pathlib import Path

import reportgen

ROWS = 1_000_000
PROJECT = "number: B\ndrives: [{duty: log.csv, service_factor: 1.5, angle: 5}]\n"

if __name__ == "__main__":
    noise = random.Random(1)
    with tempfile.TemporaryDirectory() as folder:
        log, project = Path(folder, "log.csv"), Path(folder, "project.yaml")
        project.write_text(PROJECT)
        with log.open("w") as file:
            file.write("time,torque (Nm),speed\n")
            for row in range(ROWS):
                file.write(f"{row / 100},{noise.gauss(900, 300):.1f},{noise.gauss(500, 20):.1f}\n")

        start = time.perf_counter()
        with log.open() as file:
            sum(1 for _ in csv.reader(file))
        split = time.perf_counter() - start
        (result,) = reportgen.select(reportgen.load(project)).drives
        whole = time.perf_counter() - start - split
    print(f"{ROWS} rows -> {result.size}: {whole:.1f} s, {whole / split:.0f} × splitting them")
