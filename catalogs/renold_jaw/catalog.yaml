# Source: Renold, "Resilient and Soft Start Couplings" (06/2010), pp. 12-13.
# renold_tyre and renold_gear are based on this catalogue.
name: Renold Spiderflex
method: formulas
kind: jaw
edition:
  en: 06/2010; the figures come from a second-hand copy
  pt: 06/2010; os valores vêm de uma cópia de segunda mão
  es: 06/2010; los valores provienen de una copia de segunda mano
  ru: 06/2010; значения взяты из сторонней копии
inputs:
  starts_per_hour: {default: 1}
  cylinders: {default: 1}
tables:
  f_D:
    title: {en: Factor for the duty, pt: Fator do regime de trabalho, es: Factor del régimen de trabajo, ru: Коэффициент нагрузки}
    replaced_by: service_factor
  f_S:
    title: {en: Factor for the starts, pt: Fator de partidas, es: Factor de arranques, ru: Коэффициент частоты пусков}
steps:
  factor: f_D * f_S
