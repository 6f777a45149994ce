# A make of one's own, beside a built-in one. All names and the make are made up.
#   reportgen catalog check projects/catalogs

number: Q-2026-171
title: Dosing line
customer: Northfield Works
date: 2026-12-14
brand:
  name: Example Drives
catalogs: catalogs              # each folder in it is a catalogue

drives:
  - tag: P-7
    catalog: [flexa, uniflex]
    power: 7.5 kW
    speed: 1450 rpm
    machine: centrifugal_pump
    shaft_in: 38
    shaft_out: 28
