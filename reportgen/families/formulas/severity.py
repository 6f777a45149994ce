"""How hard the drive is on a coupling: from its factor, its class, its machine or its peak."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from reportgen.core.errors import InputError
from reportgen.core.messages import Message, msg
from reportgen.families.factor import FACTOR, check_factor
from reportgen.families.formulas.catalog import FormulaCatalog
from reportgen.families.formulas.factor_table import FactorTable
from reportgen.families.formulas.machines import Machine, heaviest
from reportgen.families.formulas.scope import LackingError, OutsideError, Scope
from reportgen.families.formulas.terms import Value
from reportgen.families.unlisted import borrowed_factor, no_factor
from reportgen.mechanics.check import Check
from reportgen.project.drive import Drive
from reportgen.project.machines.library import MACHINES, load_class_of
from reportgen.project.values.choices import LOAD_CLASSES, SHOCKS

_CLASS_OF_SHOCK = {"minimal": "steady", "moderate": "medium", "severe": "heavy"}


@dataclass(frozen=True)
class Severity:
    scope: Scope
    assumptions: tuple[Message, ...]
    check: Check | None


def severity_keys(catalog: FormulaCatalog) -> set[str]:
    keys = {"machine"} if catalog.machines.rows or catalog.replaceable else set()
    if "load_class" in catalog.used:
        keys.add("shock")
    return keys | ({"load_class"} & catalog.machines.columns.keys())


def lists_machine(catalog: FormulaCatalog, name: str) -> bool:
    tables = (own for own in catalog.definitions.values() if isinstance(own, FactorTable))
    return bool(catalog.machines.named(name)) or any(own.names("machine", name) for own in tables)


def severity_of(drive: Drive, catalog: FormulaCatalog, stated: Mapping[str, Value]) -> Severity:
    """Raises `InputError` where the make cannot find the factor that a drive may state."""
    rows = _rows_of(drive, catalog)
    values, assumptions = _of_machine(drive, catalog, rows)
    if "load_class" in catalog.used and not (drive.load_class or values or drive.service_factor):
        values, assumptions = _of_shock(drive)
    if "hours_per_day" in values:
        values["hours_per_day"] = max(float(values["hours_per_day"]), drive.hours_per_day)
    own = {name: stated[name] for name in ("load_class", "service_factor") if name in stated}
    scope = Scope(catalog, {**stated, **values, **own})
    if catalog.replaceable is None or catalog.replaceable in catalog.of_size:
        return Severity(scope, assumptions, None)
    try:
        factor = float(scope.value(catalog.replaceable))
    except (LackingError, OutsideError) as error:
        is_of_own_check = catalog.replaceable == "service_factor" and not catalog.has_usual_rating
        if is_of_own_check and not drive.peak_torque:
            return Severity(scope, assumptions, None)
        if not drive.peak_torque:
            raise _question(drive, catalog, rows, error) from None
        scope = scope.but(service_factor=max(1, drive.peak_torque / float(stated["torque"])))
        scope.value(catalog.replaceable)
        assumed = msg("The stated peak takes the place of the factor for the machine.")
        return Severity(scope, (assumed,), None)
    return Severity(scope, assumptions, _check_passed_over(drive, scope, rows, factor))


def _rows_of(drive: Drive, catalog: FormulaCatalog) -> tuple[Machine, ...]:
    if not drive.machine:
        return ()
    written = drive.named.written if drive.named else drive.machine
    rows = catalog.machines.named(drive.machine) or catalog.machines.like(written)
    if "load_class" in catalog.used:
        return rows or _borrowed(drive.machine)
    if not drive.load_class:
        return rows
    # The class gives no factor here, but tells the rows of one machine apart.
    return tuple(row for row in rows if row.values.get("load_class") == drive.load_class) or rows


def _borrowed(machine: str) -> tuple[Machine, ...]:
    own = load_class_of(machine)
    return (Machine("", "", (), {"load_class": own}, refer=False, assumed=True),) if own else ()


def _of_machine(
    drive: Drive, catalog: FormulaCatalog, rows: tuple[Machine, ...]
) -> tuple[dict[str, Value], tuple[Message, ...]]:
    values = heaviest(rows)
    if not values or drive.service_factor:
        return values, ()
    return values, tuple(_assumed_of_machine(drive, catalog, rows, values))


def _assumed_of_machine(
    drive: Drive, catalog: FormulaCatalog, rows: tuple[Machine, ...], values: Mapping[str, Value]
) -> Iterator[Message]:
    label = MACHINES.names.get(drive.machine or "")
    machine = label or drive.place_of("machine").value
    if float(values.get("hours_per_day", 0)) > drive.hours_per_day:
        yield msg("The maker rates this machine for a longer daily use than is stated.")
    if drive.load_class and "load_class" in catalog.used and "service_factor" not in values:
        return
    if any(row.assumed for row in rows):
        yield msg(
            "{machine}: not in the maker's table; we assume: {values}.",
            machine=machine,
            values=tuple(catalog.terms[name].printed(own) for name, own in values.items()),
        )
    elif any(row.values != values for row in rows):
        yield msg(
            "{machine}: the maker lists several kinds, and we take the heaviest.", machine=machine
        )
    elif not label and len(rows) == 1:
        yield msg("The machine is “{name}” in the maker's table.", name=rows[0].full_name)


def _of_shock(drive: Drive) -> tuple[dict[str, Value], tuple[Message, ...]]:
    if not (drive.shock and drive.shock in _CLASS_OF_SHOCK):
        return {}, ()
    borrowed = _CLASS_OF_SHOCK[drive.shock]
    assumed = msg(
        "{machine}: not in the maker's table; we assume: {values}.",
        machine=msg("{name}: {value}", name=msg("Shock class"), value=SHOCKS.names[drive.shock]),
        values=LOAD_CLASSES.names[borrowed],
    )
    return {"load_class": borrowed}, (assumed,)


def _question(
    drive: Drive,
    catalog: FormulaCatalog,
    rows: tuple[Machine, ...],
    error: LackingError | OutsideError,
) -> InputError:
    def asking(key: str, why: Message, *keys: str) -> InputError:
        named = (f"`{own}`" for own in dict.fromkeys((*keys, "service_factor", "peak_torque")))
        message = msg("{why} Add one of: {keys}.", why=why, keys=tuple(named))
        return InputError(drive.problem(key, message))

    if isinstance(error, OutsideError):
        return asking(error.key, error.message)
    by_class = ("load_class",) if "load_class" in catalog.used else ()
    of_machine = {"machine", "service_factor", *by_class, *catalog.machines.columns}
    if others := [name for name in error.names if name not in of_machine]:
        why = msg("Not stated: {inputs}.", inputs=catalog.terms[others[0]].label)
        return asking(others[0], why, others[0])
    if any(row.refer for row in rows):
        why = msg("The maker wants to be asked about this machine, or about some of its kinds.")
        return asking("machine", why, *by_class)
    if drive.machine:
        return no_factor(drive, *by_class)
    by_machine = ("machine",) if catalog.machines.rows or "machine" in catalog.used else ()
    why = msg("The catalogue has no factor for what the drive states.")
    return asking("shock" if drive.shock else "service_factor", why, *by_machine, *by_class)


def _check_passed_over(
    drive: Drive, scope: Scope, rows: tuple[Machine, ...], factor: float
) -> Check | None:
    """Whether a key that was passed over asks for more than the one that set the factor."""
    catalog = scope.catalog
    by_class = "load_class" in catalog.used

    def instead(**values: Value | None) -> float | None:
        blank = dict.fromkeys(("service_factor", "load_class"))
        try:
            return float(scope.but(**blank | values).value(catalog.replaceable or ""))
        except (LackingError, OutsideError):
            return None

    lowest: dict[str, float | None] = {}
    if drive.machine and (drive.service_factor or (by_class and drive.load_class)):
        own = [instead(**{"hours_per_day": drive.hours_per_day, **row.values}) for row in rows]
        if "machine" in catalog.used:
            own.append(instead())
        lowest["machine"] = min(filter(None, own), default=borrowed_factor(drive.machine))
    if by_class and drive.load_class and "service_factor" in scope.stated:
        lowest["load_class"] = instead(load_class=drive.load_class)
    if by_class and drive.shock:
        is_beyond = drive.shock not in _CLASS_OF_SHOCK
        if is_beyond and not (drive.service_factor or drive.peak_torque or drive.reason):
            note = msg(
                "The factor is that of the machine; the catalogue has none for {shocks}. State a "
                "service factor or the peak torque.",
                shocks=SHOCKS.names[drive.shock],
            )
            return FACTOR.judge(False, note)
        if drive.service_factor or drive.load_class or rows:
            lowest["shock"] = instead(load_class=_CLASS_OF_SHOCK.get(drive.shock, "heavy"))
    return check_factor(drive, factor, lowest)
