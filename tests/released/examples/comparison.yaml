# One drive from two makers, side by side. All names are made up.

number: Q-2026-140
title: Moenda 2
customer: Usina São João
date: 2026-11-16
brand:
  name: Exemplo Transmissões
languages: [pt, en]

drives:
  - tag: ES-2
    description: Esteira de cana
    catalog: [voith, inec]
    power: 125 cv
    speed: 1175 rpm
    ratio: 16
    efficiency: 95 %
    shock: moderate
    offset: 150 mm              # between parallel shafts
    length: 1800 mm
