# A cover that the pressure would bend for good. The layers cannot tell a flat cover from a dome's flange, so a blank is taken as
# flat and the error asks. One that holds with little to spare gets a warning.
kind: bolted
subject: covers
fields:
  cover_form:
    takes_notes: true
    type: choice
    title: {en: Cover form, zh: 盖板形式}
    help:
      en: "Flat if the pressure acts on a plain plate. Stiffened if the part is ribbed or domed, or is the flange of a pipe or housing."
      zh: 压力作用在平板上时填“平盖”；零件带筋、为凸形，或是管道、壳体的法兰时填“非平盖”。
    choices:
      flat: {en: a flat plate, zh: 平盖}
      stiffened: {en: "ribbed, domed or an open flange", zh: 非平盖}
    default: flat
    aliases: [cover shape, 端盖形式, Deckelform]
value_aliases:
  cover_form:
    flat: [flat plate, flat cover, blind, blind flange, 平板, 盲板, eben, Blindflansch]
    stiffened: [ribbed, domed, dished, open, open flange, flange, 带筋, 加筋, 有筋, 加强, 加强筋, 凸形, 封头, 法兰, 开口法兰, verrippt, gewölbt, Flansch]
quantities:
  cover_stress:
    unit: MPa
    symbol: σ_c
    title: {en: Bending stress in a flat cover, zh: 平盖的弯曲应力}
    source: Strength of materials
    when: given(layers) and pressure != 0 and not given(flange_standard) and cover_form == "flat"
    formula: 0.3 * max(pressure, -pressure_min) * (seal_diameter / plate_thickness) ** 2
usual_ranges:
  cover_form: [flat, stiffened]

rules:
  bolt.cover-collapse:
    part: strength
    severity: error
    strength: true
    when: known(cover_stress)
    require: cover_stress <= plate_strength
    at: [layers]
    title: {en: A flat cover stands the pressure, zh: 平盖能承受压力}
    message:
      en: "The pressure bends the {{ plate_thickness }} cover with {{ value }}, and it gives way at {{ limit }}."
      zh: "压力使厚 {{ plate_thickness }} 的平盖产生 {{ value }} 的弯曲应力，而达到 {{ limit }} 即会失效。"
    why: {en: A cover that gives way blows its seal and tears at its bolts., zh: 平盖失效后密封被冲开，螺栓也会被撬坏。}
    fix: {en: "Use a thicker, ribbed or domed cover.", zh: 改用较厚、带筋或凸形的盖。}
    source: Strength of materials
    examples:
      pass: [{thread: M12, count: 24, pressure: 1, seal_diameter: 300, layers: 10.8 mm S235; 20 mm S235}]
      fail: [{thread: M12, count: 24, pressure: 1, seal_diameter: 300, layers: 10.7 mm S235; 20 mm S235}]
      absent: [{thread: M12, count: 24, pressure: 1, seal_diameter: 300, layers: 4 mm S235; 20 mm S235, cover_form: domed}]

  bolt.flat-cover:
    severity: warning
    follows: [bolt.cover-collapse, bolt.plate-bending]
    when: known(cover_stress)
    require: cover_stress <= plate_strength / plate_safety
    at: [layers]
    title: {en: A flat cover has a margin, zh: 平盖强度留有裕度}
    message:
      en: "If the {{ plate_thickness }} part is a flat cover, the pressure bends it with {{ value }}, over the {{ limit }} that leaves it a margin."
      zh: "若厚 {{ plate_thickness }} 的零件是平盖，压力引起的弯曲应力为 {{ value }}，超过计入安全系数后的 {{ limit }}。"
    why: {en: A cover that bulges lifts off its seal and bends its bolts., zh: 盖板鼓起后会脱离密封面，并使螺栓受弯。}
    fix:
      en: "Use a thicker, ribbed or domed cover. If it is one already, or is an open flange, say so under cover_form."
      zh: 改用较厚、带筋或凸形的盖；若已如此，或该零件是开口法兰，请在“盖板形式”中注明。
    source: Strength of materials
    examples:
      pass: [{thread: M12, count: 24, pressure: 1, seal_diameter: 300, layers: 13.2 mm S235; 20 mm S235}]
      fail: [{thread: M12, count: 24, pressure: 1, seal_diameter: 300, layers: 13.1 mm S235; 20 mm S235}]
