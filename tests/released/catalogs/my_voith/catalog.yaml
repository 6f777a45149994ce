# The tables beside this file hold the catalogue's figures as printed.
name: Voith
method: voith
# Source: “Ejes de junta universal y acoplamientos Hirth” and its Portuguese and Russian
# editions. They print no date or number, so there is no `edition` key.

# Bolted connections, §8.5
bolt_class: "10.9"
bolt_standard: ISO 4014 / ISO 4017
nut_class: "10"
nut_standard: DIN 985
tightening_friction: 0.12
yield_utilisation: 90 %

# The catalogue names no standard `grease` and no `intervals`, only this lubricant, §10.8.
heavy_duty_grease: WearCare 500
