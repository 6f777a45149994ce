"""`reportgen bolts`"""

from typing import Annotated

import typer

from reportgen.catalog.bolt_strength import is_stainless, tabulated_diameters
from reportgen.cli import terminal
from reportgen.core.messages import msg
from reportgen.core.rounding import percent
from reportgen.core.units import Quantity, tightening
from reportgen.formats.json_data import FORMAT
from reportgen.mechanics.bolts import (
    TORQUE_DIGITS,
    USUAL_CLASS,
    USUAL_FRICTION,
    YIELD_USED,
    Tightened,
    tightened,
)
from reportgen.project.values.bolts import FRICTION, PropertyClass, Thread

_HEADS = (
    msg("Thread"),
    msg("Property class"),
    msg("Friction of the bolts"),
    msg("Preload of one bolt"),
    msg("Tightening torque"),
)
_BASIS = msg(
    "Our calculation by VDI 2230, at {share} of the proof stress. Where the part's maker gives a "
    "torque, use that.",
    share=percent(YIELD_USED),
)
_ON_STAINLESS = msg(
    "Never tighten stainless bolts dry: they seize. Above M24, have the supplier confirm their "
    "strength."
)


def bolts(
    threads: Annotated[
        list[str] | None, typer.Argument(help="Such as M16. Else all, from M5 to M48.")
    ] = None,
    bolt_class: Annotated[str, typer.Option("--class", help="Property class.")] = USUAL_CLASS,
    friction: Annotated[
        str, typer.Option(help="Coefficient of friction, in the thread and under the head.")
    ] = str(USUAL_FRICTION),
    as_json: terminal.AsJson = False,
    lang: terminal.Lang = "",
    units: terminal.Units = "metric",
) -> None:
    """Calculate the preload and the tightening torque of metric bolts."""
    with terminal.speaking(lang) as language:
        language = terminal.in_units(language, units)
        diameters = [_diameter(typed) for typed in threads or ()] or tabulated_diameters()
        name = terminal.read_word("--class", bolt_class, PropertyClass())
        mu = terminal.read_option("--friction", friction, FRICTION) or USUAL_FRICTION
    found = [tightened(diameter, name, mu) for diameter in diameters]
    if as_json:
        terminal.print_json({"format": FORMAT, "bolts": list(map(_data, found))})
    else:
        terminal.print_table([_HEADS, *map(_row, found)], language)
        print(f"\n{language.text(_BASIS)}")
        if is_stainless(name):
            print(language.text(_ON_STAINLESS))


def _diameter(typed: str) -> int:
    return int(terminal.read_word("thread", typed, Thread(int(min(tabulated_diameters()))))[1:])


def _data(bolt: Tightened) -> dict[str, object]:
    return {
        "thread": bolt.thread,
        "class": bolt.bolt_class,
        "friction": bolt.friction,
        "preload_n": bolt.preload,
        "torque_nm": bolt.torque,
    }


def _row(bolt: Tightened) -> tuple[object, ...]:
    preload = Quantity(bolt.preload / 1000, "kN", TORQUE_DIGITS)
    torque = tightening(bolt.torque, TORQUE_DIGITS)
    return bolt.thread, bolt.bolt_class, bolt.friction, preload, torque
