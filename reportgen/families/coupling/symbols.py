"""The symbols of the couplings' formulas and tables."""

from reportgen.core.messages import msg
from reportgen.mechanics import load
from reportgen.mechanics.formula import symbols

SYMBOLS = load.SYMBOLS | symbols(
    ("M_t", "N·m", msg("Design torque")),
    ("M_max", "N·m", msg("Peak torque")),
    ("K", "", msg("Service factor")),
    ("alpha", "°", msg("Angular misalignment")),
    ("alpha_h", "°", msg("Horizontal angle")),
    ("alpha_v", "°", msg("Vertical angle")),
    ("d", "mm", msg("Shaft diameter")),
    ("D", "mm", msg("Outer diameter")),
    ("C", "mm", msg("Overall length")),
    ("m", "kg", msg("Mass")),
    ("z", "", msg("Number of bolts")),
    ("D_k", "mm", msg("Bolt circle diameter")),
)
