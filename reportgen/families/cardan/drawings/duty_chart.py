"""The load spectrum: each torque over the share of the time for which it is reached."""

from itertools import accumulate

from reportgen.core.messages import msg
from reportgen.drawing.chart import Axis, Chart, Curve
from reportgen.mechanics.load import Load
from reportgen.reading.logs.duty import Duty


def load_spectrum(duty: Duty, load: Load) -> Chart:
    steps = sorted(duty.steps, key=lambda step: -step.torque)
    typed = zip((s.torque for s in steps), accumulate(s.share for s in steps), strict=True)
    stairs = [(0.0, duty.peak)]
    for torque, share in duty.log.spectrum if duty.log else typed:
        if share - stairs[-1][0] / 100 > 0.002 or not duty.log:  # finer than a page can show
            stairs += [(stairs[-1][0], torque), (100 * share, torque)]
    equivalent = load.equivalent_torque
    return Chart(
        msg("Load spectrum"),
        Axis(msg("Share of the time"), "%", 0, 100),
        Axis(msg("Torque"), "N·m", 0, 1.1 * duty.peak),
        (
            Curve(msg("Torque reached or exceeded"), "solid", tuple(stairs)),
            Curve(msg("Equivalent torque"), "dashed", ((0, equivalent), (100, equivalent))),
            Curve(msg("Largest torque"), "point", ((0, duty.peak),)),
        ),
    )
