"""The type designation by which a shaft is ordered (§3.3)."""

from reportgen.calc.cardan.shaft import Shaft


def order_code(shaft: Shaft) -> str:
    """Such as `R T 250.8 S 285 / Q 250 R 2560`. Without a length it ends after the profile."""
    series, number = shaft.size.name.split()
    first, second = shaft.flanges
    code = (
        f"{series} {shaft.design.name} {number} {first.name} / {second.name} {shaft.profile or '-'}"
    )
    return code if shaft.closed_length is None else f"{code} {shaft.closed_length:g}"
