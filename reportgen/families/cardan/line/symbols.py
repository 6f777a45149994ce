"""The symbols of a line's formulas."""

from reportgen.core.messages import msg
from reportgen.families.cardan import symbols as cardan
from reportgen.mechanics.formula import symbols

SYMBOLS = cardan.SYMBOLS | symbols(
    ("beta_j", "°", msg("Angle of each joint in turn")),
    ("e_j", "", msg("Its sign: the opposite of the last one's where their yokes are in one plane")),
    ("s", "", msg("Auxiliary value of all joints")),
    ("s_1", "", msg("Auxiliary value of the joints before the last")),
    ("s_C", "", msg("Auxiliary value of the joints before the most uneven section")),
    ("m_j", "kg", msg("Mass of each section in turn")),
    ("m_a", "kg", msg("Mass of the section before the support")),
    ("m_b", "kg", msg("Mass of the section behind the support")),
    ("beta_a", "°", msg("Angle of the joint before the support")),
    ("beta_b", "°", msg("Angle of the joint behind the support")),
    ("l_S", "mm", msg("From the joint before the support to the middle of the bearing end")),
    ("l_K", "mm", msg("From there to the joint behind the support")),
    ("F_G", "N", msg("Weight on the support")),
    ("F_J", "N", msg("Force of the joints on the support")),
    ("F_S", "N", msg("Radial load on the support")),
)
