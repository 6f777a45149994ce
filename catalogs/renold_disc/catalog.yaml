# Source: Renold, "Resilient and Soft Start Couplings" (06/2010), pp. 51-55.
name: Renold Renoldflex
method: formulas
kind: disc
edition:
  en: 06/2010; the figures come from a second-hand copy
  pt: 06/2010; os valores vêm de uma cópia de segunda mão
  es: 06/2010; los valores provienen de una copia de segunda mano
  ru: 06/2010; значения взяты из сторонней копии
inputs:
  start_ratio:
    title: {en: Starting torque / rated torque, pt: Torque de partida / torque nominal, es: Par de arranque / par nominal, ru: Кратность пускового момента}
    default: 2
  turbine:
    title: {en: Kind of turbine, pt: Tipo de turbina, es: Tipo de turbina, ru: Тип турбины}
    choices:
      steam: {en: steam, pt: a vapor, es: de vapor, ru: паровая}
      gas: {en: gas, pt: a gás, es: de gas, ru: газовая}
      hydraulic: {en: hydraulic, pt: hidráulica, es: hidráulica, ru: гидравлическая}
    default: steam
columns:
  f_2:
    title: {en: Factor for the driven machine, pt: Fator da máquina acionada, es: Factor de la máquina accionada, ru: Коэффициент рабочей машины}
  d_U:
    title: {en: Maximum bore for uniform load, pt: Furo máximo com carga uniforme, es: Agujero máximo con carga uniforme, ru: Наибольшая расточка при равномерной нагрузке}
  d_S:
    title: {en: Maximum bore for heavy duty, pt: Furo máximo em serviço pesado, es: Agujero máximo en servicio pesado, ru: Наибольшая расточка при тяжёлом режиме}
tables:
  f_M:
    title: {en: Addition for the prime mover, pt: Acréscimo pelo acionador, es: Suplemento por la máquina motriz, ru: Добавка на тип двигателя}
  f_A:
    title: {en: Addition for the start, pt: Acréscimo pela partida, es: Suplemento por el arranque, ru: Добавка на пуск}
steps:
  factor: {formula: f_2 + f_M + f_A, replaced_by: service_factor}
  # That heavy duty begins above 1.1 is our reading.
  bore_max: {when: factor > 1.1, formula: d_S, otherwise: d_U}
notes:
  misalignment_factor:
    review: yes
    title: {en: Misalignment factor, pt: Fator de desalinhamento, es: Factor de desalineación, ru: Коэффициент несоосности}
    text:
      en: The maker also multiplies the torque by a factor f1 for misalignment, from a chart that our copy lacks. The limits of angle, offset and axial movement do not hold together. Have the maker confirm the size.
      pt: O fabricante ainda multiplica o torque por um fator f1 de desalinhamento, de um gráfico que falta em nossa cópia. Os limites angular, radial e axial não valem ao mesmo tempo. Peça ao fabricante que confirme o tamanho.
      es: El fabricante multiplica además el par por un factor f1 de desalineación, de un gráfico que falta en nuestra copia. Los límites angular, radial y axial no valen a la vez. Pida al fabricante que confirme el tamaño.
      ru: Изготовитель дополнительно умножает момент на коэффициент несоосности f1 по графику, которого нет в нашей копии. Предельные угловое, радиальное и осевое смещения не допускаются одновременно. Согласуйте типоразмер с изготовителем.
  temperature_factor:
    when: temperature > 160
    review: yes
    title: {en: Temperature factor, pt: Fator de temperatura, es: Factor de temperatura, ru: Температурный коэффициент}
    text:
      en: Above 160 °C the maker applies a factor f3, from a chart that our copy lacks.
      pt: Acima de 160 °C o fabricante aplica um fator f3, de um gráfico que falta em nossa cópia.
      es: Por encima de 160 °C el fabricante aplica un factor f3, de un gráfico que falta en nuestra copia.
      ru: Выше 160 °C изготовитель применяет коэффициент f3 по графику, которого нет в нашей копии.
  hot:
    when: temperature > 80
    text:
      en: State the temperature in the order, as it is above 80 °C.
      pt: Informe a temperatura no pedido, pois ela passa de 80 °C.
      es: Indique la temperatura en el pedido, ya que supera los 80 °C.
      ru: Укажите температуру в заказе, так как она выше 80 °C.
