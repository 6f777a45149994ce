# Loads that change, and a geometry that is more than one angle. Names and the log are made up.

number: Q-2026-131
title: Mixer and roller table
customer: Northfield Works
date: 2026-10-12
brand:
  name: Example Drives

drives:
  - tag: MX-1
    description: Batch mixer
    duty:                       # at the shaft; the times are normalised
      - {time: 10 %, torque: 5.2 kN·m, speed: 60}
      - {time: 65 %, torque: 2.9 kN·m, speed: 140}
      - {time: 25 %, power: 15 kW, speed: 180}
    service_factor: 1.5
    reason: The filling step already holds the start-up peak.
    angle_horizontal: 3
    angle_vertical: 6
    length: 1400 mm
    bearings: {a: 320, b: 210, e: 260, f: 480}
    spline_diameter: 85 mm

  - tag: RT-2
    description: Reversing roller table
    duty: logs/roller-table.csv # a measured torque log
    service_factor: 1.3
    angle: 5
    angle_2: 5.5
    arrangement: W
    length: 2300 mm
    flange_in: Q
    flange_out: K
