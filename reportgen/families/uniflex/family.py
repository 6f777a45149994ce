"""The entry for the registry."""

from reportgen.families.coupling.elastic.reader import read_elastic
from reportgen.families.family import Family
from reportgen.families.uniflex.method import UniflexMethod

FAMILY = Family(
    label=UniflexMethod.description, kind="jaw", read=read_elastic, method=UniflexMethod
)
