# Two whole drive trains: each motor is stated once, and its parts follow in order.
# All names and figures are made up.

number: TR-26-018
title: Bar mill and descaling pump
customer: Siderúrgica Vale Azul
revision: A
date: 2026-10-12
author: M. Duarte
approver: R. Campos
brand: brand/brand.yaml
languages: [en, pt]
documents: [selection, flanges]     # the train sheet comes by itself

trains:
  # The mill's speed range takes in a resonance, so the train is to review.
  - tag: LM-1
    description: Roughing stand
    power: 1100 kW
    speed: 890 rpm
    min_speed: 500 rpm
    inverter: yes
    service_factor: 2.5
    inertia_driver: 60 kg·m²
    inertia_load: 900 kg·m²         # both rolls, at their own speed
    parts:
      - {tag: K1, catalog: renold_gear, shaft_in: 150, stiffness: 4 MN·m/rad}
      - {gearbox: 6.3, efficiency: 97 %, inertia: 8 kg·m²}
      - {tag: spindle, branches: 2, share: 60 %, angle: 6, length: 2400}

  # The coupling's stiffness is in its catalogue. The smallest size, TY90, would resonate.
  - tag: DP-1
    description: Descaling pump
    power: 55 kW
    speed: 1480 rpm
    machine: centrifugal_pump
    inertia_driver: 0.85 kg·m²
    inertia_load: 0.3 kg·m²
    orders: {load: [7]}             # vanes
    parts:
      - {tag: K1, catalog: renold_tyre, size: TY110, shaft_in: 65, shaft_out: 55}
