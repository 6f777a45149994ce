# A customer's list, used as it came. What it leaves open is answered here.
number: Q-2026-150
title: Planta de cal, línea 2
customer: Calera Ejemplo S.A.
languages: [es]
documents: [questions, selection]
drives: lista.csv
words: palabras.yaml              # this plant's own names, for all its tenders
defaults: {frequency: 50 Hz}      # the list gives only the poles
overrides:
  HO-201: {angle: 2}              # from the drawing
  VE-202: {max_speed: 1100 rpm}   # the inverter's limit
  TR-102: {accepted: kind}        # a gear coupling will do
  RE-401: skip                    # not our trade
