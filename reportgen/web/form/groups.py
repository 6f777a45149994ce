"""The fields by their meaning. A key that is not named here joins the last group."""

from collections.abc import Iterable
from typing import Any

from reportgen.core.language import Language
from reportgen.core.messages import Message, msg

Groups = dict[str, tuple[Message, str]]
"""Each with its title, the keys that show at once and, after a bar, those behind a fold."""

DRIVE: Groups = {
    "name": (msg("Drive"), "tag catalog | description item kind notes"),
    "motor": (
        msg("Prime mover"),
        "power speed ratio | torque max_speed poles frequency frame efficiency share driver "
        "inverter cylinders elastic_coupling",
    ),
    "service": (
        msg("Service"),
        "machine service_factor life | peak_torque min_service_factor shock load_class "
        "rare_peak_torque load hours_per_day starts_per_hour temperature reason",
    ),
    "geometry": (
        msg("Geometry"),
        "angle length shaft_in shaft_out | angle_horizontal angle_vertical offset angle_2 "
        "arrangement phase dbse length_min length_max max_diameter",
    ),
    "duty": (msg("Duty cycle"), "| duty"),
    "line": (msg("Shaft line"), "| supports sections angles"),
    "part": (
        msg("Part"),
        "inertia_driver inertia_load clamp_length outer_diameter inner_diameter allowable_shear "
        "pairing element_count element_circle element_area | size series design profile flange "
        "flange_in flange_out part balance_grade friction spline_diameter inputs bolts bearings",
    ),
    "offer": (msg("Quotation"), "| quantity price discount lead_time accepted"),
}
HEADER: Groups = {
    "project": (
        msg("Project"),
        "number title customer | date revision author approver notes decimal_mark revisions "
        "previous",
    ),
    "sums": (msg("Prices"), "currency discount freight taxes items price_list |"),
    "customer": (msg("Customer"), "| customer_address contact customer_reference"),
    "texts": (msg("Cover letter and terms"), "| letter terms"),
    "outputs": (msg("Documents"), "documents languages | formats region units paper engine"),
}
BRAND: Groups = {
    "company": (
        msg("Company"),
        "name tax_number color paper address logo | contact bank signature",
    ),
    "terms": (msg("Terms"), "terms |"),
    "prices": (msg("Prices"), "currency price_list taxes |"),
}


def grouped(groups: Groups, names: Iterable[str], language: Language) -> list[dict[str, Any]]:
    data: list[dict[str, Any]] = []
    for name, (title, keys) in groups.items():
        first, _, more = keys.partition("|")
        data.append(
            {
                "name": name,
                "title": language.text(title),
                "first": first.split(),
                "more": more.split(),
            }
        )
    placed = {key for group in data for key in (*group["first"], *group["more"])}
    data[-1]["more"] += [name for name in names if name not in placed]
    return data
