# The edition, the factors and the machines are those of renold_jaw.
name: Renold Gearflex
method: formulas
kind: gear
based_on: renold_jaw
columns:
  bore_limit:
    title:
      en: Absolute maximum bore, beyond standard duty
      pt: Furo máximo absoluto, fora do serviço normal
      es: Agujero máximo absoluto, fuera del servicio normal
      ru: Предельная расточка, не для обычного режима
