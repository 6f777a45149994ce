"""The dimensions of a shaft's flange beside those of its companion flange."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, fitted, quantity_if_known
from reportgen.families.cardan.parts import Flange
from reportgen.families.cardan.shaft import End


@dataclass(frozen=True)
class Size:
    value: Quantity | None = None
    tolerance: str | None = None
    holes: int | None = None
    """How many there are, where it is the diameter of holes."""
    lower_deviation: Quantity | None = None


@dataclass(frozen=True)
class Row:
    label: Message
    symbols: tuple[str, ...]
    own: Size
    companion: Size


def _size(length: float | None, tolerance: str | None = None, holes: int | None = None) -> Size:
    if not length:
        return Size()
    value = Quantity(length, "mm")
    return Size(fitted(value) if tolerance else value, tolerance, holes)


def _alike(label: Message, symbols: tuple[str, ...], size: Size) -> Row:
    return Row(label, symbols, size, size)


def flange_table(end: End) -> Iterator[Row]:
    flange, mate = end.flange, end.flange.companion
    own, its = flange.tolerances, mate.tolerances if mate else {}
    yield _alike(msg("Flange diameter"), ("a",), _size(flange.diameter))
    circles = _size(flange.bolt_circle, own.get("b")), _size(flange.bolt_circle, its.get("b"))
    yield Row(msg("Bolt circle diameter"), ("b",), *circles)
    yield from _serration(flange, flange.teeth) if flange.teeth else _spigot(end)
    thicknesses = _size(flange.thickness), _size(mate.thickness if mate else None)
    yield Row(msg("Flange thickness"), ("g",), *thicknesses)
    holes = _size(flange.hole, own.get("h"), flange.bolts.count)
    yield _alike(msg("Bolt holes"), ("z", "h"), holes)
    yield from _face_key(flange)
    yield from _sleeves(flange)
    yield from _reliefs(flange)


def _serration(flange: Flange, teeth: int) -> Iterator[Row]:
    yield _alike(msg("Inner diameter of the serration"), ("c",), _size(flange.centring))
    yield _alike(msg("Number of teeth"), ("u",), Size(Quantity(teeth)))


def _spigot(end: End) -> Iterator[Row]:
    flange, mate = end.flange, end.flange.companion
    fit, height = end.runout.spigot_fit if end.runout else None, Size()
    if mate:
        fit, deviation = mate.tolerances.get("c"), mate.spigot_tolerance or None
        height = Size(_size(mate.spigot).value, lower_deviation=quantity_if_known(deviation, "mm"))
    recess = _size(flange.centring, flange.tolerances.get("c"))
    yield Row(msg("Spigot diameter"), ("c",), recess, _size(flange.centring, fit))
    depth = _size(flange.centring_depth)
    yield Row(msg("Depth of the recess, height of the spigot"), ("t", "t_a"), depth, height)


def _face_key(flange: Flange) -> Iterator[Row]:
    key, mate = flange.key, flange.companion
    if not key:
        return
    width = depth = Size()
    if mate and mate.keyway:
        width = _size(mate.keyway.width, mate.tolerances.get("x"))
        depth = _size(mate.keyway.height, mate.tolerances.get("ya"))
    own_width, height = _size(key.width, flange.tolerances.get("x")), _size(key.height)
    yield Row(msg("Width of the face key and of its keyway"), ("x",), own_width, width)
    yield Row(msg("Height of the face key, depth of its keyway"), ("y", "y_a"), height, depth)


def _sleeves(flange: Flange) -> Iterator[Row]:
    if sleeves := flange.sleeves:
        yield _alike(msg("Circle of the split sleeves"), ("d",), _size(sleeves.circle))
        holes = _size(sleeves.hole, flange.tolerances.get("e"), sleeves.bolts.count)
        yield _alike(msg("Holes for the split sleeves"), ("e",), holes)


def _reliefs(flange: Flange) -> Iterator[Row]:
    if mate := flange.companion:
        bolt_side = _size(mate.relief_bolt_side, mate.tolerances.get("fa"))
        yield Row(msg("Relief diameter on the bolt side"), ("f_a",), Size(), bolt_side)
        if mate.relief_nut_side:
            nut_side = _size(mate.relief_nut_side)
            yield Row(msg("Relief diameter on the nut side"), ("f_g",), nut_side, Size())
