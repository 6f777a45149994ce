# One drive for each family of couplings. All names are made up.
#   reportgen advise --angle 0.5 --shocks    says which family to ask for

number: Q-2026-160
title: Couplings for the new hall
customer: Northfield Works
date: 2026-12-07
brand:
  name: Example Drives

drives:
  - tag: MILL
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

  - tag: PUMP
    catalog: uniflex
    power: 8.6 cv
    speed: 1720 rpm
    machine: centrifugal_pump
    shaft_in: 38
    shaft_out: 32

  - tag: LINE-1
    catalog: din116
    torque: 900 N·m
    service_factor: 1.5
    shaft_in: 70
    shaft_out: 65
    bolts: {count: 6, circle: 195, thread: M16}

  - tag: LINE-2
    catalog: din115
    torque: 350 N·m
    service_factor: 1.3
    shock: minimal
    shaft_in: 60
    bolts: {count: 6, thread: M12}

  - tag: TURBINE
    catalog: din760
    peak_torque: 4 kN·m
    shaft_in: 110
    bolts: {thread: M24}

  - tag: ROTOR
    catalog: hirth
    peak_torque: 6 kN·m
    outer_diameter: 120
    inner_diameter: 80
    allowable_shear: 35 MPa

  - tag: WINCH                  # for review: the shaft is thin for this torque
    catalog: stieber
    peak_torque: 2 kN·m
    shaft_in: 50
    clamp_length: 75

  - tag: AXIS-X
    catalog: bellows
    peak_torque: 42 N·m
    inertia_driver: 18 kg·cm²
    inertia_load: 70 kg·cm²
    service_factor: 2

  - tag: FEEDER
    catalog: elements
    peak_torque: 400 N·m
    pairing: rubber_leather_or_canvas
    element_count: 8
    element_circle: 180
    element_area: 750 mm²
