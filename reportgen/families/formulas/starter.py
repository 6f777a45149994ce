"""The files with which a new make starts. Every figure in them is made up."""

import json

from reportgen.families.formulas.kinds import KINDS

_CATALOG = """\
# EVERY FIGURE IN THIS FOLDER IS MADE UP. Replace them with those of the maker's catalogue, then
# run `reportgen catalog check` on it. docs/own-make.md explains every key.
name: {name}    # as documents print it
edition: Made-up figures, not for a real drive    # the printed source, which each sheet names
method: formulas
kind: {kind}    # {kinds}

# What a drive can state under `inputs`, and defaults for the drive's own keys.
# inputs:
#   start_ratio: {{title: Starting torque / rated torque, default: 2.5}}
#   temperature: {{default: 30 °C}}

# Each factor table is a file of its name, such as S_a.csv. A title may be one for each language.
tables:
  S_a:
    title:
      en: Application factor
      pt: Fator de aplicação
      es: Factor de aplicación
      ru: Коэффициент нагрузки
    replaced_by: service_factor    # a drive may state this instead
#   S_t: {{title: Temperature factor}}

# Formulas over the drive's keys, the columns of sizes.csv, the tables and other steps.
# `factor` times the torque is held against the column rated_torque.
steps:
  factor: S_a    # with a table S_t.csv: S_a * S_t
#   T_S: {{title: Starting torque, formula: start_ratio * torque, unit: N·m}}

# The usual columns bring their checks. Add the maker's others here.
# checks:
#   start: {{title: Start, rule: T_S <= rated_peak, unit: N·m}}
"""

_APPLICATION = """\
# Made-up factors. The last column is the factor; the others are drive keys.
# A row holds up to and including its figure. Nothing is extrapolated.
load_class,hours_per_day (h),S_a
steady,10,1
steady,24,1.25
medium,10,1.5
medium,24,1.75
heavy,10,2
heavy,24,2.5
"""

_MACHINES = """\
# Made-up classes. A machine is one of reportgen's, or any name that the maker uses.
machine,load_class
centrifugal_pump,steady
conveyor_uniform_load,steady
fan,medium
mixer,medium
Crusher,heavy
"""

_SIZES = """\
# Made-up sizes. Give each column its unit in brackets; any unit of its kind will do.
# Leave out the columns that the maker does not print, and add your own for your formulas.
size,rated_torque (N·m),rated_peak (N·m),rated_speed (rpm),bore_min (mm),bore_max (mm),\
diameter (mm),hub_diameter (mm),overall_length (mm),hub_length (mm),{between},mass (kg),\
angle_max (°),offset_max (mm),temperature_min (°C),temperature_max (°C)
"""
# Torque, speed, largest bore, mass.
_MADE_UP = (
    (100, 6000, 32, 2),
    (400, 5000, 50, 7),
    (1600, 4000, 80, 25),
    (6400, 3000, 120, 90),
    (25000, 1800, 180, 300),
)


def starter_files(kind: str, name: str) -> dict[str, str]:
    between = "spacer_length (mm),spacer_max (mm)" if kind == "disc" else "gap (mm)"
    return {
        "catalog.yaml": _CATALOG.format(
            name=json.dumps(name, ensure_ascii=False), kind=kind, kinds=", ".join(KINDS)
        ),
        "sizes.csv": _SIZES.format(between=between) + "".join(_row(kind, *own) for own in _MADE_UP),
        "S_a.csv": _APPLICATION,
        "machines.csv": _MACHINES,
    }


def _row(kind: str, torque: int, speed: int, bore: int, mass: int) -> str:
    hub_length = round(1.2 * bore)
    gap = {"disc": 100, "jaw": round(0.4 * bore), "tyre": round(0.5 * bore)}.get(kind, 4)
    cells = (
        *(f"X-{bore}", torque, 2 * torque, speed, bore // 4, bore),
        *(round(2.5 * bore), round(1.6 * bore), 2 * hub_length + gap, hub_length),
        *((gap, 1000) if kind == "disc" else (gap,)),
        *(mass, 0.5, 0.3, -20, 80),
    )
    return ",".join(map(str, cells)) + "\n"
