"""The entry for the registry."""

from reportgen.families.family import Family
from reportgen.families.teteflex.method import TeteflexMethod
from reportgen.families.teteflex.reader import read_teteflex

FAMILY = Family(
    label=TeteflexMethod.description, kind="pin", read=read_teteflex, method=TeteflexMethod
)
