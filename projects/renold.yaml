# Jaw, tyre, gear and disc couplings from Renold's catalogue. All names are made up.

number: Q-2026-195
title: Ore handling plant
customer: Northfield Works
date: 2026-12-14
brand:
  name: Example Drives

drives:
  - tag: CV-1                   # the example of Renold's catalogue
    catalog: renold_jaw
    power: 7.5 kW
    speed: 1440 rpm
    machine: chain_conveyor
    hours_per_day: 18
    starts_per_hour: 15
    temperature: 35 °C
    shaft_in: 38
    shaft_out: 55

  - tag: FN-2
    catalog: renold_tyre
    power: 30 kW
    speed: 980 rpm
    load_class: medium
    angle: 1.5
    shaft_in: 60
    shaft_out: 55

  - tag: ML-3
    catalog: renold_gear
    power: 400 kW
    speed: 990 rpm
    ratio: 5
    machine: Ball mill          # a machine by its name in Renold's table
    shaft_in: 160
    shaft_out: 170

  - tag: P-4                    # always for review: the maker's misalignment chart is lacking
    catalog: renold_disc
    power: 55 kW
    speed: 2950 rpm
    machine: centrifugal_pump
    length: 140                 # between the shaft ends
    inputs: {start_ratio: 2.4}
    shaft_in: 55
    shaft_out: 42

  - tag: P-5
    catalog: [teteflex, renold_jaw, renold_tyre]
    power: 15 kW
    speed: 1460 rpm
    machine: centrifugal_pump
    shaft_in: 42
    shaft_out: 32
