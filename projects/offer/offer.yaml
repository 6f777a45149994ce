# A quotation to send: a letter, free lines, discounts, freight and Brazilian taxes, also as DOCX
# and XLSX. It is revision B; `reportgen revise` froze revision A. Names, prices and rates are
# made up.

number: PC-2026-231
title: Estação de tratamento de água
customer: Saneamento Exemplo S.A.
customer_address: |
  Av. das Águas, 1500
  Campinas, SP
contact: Marina Duarte, Suprimentos
customer_reference: RC 7731/2026
revision: B
previous: revisions/PC-2026-231_A/offer.yaml
revisions:
  - {revision: A, date: 2026-12-04}
  - {revision: B, date: 2026-12-18, change: "Bombas de maior potência, conforme e-mail de 15/12"}
date: 2026-12-18
author: J. Prado
approver: M. Reis
brand: company.yaml             # with the usual terms, taxes and price list
languages: [pt]
region: BR
documents: [quotation]
formats: [pdf, docx, xlsx]

letter: |
  Prezada Sra. Duarte,

  Agradecemos a consulta e apresentamos nossa proposta para os eixos e acoplamentos da nova estação. Cada peça foi dimensionada para o seu acionamento, conforme as folhas de dados anexas.
discount: 3 %
freight: 2400
terms:
  delivery: CIF Campinas        # the other terms are the company's

items:
  - description: Contraflange usinado para o eixo BB-101
    quantity: 6
    price: 890
  - description: Jogo de buchas de reposição para o acoplamento MX-201
    quantity: 2
    price: 264.90
  - description: Supervisão de montagem e alinhamento a laser
    quantity: 16
    unit: h
    price: 310
    optional: yes

drives:
  - tag: BB-101
    item: 10
    description: Bomba de água bruta
    catalog: [voith, inec]      # the first counts, the second is an alternative
    power: 125 cv
    speed: 1780 rpm
    machine: centrifugal_pump
    angle: 5
    length: 1400 mm
    quantity: 3

  - tag: MX-201
    item: 20
    description: Misturador rápido
    catalog: teteflex
    power: 10 cv
    speed: 150 rpm
    machine: mixer
    shaft_in: 55
    shaft_out: 60
    quantity: 4
    discount: 5 %

  - tag: RS-301
    item: 30
    description: Rosca de lodo
    power: 15 cv
    speed: 1750 rpm
    ratio: 25
    shock: moderate
    angle: 7
    length: 1600 mm
    temperature: 60 °C
