number: R-2
title: Every family
customer: Northfield Works
date: '2026-12-07'
revision: A
decimal_mark: point
currency: EUR
defaults:
  price: '412.50'
documents:
- selection
- flanges
- installation
- lubrication
- comparison
- datasheet
- checklist
- guide
- quotation
- book
- summary
drives:
- tag: voith
  catalog: voith
  power: 75 kW
  speed: 1780 rpm
  machine: centrifugal_pump
  angle: 5
  length: 1200 mm
- tag: inec
  catalog: inec
  power: 75 kW
  speed: 1780 rpm
  machine: centrifugal_pump
  angle: 5
  length: 1200 mm
- tag: teteflex
  description: Rotary mill
  catalog: teteflex
  power: 10 cv
  speed: 150 rpm
  machine: rotary_drum_or_mill
  hours_per_day: 8
  shaft_in: 55
  shaft_out: 60
  angle: 0.3
  offset: 0.15
- tag: uniflex
  catalog: uniflex
  power: 8.6 cv
  speed: 1720 rpm
  machine: centrifugal_pump
  shaft_in: 38
  shaft_out: 32
- tag: din116
  catalog: din116
  torque: 900 N·m
  service_factor: 1.5
  shaft_in: 70
  shaft_out: 65
  bolts:
    count: 6
    circle: 195
    thread: M16
- tag: din115
  catalog: din115
  torque: 350 N·m
  service_factor: 1.3
  shock: minimal
  shaft_in: 60
  bolts:
    count: 6
    thread: M12
- tag: din760
  catalog: din760
  peak_torque: 4 kN·m
  shaft_in: 110
  bolts:
    thread: M24
- tag: hirth
  catalog: hirth
  peak_torque: 6 kN·m
  outer_diameter: 120
  inner_diameter: 80
  allowable_shear: 35 MPa
- tag: stieber
  catalog: stieber
  peak_torque: 2 kN·m
  shaft_in: 50
  clamp_length: 75
- tag: bellows
  catalog: bellows
  peak_torque: 42 N·m
  inertia_driver: 18 kg·cm²
  inertia_load: 70 kg·cm²
  service_factor: 2
- tag: elements
  catalog: elements
  peak_torque: 400 N·m
  pairing: rubber_leather_or_canvas
  element_count: 8
  element_circle: 180
  element_area: 750 mm²
- tag: duty
  description: Batch mixer
  duty:
  - time: 10 %
    torque: 5.2 kN·m
    speed: 60
  - time: 65 %
    torque: 2.9 kN·m
    speed: 140
  - time: 25 %
    power: 15 kW
    speed: 180
  service_factor: 1.5
  reason: The filling step already holds the start-up peak.
  angle_horizontal: 3
  angle_vertical: 6
  length: 1400 mm
  bearings:
    a: 320
    b: 210
    e: 260
    f: 480
  spline_diameter: 85 mm
- tag: compared
  catalog:
  - teteflex
  - uniflex
  power: 7.5 kW
  speed: 1450 rpm
  machine: centrifugal_pump
  shaft_in: 38
  shaft_out: 28
- tag: no-fit
  catalog: uniflex
  power: 900 kW
  speed: 100 rpm
  machine: mixer
