# What a plate's lever does to a preloaded bolt at working loads: the joint opens sooner, and the bolt feels a greater swing.
# The lever is Schmidt and Neuper's, shortened for thin plates. The figures that are ours are fits to elastic contact models.
kind: bolted
subject: prying
part: strength
parameters:
  steel_modulus:
    value: 205000
    unit: MPa
    symbol: E_0
    title: {en: Modulus of steel, zh: 钢的弹性模量}
  thinnest_pried:
    value: 0.4
    title: {en: "Thinnest plate for which prying fatigue is worked out, in diameters", zh: 可计算撬力疲劳的最小板厚（直径的倍数）}
  stiff_plate:
    value: 2
    title: {en: "Thickness from which a part with no web distance is taken not to pry, in diameters", zh: 未填写腹板距离时视为不产生撬力的板厚（直径的倍数）}
quantities:
  swing_pried:
    type: boolean
    quiet: true
    title: {en: The swing of the load is worked out with prying, zh: 计算计入撬力的载荷波动}
    formula: varying and (pries or (lever_unknown and thinnest_plate < stiff_plate * diameter))
  thinnest_plate:
    unit: mm
    symbol: t_min
    title: {en: Thickness of the thinner outer part, zh: 较薄的外侧零件的厚度}
    when: plates_pulled and given(layers)
    formula: min(head_part_thickness, nut_part_thickness)
  head_part_modulus:
    unit: MPa
    symbol: E_1
    title: {en: Modulus of the part under the head, zh: 螺栓头下零件的弹性模量}
    when: pries or swing_pried
    formula: part_modulus(head_plate)
  nut_part_modulus:
    unit: MPa
    symbol: E_2
    title: {en: Modulus of the part under the nut, zh: 螺母下零件的弹性模量}
    when: pries or swing_pried
    formula: part_modulus(nut_plate)
  equivalent_thickness:
    unit: mm
    symbol: t′
    title: {en: Thickness of a steel plate as stiff as the softer part, zh: 与较柔零件等刚度的钢板厚度}
    source: Our judgement
    formula: >
      min(head_part_thickness * (head_part_modulus / steel_modulus) ** (1 / 3),
          nut_part_thickness * (nut_part_modulus / steel_modulus) ** (1 / 3))
  toe_lever:
    unit: mm
    symbol: a_p
    title: {en: Lever from the bolt to the contact, zh: 螺栓至接触点的力臂}
    source: Schmidt and Neuper; our judgement
    cases:
      - {when: pries, formula: "min(0.7 * edge_distance, equivalent_thickness)"}
      - formula: min(0.7 * usual_edge, equivalent_thickness)
  prying_lever:
    unit: mm
    symbol: b_w
    quiet: true
    title: {en: Lever that pries, zh: 撬力力臂}
    formula: web_distance if pries else closest_web
  prying_factor:
    symbol: λ
    title: {en: Prying factor, zh: 撬力系数}
    when: pries or swing_pried
    cases:
      - when: not (pries or given(flange_form)) or flange_form == "tee"
        formula: 1 + 0.5 * min(1, prying_lever / equivalent_thickness) * prying_lever / toe_lever
        source: Our judgement
      - formula: 1 + prying_lever / toe_lever
        source: Schmidt and Neuper
  lowest_preload:
    unit: N
    symbol: F_L
    title: {en: Preload of the least tightened bolt, zh: 最松螺栓的预紧力}
    source: Our judgement
    cases:
      - {when: not takes_torque, formula: 0}
      - {when: includes_scatter, formula: least_preload}
      - formula: reached_preload / scatter - thermal_loss
  pried_load:
    unit: N
    symbol: F_λ
    title: {en: Pull with prying, zh: 计入撬力的拉力}
    source: By definition
    formula: prying_factor * bolt_axial_load
  opening_ratio:
    symbol: u_o
    title: {en: Pull with prying over the preload, zh: 计入撬力的拉力与预紧力之比}
    source: By definition
    when: lowest_preload > 0
    formula: pried_load / lowest_preload
  pried_load_min:
    unit: N
    symbol: F_λmin
    title: {en: Least pull with prying, zh: 计入撬力的最小拉力}
    source: By definition
    when: varying
    formula: prying_factor * max(0, bolt_axial_load_min)
  pried_gain:
    unit: N
    symbol: S_max
    title: {en: "Greatest added bolt load, with bending", zh: 最大拉力下螺栓增加的载荷（含弯曲）}
    source: Our judgement
    when: swing_pried
    cases:
      - {when: lowest_preload <= 0, formula: pried_load}
      - formula: >
          max(0.15, 0.6 * opening_ratio * diameter / equivalent_thickness) * pried_load + max(0, pried_load - lowest_preload)
  pried_gain_min:
    unit: N
    symbol: S_min
    title: {en: "Least added bolt load, with bending", zh: 最小拉力下螺栓增加的载荷（含弯曲）}
    source: Our judgement
    cases:
      - {when: lowest_preload <= 0, formula: pried_load_min}
      - formula: >
          max(0.15, 0.6 * pried_load_min / lowest_preload * diameter / equivalent_thickness) * pried_load_min
          + max(0, pried_load_min - lowest_preload)
  prying_range:
    unit: MPa
    symbol: Δσ_λ
    title: {en: Stress range with prying, zh: 计入撬力的应力变化范围}
    source: Our judgement
    formula: (pried_gain - pried_gain_min) / stress_area
  prying_amplitude_limit:
    unit: MPa
    symbol: "[σ_aλ]"
    title: {en: Allowable amplitude with prying, zh: 计入撬力时的许用应力幅}
    quiet: true
    when: swing_pried
    formula: endurance_limit
  prying_modelled:
    type: boolean
    quiet: true
    title: {en: The plates are within the range of the model, zh: 板件在模型的适用范围内}
    formula: thinnest_plate >= thinnest_pried * diameter and number_in_family(rated_parts, "plastic") == 0

rules:
  bolt.prying-opening:
    severity: warning
    follows: [bolt.plate-bending, bolt.separation, bolt.prying-leak]
    when: pries and takes_torque and given(layers)
    require: pried_load <= lowest_preload
    at: [web_distance]
    title: {en: Prying does not open the joint, zh: 撬力不使接合面张开}
    message:
      en: "The joint gapes at the web: prying raises the pull to {{ value }}, and the least tightened bolt has {{ limit }}."
      zh: "接合面在腹板处张开：撬力使拉力增至 {{ value }}，而最松螺栓的预紧力为 {{ limit }}。"
    why: {en: "A joint that gapes is less stiff, lets water in, and passes every swing of the load to its bolts.", zh: 接合面张开后刚度下降、容易进水，载荷波动也全部传给螺栓。}
    fix: &closer
      en: "Set the bolts closer to the web, use a thicker plate with more edge distance, or raise the preload."
      zh: 使螺栓靠近腹板，加厚板件并加大边距，或提高预紧力。
    source: Schmidt and Neuper; jointcheck
    examples:
      pass: [{thread: M12, count: 1, preload: 30 kN, axial_load: 6.6 kN, layers: 20 mm; 20 mm, web_distance: 28, edge_distance: 20}]
      fail: [{thread: M12, count: 1, preload: 30 kN, axial_load: 6.7 kN, layers: 20 mm; 20 mm, web_distance: 28, edge_distance: 20}]

  bolt.prying-leak:
    severity: error
    strength: true
    follows: [bolt.plate-bending, bolt.separation]
    when: pries and takes_torque and given(layers) and sealed
    require: pried_load <= lowest_preload
    at: [web_distance]
    title: {en: Prying does not open the seal, zh: 撬力不使密封面张开}
    message:
      en: "The flange lifts off its seal: prying raises the pull to {{ value }}, and the least tightened bolt has {{ limit }}."
      zh: "法兰脱离密封面：撬力使拉力增至 {{ value }}，而最松螺栓的预紧力为 {{ limit }}。"
    why: {en: "A flange opens first at its bore, which is where the seal lies.", zh: 法兰首先在内缘张开，而密封件正位于此处。}
    fix: *closer
    source: Schmidt and Neuper; jointcheck
    examples:
      pass: [{thread: M12, count: 8, preload: 30 kN, pressure: 6.7, seal_diameter: 100, layers: 20 mm; 20 mm, web_distance: 28, edge_distance: 20}]
      fail: [{thread: M12, count: 8, preload: 30 kN, pressure: 6.9, seal_diameter: 100, layers: 20 mm; 20 mm, web_distance: 28, edge_distance: 20}]

  bolt.prying-fatigue:
    part: fatigue
    severity: error
    strength: true
    follows: [bolt.plate-bending, bolt.separation, bolt.fatigue]
    when: pries and varying and given(layers)
    cases:
      # Outside its range the model still condemns, so that a thinner plate never clears the error. It clears only a slight swing.
      - when: not prying_modelled and slight * prying_amplitude_limit < prying_range / 2 <= prying_amplitude_limit
        unknown: {en: The model of prying holds for no plastic part and no sheet so thin., zh: 撬力模型不适用于塑料件或如此薄的板。}
      - require: prying_range / 2 <= prying_amplitude_limit
    parameters: {slight: 0.1}
    at: [web_distance]
    title: {en: The bolt survives the varying load with prying, zh: 计入撬力后螺栓疲劳强度足够}
    message: {en: "With prying the stress amplitude is {{ value }}, over the allowable {{ limit }}.", zh: "计入撬力后应力幅为 {{ value }}，超过许用值 {{ limit }}。"}
    why: {en: "A flexing plate multiplies the pull and bends the bolt with every cycle.", zh: 板件反复弯曲，既放大拉力，又使螺栓反复受弯。}
    fix: *closer
    source: Schmidt and Neuper; VDI 2230 R9; jointcheck
    examples:
      pass: [{thread: M12, count: 1, preload: 30 kN, axial_load: 0~5 kN, layers: 20 mm; 20 mm, web_distance: 28, edge_distance: 20}]
      fail:
        - {thread: M12, count: 1, preload: 30 kN, axial_load: 0~7 kN, layers: 20 mm; 20 mm, web_distance: 28, edge_distance: 20}
        - {thread: M12, count: 1, preload: 30 kN, axial_load: 0~7 kN, layers: 4 mm; 20 mm, web_distance: 28, edge_distance: 20}
      unchecked: [{thread: M12, count: 1, preload: 30 kN, axial_load: 0~500, layers: 4 mm; 20 mm, web_distance: 28, edge_distance: 20}]
