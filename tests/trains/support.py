import tempfile
from pathlib import Path

import yaml

import reportgen

COUPLING = {"tag": "K1", "catalog": "renold_gear", "shaft_in": 120, "stiffness": "4 MN·m/rad"}
GEARBOX = {"gearbox": 6.3, "efficiency": "97 %", "inertia": "8 kg·m²"}
SPINDLE = {"tag": "spindle", "branches": 2, "share": "60 %", "angle": 6, "length": 2400}
MOTOR = {"power": "1100 kW", "speed": 890, "service_factor": 2.5}


def without_none(keys):
    return {key: value for key, value in keys.items() if value is not None}


def mill(*parts, **changes):
    """None removes a key."""
    keys = {"tag": "LM-1", **MOTOR, "inertia_driver": 60, "inertia_load": 900}
    parts = [without_none(part) for part in parts or (COUPLING, GEARBOX, SPINDLE)]
    return without_none({**keys, "parts": parts, **changes})


def write_trains(folder, *trains, **header):
    path = Path(folder) / "trains.yaml"
    project = {"number": "T-1", "decimal_mark": "point", **header, "trains": list(trains)}
    path.write_text(yaml.safe_dump(project, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def selected(*trains, **header):
    with tempfile.TemporaryDirectory() as folder:
        return reportgen.select(reportgen.load(write_trains(folder, *trains, **header)))


def found(train):
    (result,) = selected(train).trains
    return result
