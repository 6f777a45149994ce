"""One batch with each engine, with a warm Chromium and with the first release."""

import argparse
import compileall
import subprocess
import tempfile
from importlib.util import find_spec
from pathlib import Path

import chromium
from measuring import (
    ROOT,
    WORKERS,
    drives,
    faster,
    heading,
    keep_to_the_same_cores,
    row,
    run,
    write_project,
)

RELEASE = "111d645"
BASELINES = ("weasyprint", "chromium", "release")


def unpack_release(folder: Path) -> bool:
    archive = folder.with_suffix(".tar")
    command = ["git", "archive", "--output", archive, RELEASE]
    try:
        subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    except (OSError, subprocess.CalledProcessError):
        return False
    folder.mkdir()
    subprocess.run(["tar", "-xf", archive, "-C", folder], check=True)
    return True


def compare(folder: Path, count: int, baselines: list[str]) -> None:
    project = write_project(folder / "batch.yaml", drives(count))
    built: dict[str, float] = {}

    def build(out: str, *flags: str, source: Path = ROOT) -> float:
        compileall.compile_dir(source / "reportgen", quiet=2)
        done = run("build", project, "-j", WORKERS, "-o", folder / out, *flags, source=source)
        return done.seconds

    def seconds_of(engine: str) -> float:
        if engine not in built:
            built[engine] = build(engine, "--engine", engine)
            files = len(list((folder / engine).rglob("*.pdf")))
            again = build(engine, "--engine", engine)
            basis = f"with nothing changed {again:.1f} s"
            row(f"Batch of {files} PDFs, {engine}", f"{built[engine]:.1f} s", basis=basis)
        return built[engine]

    if "weasyprint" in baselines:
        measure = "Batch, plutoprint against weasyprint"
        if find_spec("plutoprint"):
            faster(measure, seconds_of("plutoprint"), seconds_of("weasyprint"), 6)
        else:
            row(measure, "skipped", basis="PlutoPrint is not installed")
    if "release" in baselines:
        measure = f"Batch, weasyprint against the release {RELEASE}"
        if unpack_release(source := folder / "source"):
            faster(measure, seconds_of("weasyprint"), build("release", source=source), 1)
        else:
            row(measure, "skipped", basis="git does not have that commit here")
    if "chromium" in baselines:
        measure = "Batch, plutoprint against a warm Chromium"
        if find_spec("plutoprint") and chromium.is_installed():
            faster(measure, seconds_of("plutoprint"), chromium.seconds_for(folder, count), 6)
        else:
            row(measure, "skipped", basis="needs PlutoPrint, Chromium and Playwright")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--drives", type=int, default=20)
    parser.add_argument("--against", nargs="+", choices=BASELINES, default=BASELINES)
    arguments = parser.parse_args()
    keep_to_the_same_cores()
    heading()
    with tempfile.TemporaryDirectory() as temporary:
        compare(Path(temporary), arguments.drives, arguments.against)
