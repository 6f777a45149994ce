# yaml-language-server: $schema=reportgen.schema.json
# A reportgen project. All names in it are made up.
#   reportgen select FILE   prints the results
#   reportgen build FILE    writes the documents to out/

number: Q-2026-114              # names the output files
title: Cooling water pumps
customer: Usina São João
revision: B
date: 2026-03-02
author: A. Lima
approver: R. Souza
brand:                          # your company, the owner of the documents
  name: Exemplo Transmissões
  address: |
    Rua das Engrenagens 100
    Campinas, SP
languages: [pt, es, ru, en]
documents: [selection, flanges, installation, lubrication]

defaults:                       # for every drive that does not say otherwise
  life: 20000 h                 # required bearing life

drives:
  - tag: P-101
    description: Main cooling water pump
    power: 75 kW                # or torque; both need a unit: kW, cv, hp, N·m, kgf·m …
    speed: 1780 rpm
    machine: centrifugal_pump   # or shock, service_factor or peak_torque
    angle: 5                    # degrees, at each joint
    length: 1200 mm             # from flange face to flange face

  - tag: P-102
    description: Standby pump
    power: 150 cv
    speed: 1500 rpm
    driver: diesel
    machine: centrifugal_pump
    load: pulsating             # the torque never changes direction
    angle: 4
    length: 900 mm
    length_min: 890 mm          # the engine moves on its mounts
    length_max: 915 mm
    life: 8000 h
    hours_per_day: 4            # sets the greasing interval
