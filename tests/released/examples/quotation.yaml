# What leaves the office: a quotation, a guide for a mixed crew, and the archive book.
# All names and prices are made up.

number: Q-2026-188
title: Water treatment plant
customer: Northfield Works
customer_address: |
  1 River Road
  Northfield
revision: B
date: 2026-12-18
author: J. Park
approver: M. Reyes
brand: brand/brand.yaml
languages: [pt+en]              # instructions side by side; the rest in each language
documents: [quotation, datasheet, installation, checklist, guide, book, summary]
currency: EUR
price_list: prices.csv
terms:
  validity: {en: 30 days, pt: 30 dias}
  delivery: FCA Northfield
  payment: {en: 30 days net, pt: 30 dias líquido}
revisions:
  - {revision: A, date: 2026-12-04, change: {en: First issue, pt: Emissão inicial}}
  - {revision: B, date: 2026-12-18, change: {en: Mixer added, pt: Misturador incluído}}

defaults:
  lead_time: {en: 6 weeks, pt: 6 semanas}

drives:
  - tag: P-101
    catalog: [voith, inec]      # the first counts, the second is an alternative
    power: 75 kW
    speed: 1780 rpm
    machine: centrifugal_pump
    angle: 5
    length: 1200 mm
    quantity: 3

  - tag: MX-2
    catalog: teteflex
    power: 7.5 kW
    speed: 150 rpm
    machine: mixer
    shaft_in: 55
    shaft_out: 60
    price: 412.50               # instead of the list's

  - tag: SC-3                   # in no price list, so it stays open
    power: 11 kW
    speed: 1450 rpm
    ratio: 20
    shock: moderate
    angle: 7
    length: 1600 mm
