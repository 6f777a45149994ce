# The tables beside this file hold the catalogue's figures as printed.
name: INEC
method: inec
# Source: the Portuguese catalogue “Eixos Cardan”. It prints no date or number, so there is no
# `edition` key.

# Bolted connections, from its installation instructions
bolt_class: "10.9"
bolt_standard: DIN 931
nut_class: "10"
nut_standard: DIN 980

# From its maintenance instructions
grease: lithium_ep2_mos2
intervals:
  - {hours_per_day: 8, days: 60}
  - {hours_per_day: 24, days: 30}
