number: R-4
date: '2026-12-07'
documents:
- datasheet
- summary
drives:
- tag: P-1
  catalog: uniflex
  power: 8.6 cv
  speed: 1720 rpm
  machine: centrifugal_pump
  shaft_in: 38
  shaft_out: 32
- tag: P-2
  catalog: uniflex
  power: 8.6 cv
  speed: 1720 rpm
  machine: centrifugal_pump
  shaft_in: 38
  shaft_out: 32
