number: R-1
decimal_mark: point
catalogs: catalogs
drives:
- tag: voith
  catalog: my_voith
  power: 75 kW
  speed: 1780 rpm
  machine: centrifugal_pump
  angle: 5
  length: 1200 mm
- tag: inec
  catalog: my_inec
  power: 75 kW
  speed: 1780 rpm
  machine: centrifugal_pump
  angle: 5
  length: 1200 mm
- tag: teteflex
  description: Rotary mill
  catalog: my_teteflex
  power: 10 cv
  speed: 150 rpm
  machine: rotary_drum_or_mill
  hours_per_day: 8
  shaft_in: 55
  shaft_out: 60
  angle: 0.3
  offset: 0.15
- tag: uniflex
  catalog: my_uniflex
  power: 8.6 cv
  speed: 1720 rpm
  machine: centrifugal_pump
  shaft_in: 38
  shaft_out: 32
- tag: din116
  catalog: my_din116
  torque: 900 N·m
  service_factor: 1.5
  shaft_in: 70
  shaft_out: 65
  bolts:
    count: 6
    circle: 195
    thread: M16
- tag: din115
  catalog: my_din115
  torque: 350 N·m
  service_factor: 1.3
  shock: minimal
  shaft_in: 60
  bolts:
    count: 6
    thread: M12
- tag: din760
  catalog: my_din760
  peak_torque: 4 kN·m
  shaft_in: 110
  bolts:
    thread: M24
- tag: hirth
  catalog: my_hirth
  peak_torque: 6 kN·m
  outer_diameter: 120
  inner_diameter: 80
  allowable_shear: 35 MPa
- tag: stieber
  catalog: my_stieber
  peak_torque: 2 kN·m
  shaft_in: 50
  clamp_length: 75
- tag: bellows
  catalog: my_bellows
  peak_torque: 42 N·m
  inertia_driver: 18 kg·cm²
  inertia_load: 70 kg·cm²
  service_factor: 2
- tag: elements
  catalog: my_elements
  peak_torque: 400 N·m
  pairing: rubber_leather_or_canvas
  element_count: 8
  element_circle: 180
  element_area: 750 mm²
