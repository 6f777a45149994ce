"""The entry for the registry."""

from reportgen.core.messages import msg
from reportgen.families.elements.keys import ElementsDrive
from reportgen.families.elements.method import ElementsMethod
from reportgen.families.elements.reader import read_pairings
from reportgen.families.family import Family

FAMILY = Family(
    label=msg("Flexible coupling"),
    kind="elastic",
    read=read_pairings,
    method=ElementsMethod,
    drive=ElementsDrive,
)
