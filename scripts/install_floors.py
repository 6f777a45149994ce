"""Install reportgen into a new environment, with the lowest versions that pyproject.toml allows.

What those packages need in turn comes in its newest version, as it would for a user.
"""

import os
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

ROOT = Path(__file__).resolve().parent.parent


def requirements() -> list[str]:
    """Of the build, of the product and of the extras that are meant for users."""
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    extras = settings["project"]["optional-dependencies"]
    return [
        *settings["build-system"]["requires"],
        *settings["project"]["dependencies"],
        *(line for name, lines in extras.items() if name != "dev" for line in lines),
    ]


def lowest(line: str) -> str:
    requirement = Requirement(line)
    floors = [own.version for own in requirement.specifier if own.operator in (">=", "~=", "==")]
    if len(floors) != 1:
        raise ValueError(f"`{line}` needs one lowest version, such as {requirement.name}>=1.2")
    requirement.specifier = SpecifierSet(f"=={floors[0]}")
    return str(requirement)


def install(folder: Path) -> Path:
    """Returns the folder of the environment's commands."""
    venv.create(folder, with_pip=True)
    commands = folder / ("Scripts" if os.name == "nt" else "bin")
    pip = [commands / "python", "-I", "-m", "pip", "install", "--quiet", "--no-compile"]
    subprocess.run([*pip, *map(lowest, requirements())], check=True)
    # Without isolation, the build too runs on its floor.
    subprocess.run([*pip, "--no-deps", "--no-build-isolation", ROOT], check=True)
    return commands


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("Usage: python scripts/install_floors.py FOLDER")
    print(install(Path(sys.argv[1])))
