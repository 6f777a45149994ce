# Heavy shocks, so that the peaks set the size and the flange. All names are made up.

number: СТ-450-12
title: Среднесортный стан 450
customer: Заречный прокатный завод
revision: "1"
date: 2026-09-07
author: И. Соколова
approver: П. Орлов
brand:
  name: Пример-Привод
  color: "#8a2b1e"
languages: [ru, en]

defaults:
  efficiency: 96 %

drives:
  # A friction flange would slip here, so the shaft gets split sleeves and two torques.
  - tag: К-1
    description: Черновая клеть
    power: 1500 kW
    speed: 985 rpm
    ratio: 4
    share: 55 %                 # one of two spindles, with an uneven split
    machine: roughing_stand
    rare_peak_torque: 95 kN·m
    angle: 6
    length: 2400 mm
    length_min: 2380 mm
    length_max: 2450 mm

  - tag: К-5
    description: Чистовая клеть
    torque: 9.5 kN·m
    speed: 740 rpm
    ratio: 2.5
    service_factor: 2.8
    reason: По результатам измерений на клети 4.
    flange: H                   # Hirth serration, for quick roll changes
    angle: 4
    length: 2000 mm

  - tag: Н-1
    description: Ножницы
    power: 630 kW
    speed: 590 rpm
    ratio: 2
    machine: plate_shears
    angle: 3
    length: 2200 mm
