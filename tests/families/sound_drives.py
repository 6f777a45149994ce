"""For each built-in catalogue a drive that is `ok`, to change one key of."""

from tests.support import drive

# 100 N·m are 4.1 MPa in a shaft of 50 mm.
_RENOLD = {"power": "10 cv", "speed": 1750, "service_factor": 2, "shaft_in": 30}
_RIGID = {"peak_torque": "100 Nm", "shaft_in": 50}
_ELASTIC = {"torque": "20 Nm", "speed": 1000, "service_factor": 2, "shaft_in": 30}
SOUND_COUPLINGS = {
    "teteflex": _ELASTIC | {"hours_per_day": 8},  # D-3
    "uniflex": _ELASTIC,  # E-20
    "renold_jaw": _RENOLD,
    "renold_tyre": _RENOLD,
    "renold_gear": _RENOLD,
    "din115": _RIGID | {"bolts": {"count": 6, "thread": "M12"}},
    "din116": _RIGID | {"bolts": {"count": 4, "circle": 150, "thread": "M12"}},
    "din760": _RIGID | {"bolts": {"thread": "M12"}},
    "hirth": _RIGID | {"outer_diameter": 100, "inner_diameter": 60, "allowable_shear": 30},
    "stieber": _RIGID | {"clamp_length": 60},
    "bellows": _RIGID,
    "elements": _RIGID
    | {
        "pairing": "rubber_leather_or_canvas",
        "element_count": 8,
        "element_circle": 180,
        "element_area": 750,
    },
}
SOUND = {"voith": drive(), "inec": drive(), **SOUND_COUPLINGS}


def sound_drive(catalog, **keys):
    """A key that is None is left out."""
    whole = SOUND[catalog] | {"catalog": catalog} | keys
    return {key: value for key, value in whole.items() if value is not None}
