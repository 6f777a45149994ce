"""Whether the severity key that counts is lighter than what the drive's other keys say."""

from collections.abc import Mapping

from reportgen.core.messages import msg
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.project.drive import Drive

FACTOR = Rule("factor", msg("Choice of the factor"), estimate=True, on_miss=Outcome.WARN)
_PEAK = Rule("stated_peak", msg("Peak torque"), unit="N·m", estimate=True, on_miss=Outcome.WARN)

_BELOW = {
    "service_factor": msg(
        "The stated peak is only {limit} times the rated torque, but the service factor is "
        "{demand}. Correct one of the two, or give the reason."
    ),
    "shock": msg(
        "The factor of {limit} is below the {demand} at which the stated shock class begins. "
        "Correct one of the two, or give the reason."
    ),
    "load_class": msg(
        "The factor of {limit} is below the {demand} of the stated load class. Correct one of the "
        "two, or give the reason."
    ),
    "machine": msg(
        "The factor of {limit} is below the {demand} that this machine needs at least. The "
        "factor on a motor's nameplate does not cover the machine's shocks. Correct it, or give "
        "the reason."
    ),
}


def check_factor(drive: Drive, factor: float, lowest: Mapping[str, float | None]) -> Check | None:
    """`lowest` is the least factor for each key that was passed over; None if there is no table."""
    if drive.reason or not lowest:
        return None
    known = {key: value for key, value in lowest.items() if value}
    if not known:
        return FACTOR.skip(msg("The catalogue has no factor for this machine."))
    key = max(known, key=known.__getitem__)
    return FACTOR.compare(known[key], factor).explained(_BELOW[key])


def check_peaks_exceed(drive: Drive, rated_torque: float) -> Check | None:
    """A peak below the rated torque is most likely in the wrong unit."""
    lowest = min(filter(None, (drive.peak_torque, drive.rare_peak_torque)), default=rated_torque)
    check = _PEAK.compare(rated_torque, lowest).explained(
        msg(
            "The stated peak of {limit} is below the rated torque of {demand}. Check its number "
            "and its unit."
        )
    )
    return check if check.missed and not drive.reason else None


def check_stated_peak(drive: Drive, rated_torque: float) -> Check | None:
    """A drive's own peak displaces a factor from `defaults`, but must agree with one beside it."""
    factor = drive.given.get("service_factor")
    if not (drive.peak_torque and factor) or factor.inherited:
        return None
    lowest = {"service_factor": drive.service_factor}
    return check_factor(drive, drive.peak_torque / rated_torque, lowest)
