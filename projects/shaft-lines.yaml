# Machines that stand far from their motors. All names and figures are made up.

number: LN-26-007
title: Raw water intake
customer: Águas do Rio Claro
revision: A
date: 2026-10-05
author: M. Duarte
approver: R. Campos
brand: brand/brand.yaml
languages: [en, pt]

defaults:
  power: 125 cv
  speed: 1180 rpm
  machine: centrifugal_pump

drives:
  # As one shaft, its length sets the size. The sheet shows what a line would give.
  - tag: P-1
    description: Pump with one shaft
    angle: 3
    length: 4500 mm

  - tag: P-2
    description: The same pump with a support
    angle: 3
    length: 4500 mm
    supports: auto

  # Each joint has its own angle, so one pair of yokes is crossed.
  - tag: P-3
    description: Pump in the lower gallery
    length: 6400 mm
    supports: 2
    sections: [2300, 2300, 1800]
    angles: [2, 4, 4.5, 1]
