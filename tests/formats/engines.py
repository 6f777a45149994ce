"""The engines that this machine has, and the names under which they embed our fonts."""

import importlib.util

import pytest

needs_plutoprint = pytest.mark.skipif(
    importlib.util.find_spec("plutoprint") is None, reason="PlutoPrint has no wheel here"
)
ENGINES = ("weasyprint", pytest.param("plutoprint", marks=needs_plutoprint))
OUR_FONTS = {
    "Reportgen-Sans",
    "Reportgen-Sans-Semi-Bold",
    "Reportgen-Fallback",
    "SourceSansPro-Regular",
    "SourceSansPro-Semibold",
    "DejaVuSans",
}
