"""Exported templates that would print a wrong figure for what a project now asks."""

import re
from collections.abc import Iterable
from pathlib import Path

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import Message, msg
from reportgen.families.result import Result

Files = Iterable[tuple[str, bytes]]

# Those with this caption print lengths as plain numbers.
_BARE_MILLIMETRES = re.compile(rb'_\("Dimensions in mm')
_FIXED_BOLT_CLASS = re.compile(rb"(?<!\.)maker\.bolt_class|property class 8\.8")
_ALWAYS_AN_ANGLE = re.compile(rb"\A(?!.*angles\.known).*angles\.first", re.DOTALL)


def refuse_bare_millimetres(templates: Files, folder: Path) -> None:
    message = msg(
        "This template prints millimetres only, and the project asks for imperial units. Export "
        "it anew with `reportgen template copy` and repeat your changes."
    )
    _refuse(_BARE_MILLIMETRES, message, templates, folder)


def refuse_unfit_for(result: Result, templates: Files, folder: Path) -> None:
    if result.printed.has_other_bolts:
        message = msg(
            "This template prints the usual bolts, and the drive has `bolts` of its own. Export it "
            "anew with `reportgen template copy` and repeat your changes."
        )
        _refuse(_FIXED_BOLT_CLASS, message, templates, folder)
    if not (result.is_sized or "angle_deg" in result.values):
        message = msg(
            "This template prints the angles of a selection, and the part was not sized. Export it "
            "anew with `reportgen template copy` and repeat your changes."
        )
        _refuse(_ALWAYS_AN_ANGLE, message, templates, folder)


def _refuse(sign: re.Pattern[bytes], message: Message, templates: Files, folder: Path) -> None:
    if old := [name for name, data in templates if sign.search(data)]:
        raise InputError(*(Problem(Place(folder / name), message) for name in old))
