# Geared drives that run day and night, so that bearing life sets the size.
# All names are made up.

number: PM3-2026-07
title: Máquina de papel 3
customer: Papelera del Sur
revision: A
date: 2026-05-18
author: M. Ortega
approver: L. Paredes
brand:
  name: Ejemplo Transmisiones
  color: "#1d6b5a"
languages: [es, en]

defaults:
  machine: paper_machine
  speed: 1480 rpm
  efficiency: 97 %
  load: pulsating
  life: 80000 h

drives:
  - tag: PR-1
    description: Prensa 1
    power: 400 kW
    ratio: 6.3
    angle: 4
    length: 2100 mm
    length_min: 2080 mm
    length_max: 2140 mm
    rare_peak_torque: 42 kN·m

  - tag: SEC-4
    description: Grupo secador 4
    power: 160 kW
    ratio: 9
    share: 50 %                 # two cylinders share the motor
    angle: 3
    length: 1500 mm
    max_diameter: 240 mm

  - tag: ENR-1
    description: Enrolladora
    power: 90 kW
    max_speed: 1900 rpm
    ratio: 4
    angle: 6
    length: 1300 mm
