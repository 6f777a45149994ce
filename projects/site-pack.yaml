# What goes to the site: illustrated guides, the plant's plan and spares, and outlines for CAD.
# All names are made up.

number: Q-2026-210
title: Bar mill, new drives
customer: Northfield Works
date: 2026-12-14
brand:
  name: Example Drives
languages: [pt, en]
documents: [installation, maintenance, spares, outline]

drives:
  - tag: P-1                    # light enough to be fitted by hand
    description: Scale water pumps
    quantity: 2
    power: 5.5 kW
    speed: 1450 rpm
    machine: centrifugal_pump
    angle: 5
    length: 600 mm

  - tag: P-2                    # the same shaft, so the spares add up
    description: Cooling water pump
    power: 5.5 kW
    speed: 1450 rpm
    machine: centrifugal_pump
    hours_per_day: 8
    angle: 5
    length: 600 mm

  - tag: ST-1                   # two tonnes
    description: Roughing stand
    torque: 125 kN·m
    speed: 40 rpm
    service_factor: 2.5
    reason: Measured on the old stand.
    life: 5000 h
    angle: 4
    length: 3200 mm
    length_max: 3280 mm

  - tag: RT-4                   # INEC names its crosses, its grease and its interval
    description: Roller table
    catalog: inec
    power: 45 kW
    speed: 740 rpm
    shock: moderate
    hours_per_day: 8
    angle: 6
    length: 1400 mm

  - tag: SH-2
    description: Crop shear
    catalog: renold_gear
    power: 160 kW
    speed: 990 rpm
    load_class: heavy
    shaft_in: 95
    shaft_out: 100
