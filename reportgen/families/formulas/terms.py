"""The names that a make's formulas can use: the drive's keys, and the usual columns."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from reportgen.core.errors import BadValueError
from reportgen.core.messages import Message, Wording, msg
from reportgen.core.units import Quantity
from reportgen.families.coupling.checks.misalignment import stated_angle
from reportgen.families.coupling.elastic.factor import SYMBOLS
from reportgen.families.coupling.product import COUPLING
from reportgen.mechanics.formula import Symbol
from reportgen.mechanics.load import Load
from reportgen.mechanics.measures import Measure, counted_in, measure_of
from reportgen.mechanics.own_formula import printed_name
from reportgen.project.drive import Drive
from reportgen.reading.records import keys_of
from reportgen.reading.values.choice import Choice, Name
from reportgen.reading.values.quantities import Fraction, Number
from reportgen.reading.words import Vocabulary, plain, suggestion

Value = float | str


@dataclass(frozen=True)
class Term:
    """What a name stands for."""

    symbol: Symbol
    measure: Measure
    is_word: bool = False
    words: Vocabulary | None = field(default=None, repr=False, compare=False)
    """For a word, those that it can be, where they are known."""

    @property
    def label(self) -> Message:
        return self.symbol.meaning

    def printed(self, value: Value) -> Quantity | Wording:
        if isinstance(value, str):
            return self.words.names.get(value, value) if self.words else value
        return Quantity(value, self.symbol.unit).to(self.symbol.shown_in or self.symbol.unit)

    def word(self, typed: str) -> str:
        """Raises `BadValueError` for one that it cannot be."""
        if self.words is None:
            return plain(typed)
        if found := self.words.find(typed):
            return found
        if self is DRIVE_TERMS["machine"]:  # a make may know more of them
            return plain(typed)
        remedy = suggestion(typed, self.words.names)
        raise BadValueError(msg("This is not one of the choices. {remedy}", remedy=remedy))


def as_message(text: Wording) -> Message:
    """A user's text stays text: as a parameter, nothing in it is markup or a placeholder."""
    return text if isinstance(text, Message) else msg("{text}", text=text)


def remedy_for(name: str, known: Collection[str]) -> Message:
    """A short name such as `St` is too unlike `S_t` for a search by likeness."""
    alike = (own for own in known if plain(own).replace("_", "") == plain(name).replace("_", ""))
    found = next(alike, None)
    return msg("Did you mean `{word}`?", word=found) if found else suggestion(name, known)


def own_term(name: str, title: Wording | None, unit: str = "") -> Term:
    shown_in = "" if unit == counted_in(unit) else unit
    words = printed_name(name).replace("\u00a0", " ").replace("_", "")
    label = as_message(title or (words[:1].upper() + words[1:] if len(words) > 3 else words))
    return Term(
        Symbol(printed_name(name), counted_in(unit), label, None, shown_in), measure_of(unit)
    )


def _ours(name: str, unit: str | None = None, meaning: Message | None = None) -> Term:
    symbol = SYMBOLS[name] if unit is None or meaning is None else Symbol(name, unit, meaning)
    return Term(symbol, measure_of(symbol.unit))


_SYMBOLS_OF_KEYS = {
    "ratio": "i",
    "efficiency": "eta",
    "share": "q",
    "cylinders": "z_C",
    "peak_torque": "M_max",
    "service_factor": "K",
    "rare_peak_torque": "M_P",
    "hours_per_day": "t_d",
    "starts_per_hour": "z_h",
    "temperature": "theta",
    "angle": "alpha",
    "offset": "y",
    "length": "l",
    "shaft_in": "d_1",
    "shaft_out": "d_2",
    "inertia_driver": "J_A",
    "inertia_load": "J_L",
    "balance_grade": "G",
}
_WORD_KEYS = ("driver", "load", "shock", "machine", "load_class")
_OF_THE_LOAD = {
    "torque": _ours("M_N"),
    "power": _ours("P_N", "kW", msg("Power at the coupling")),
    "speed": _ours("n"),
    "max_speed": _ours("n_max"),
    "running_peak": _ours("M_R", "N·m", msg("Largest running torque")),
    "equivalent_torque": _ours("M_E"),
}


def _of_key(name: str) -> Term:
    kind, label = keys_of(Drive)[name].kind, COUPLING.label_of(Drive(), name)
    if isinstance(kind, Choice | Name):
        return Term(Symbol(name, "", label), measure_of(""), is_word=True, words=kind.words)
    assert isinstance(kind, Number | Fraction)
    return _ours(_SYMBOLS_OF_KEYS[name], kind.unit if isinstance(kind, Number) else "", label)


DRIVE_KEYS = (*_SYMBOLS_OF_KEYS, *_WORD_KEYS)
DRIVE_TERMS = _OF_THE_LOAD | {name: _of_key(name) for name in DRIVE_KEYS}


def stated_by(drive: Drive, load: Load) -> dict[str, Value]:
    """The values of `DRIVE_TERMS` that are known. Torque, power and speed are at the shaft."""
    values = {name: getattr(drive, name) for name in DRIVE_KEYS} | {
        "torque": load.torque,
        "power": load.torque * load.speed * measure_of("N·m").scale / measure_of("kW").scale,
        "speed": load.speed,
        "max_speed": load.max_speed,
        "running_peak": load.running_peak,
        "equivalent_torque": load.equivalent_torque,
        "angle": stated_angle(drive)[0],
    }
    return {name: value for name, value in values.items() if value is not None}


@dataclass(frozen=True)
class Usual:
    """A column whose meaning we know."""

    term: Term
    fact: str
    """Its name among a part's facts."""
    other_names: str = ""


RATINGS: Mapping[str, Usual] = {
    "rated_torque": Usual(_ours("M_K"), "torque_nm", "torque nominal_torque"),
    "rated_peak": Usual(_ours("M_Kmax", "N·m", msg("Permissible peak torque")), "peak_torque_nm"),
    "rated_speed": Usual(_ours("n_K"), "max_speed_rpm", "speed max_speed speed_max"),
    "offset_max": Usual(_ours("y_max"), "max_offset_mm", "offset max_offset rated_offset"),
    "angle_max": Usual(_ours("alpha_max"), "max_angle_deg", "angle max_angle rated_angle"),
    "axial_max": Usual(
        _ours("a_max", "mm", msg("Permissible axial movement")), "max_axial_mm", "max_axial"
    ),
    "temperature_min": Usual(
        _ours("theta_min", "°C", msg("Lowest temperature")),
        "min_temperature_c",
        "temp_min min_temperature",
    ),
    "temperature_max": Usual(
        _ours("theta_max", "°C", msg("Highest temperature")),
        "max_temperature_c",
        "temperature temp_max max_temperature rated_temperature",
    ),
    "inertia": Usual(_ours("J"), "inertia_kgm2"),
    "stiffness": Usual(
        _ours("C_T", "N·m/rad", msg("Torsional stiffness")),
        "stiffness_nm_per_rad",
        "torsional_stiffness",
    ),
}
DIMENSIONS: Mapping[str, Usual] = {
    "diameter": Usual(_ours("D"), "outer_diameter_mm", "outer_diameter outside_diameter"),
    "hub_diameter": Usual(_ours("d_H"), "hub_diameter_mm"),
    "overall_length": Usual(_ours("C"), "length_mm", "length_overall"),
    "hub_length": Usual(_ours("L"), "hub_length_mm"),
    "gap": Usual(_ours("x"), "gap_mm"),
    "spacer_length": Usual(
        _ours("l_S", "mm", COUPLING.key_labels["length"]), "spacer_length_mm", "dbse spacer"
    ),
    "bore_min": Usual(_ours("d_min"), "min_bore_mm", "min_bore"),
    "bore_max": Usual(_ours("d_max"), "max_bore_mm", "max_bore"),
    "mass": Usual(_ours("m"), "mass_kg", "weight"),
}
USUAL: Mapping[str, Usual] = {
    **RATINGS,
    **DIMENSIONS,
    "gap_tolerance": Usual(_ours("x_tol", "mm", msg("Tolerance of the gap")), "gap_tolerance_mm"),
    "grease_quantity": Usual(
        _ours("m_G", "kg", msg("Quantity of grease")),
        "grease_kg",
        "grease_qty grease_mass grease_weight lube_weight lubricant_quantity",
    ),
    "spacer_max": Usual(
        _ours("l_max", "mm", COUPLING.key_labels["length_max"]), "max_spacer_mm", "dbse_max"
    ),
}
USUAL_NAMES = {
    other: name for name, usual in USUAL.items() for other in (name, *usual.other_names.split())
}

FACTORS = {
    "factor": _ours("F"),
    "peak_factor": _ours("f_P", "", msg("Factor for the peak")),
}
"""The steps of these names make the design torque."""
