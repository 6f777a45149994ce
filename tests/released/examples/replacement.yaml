# A worn shaft is to be replaced. All names are made up. What bolts on?
#   reportgen find "RT 250.8 S 285 / Q 250 R 2 560"
#   reportgen find --bolt-circle 196 --holes 8 --diameter 225 --centring 140
# The drives below then check the candidates against the load.

number: Q-2026-152
title: Replacement shafts
customer: Northfield Works
date: 2026-12-01
brand:
  name: Example Drives
documents: [selection, flanges]

drives:
  - tag: ST-3
    description: The shaft on the nameplate
    part: RT 250.8 S 285 / Q 250 R 2 560
    power: 560 kW
    speed: 985 rpm
    ratio: 2
    machine: continuous_tube_mill
    angle: 4
    length: 2610 mm

  - tag: CV-7
    description: A shaft that was only measured
    catalog: inec
    size: 2502
    reason: It bolts onto the existing flanges.
    power: 55 kW
    speed: 1480 rpm
    ratio: 14
    machine: belt_conveyor
    angle: 6
    length: 1200 mm
