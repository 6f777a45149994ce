number: R-3
date: '2026-12-07'
templates: templates
locales: locales
languages:
- fr
- pt
documents:
- installation
- maintenance
drives:
- tag: P-101
  catalog: voith
  power: 75 kW
  speed: 1780 rpm
  machine: centrifugal_pump
  angle: 5
  length: 1200 mm
- tag: P-102
  catalog: uniflex
  power: 8.6 cv
  speed: 1720 rpm
  machine: centrifugal_pump
  shaft_in: 38
  shaft_out: 32
