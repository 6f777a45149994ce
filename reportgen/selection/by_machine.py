"""Size a drive for its machine as it was read: of several readings, for the heaviest."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.core.errors import InputError, Problem, shortened
from reportgen.core.messages import Message, joined, msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.family import Method, WithMachines
from reportgen.families.result import Result
from reportgen.families.unlisted import no_factor
from reportgen.project.completing.names import SEVERITY
from reportgen.project.drive import Drive
from reportgen.project.machines.clauses import gist
from reportgen.project.machines.library import LIBRARY, MACHINES, any_machine_of, load_class_of
from reportgen.project.machines.names import NamedMachine
from reportgen.project.open_points import OpenPoint, Topic
from reportgen.project.values.choices import LOAD_CLASSES
from reportgen.reading.records import Entry
from reportgen.reading.words import plain


def sized(method: Method, drive: Drive) -> Result:
    """Raises `InputError` as the method does."""
    result = _for_its_machine(method, drive)
    least = drive.min_service_factor
    if least is None or at_most(least, result.values.get("factor") or least):
        return result
    result = _for_its_machine(method, _with_factor(drive, least))
    # A maker may take something off a stated factor, as Teteflex does for short daily use.
    if not at_most(least, reached := result.values["factor"]):
        return _for_its_machine(method, _with_factor(drive, least * least / reached))
    return result


def unknown_machine(method: Method, drive: Drive) -> tuple[Problem, ...]:
    """For a drive with other faults, so that all its questions are asked at once."""
    named = drive.named
    has_table = isinstance(method, WithMachines) and "machine" in method.keys
    is_needed = has_table and not drive.given.keys() & set(SEVERITY)
    if named and is_needed and not (named.default or _is_known(named, method)):
        return no_factor(drive).problems
    return ()


def _with_factor(drive: Drive, factor: float) -> Drive:
    """A stated peak would count before the factor, and has turned out to be the lower."""
    given = {name: entry for name, entry in drive.given.items() if name != "peak_torque"}
    place = replace(drive.place_of("min_service_factor"), key="service_factor")
    given["service_factor"] = Entry(Quantity(factor), place, computed=True)
    return replace(drive, service_factor=factor, peak_torque=None, given=given)


def _for_its_machine(method: Method, drive: Drive) -> Result:
    named = drive.named
    if named is None or "machine" not in method.keys:
        return replace(method.select(drive), drive=drive)
    if named.default and not _is_known(named, method):
        return _for_the_default(method, drive, named)
    own = plain(named.meant)
    if not named.readings or (own not in LIBRARY and _lists(method, own)):
        as_named = replace(drive, machine=own)
        result = method.select(as_named)
        is_one = len(named.readings) == 1
        key = named.readings[0] if is_one else own if _lists(method, own) else None
        return replace(result, drive=_read_as(as_named, key or own), machine=key)
    by_factor = drive.peak_torque or drive.service_factor or not isinstance(method, WithMachines)
    readings = named.readings[:1] if by_factor else named.readings
    results = _for_readings(method, drive, readings)
    # Of readings with one factor, the later is the heavier in other catalogues.
    heaviest = max(reversed(results), key=_design_torque)
    if len(named.readings) == 1:
        return replace(heaviest, assumptions=(*_as_read(drive), *heaviest.assumptions))
    is_settled = (drive.shock or drive.load_class) and len(set(map(_design_torque, results))) == 1
    if by_factor or is_settled:
        return replace(heaviest, drive=_read_as(drive, own), machine=None)
    return replace(heaviest, points=(_several(drive, heaviest),))


def _is_known(named: NamedMachine, method: Method) -> bool:
    return bool(named.readings) or _lists(method, plain(named.meant))


def _for_the_default(method: Method, drive: Drive, named: NamedMachine) -> Result:
    assert named.default
    result = _for_its_machine(method, replace(drive, named=named.default))
    statement = msg(
        "“{written}” is no machine that we know. The part is sized for: {machine}.",
        written=shortened(gist(named.written)),
        machine=MACHINES.names.get(result.machine or "", named.default.written),
    )
    return replace(result, drive=replace(result.readable, named=named), points=(_doubt(statement),))


def _design_torque(result: Result) -> float:
    return result.values.get("peak_torque_nm", 0)


def _lists(method: Method, name: str) -> bool:
    return isinstance(method, WithMachines) and method.lists_machine(name)


def _for_readings(method: Method, drive: Drive, readings: Sequence[str]) -> list[Result]:
    """Of several, one that has no factor counts by its class: the drive is for review anyway."""
    results, lacking = [], {}
    for key in readings:
        try:
            results.append(_for_reading(method, drive, key, key))
        except InputError as error:
            lacking[key] = error
    covered = max((_rank(own.machine) for own in results), default=-1)
    for key, fault in lacking.items():
        if len(readings) == 1 or not load_class_of(key):
            raise fault
        try:
            results.append(_for_reading(method, drive, key, any_machine_of(load_class_of(key))))
        except InputError:
            if _rank(key) > covered:
                raise fault from None
    return results


def _rank(key: str | None) -> int:
    return ["", *LOAD_CLASSES.names].index(load_class_of(key))


def _for_reading(method: Method, drive: Drive, key: str, rated_as: str) -> Result:
    row = next((name for name in LIBRARY[rated_as].rows if _lists(method, name)), rated_as)
    result = method.select(replace(drive, machine=row))
    return replace(result, drive=_read_as(drive, key), machine=key)


def _read_as(drive: Drive, key: str) -> Drive:
    entry = replace(drive.given["machine"], value=key)
    return replace(drive, machine=key, given={**drive.given, "machine": entry})


def _as_read(drive: Drive) -> Iterator[Message]:
    named = drive.named
    if named and not named.is_ours:
        yield msg(
            "“{written}” was read as: {machine}.",
            written=shortened(named.written),
            machine=MACHINES.names[named.readings[0]],
        )


def _several(drive: Drive, heaviest: Result) -> OpenPoint:
    assert drive.named and heaviest.machine
    statement = msg(
        "“{written}” can mean: {machines}. The part is sized for the heaviest: {machine}.",
        written=shortened(gist(drive.named.written)),
        machines=joined([MACHINES.names[key] for key in drive.named.readings]),
        machine=MACHINES.names[heaviest.machine],
    )
    return _doubt(statement)


def _doubt(statement: Message) -> OpenPoint:
    question = msg(
        "{first} {rest}", first=statement, rest=msg("Please confirm this, or say which one it is.")
    )
    return OpenPoint(Topic.ASSUMED, "machine", question, "machine", "", statement, True, True)
