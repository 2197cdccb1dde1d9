# A pull through plates whose web distance the bill leaves blank. The blank must not do better than a true figure could: what fails
# even with the web as close as a wrench allows is an error, and what fails with the web at a usual distance gets a warning.
kind: bolted
subject: blank_lever
part: strength
parameters:
  closest_lever:
    value: 1.25
    symbol: k_w
    title: {en: "Closest that a web stands to its bolt, in diameters", zh: 腹板至螺栓的最小距离（直径的倍数）}
  usual_lever:
    value: 2.5
    symbol: k_u
    title: {en: "Usual distance from a bolt to the wall of an angle, in diameters", zh: 螺栓至角形件立壁的常见距离（直径的倍数）}
quantities:
  lever_unknown:
    type: boolean
    quiet: true
    title: {en: The parts may pry and their lever is not given, zh: 可能产生撬力而未给出力臂}
    formula: plates_pulled and not (gasketed or pries or prying_counted)
  prying_in_doubt:
    type: boolean
    quiet: true
    title: {en: The parts may pry and that is not worked out, zh: 可能产生撬力而未计算}
    formula: plates_pulled and not pries and not prying_counted and known(plate_capacity)
  closest_web:
    unit: mm
    symbol: b_w
    title: {en: Web distance at best, zh: 最有利的腹板距离}
    source: Our judgement
    when: lever_unknown
    formula: closest_lever * diameter
  usual_web:
    unit: mm
    symbol: b_u
    title: {en: Usual web distance, zh: 常见的腹板距离}
    source: Our judgement
    when: lever_unknown
    formula: usual_lever * diameter
  usual_edge:
    unit: mm
    symbol: e
    quiet: true
    title: {en: Edge distance, zh: 边距}
    source: Our judgement
    when: lever_unknown
    formula: edge_distance if given(edge_distance) else 1.5 * diameter
  usual_width:
    unit: mm
    symbol: w_u
    title: {en: Width of plate that bends with one bolt, zh: 随单个螺栓弯曲的板宽}
    source: Our judgement
    when: lever_unknown
    cases:
      - {when: given(flange_width), formula: flange_width}
      - {when: not known(narrowest_gap), formula: 2 * usual_edge}
      - {when: on_circle, formula: narrowest_gap}
      - formula: min(narrowest_gap, narrowest_gap / 2 + usual_edge)
  # A tee folds at its web as well as through its holes.
  hinge_width:
    unit: mm
    symbol: w_h
    title: {en: Width of the hinges at one bolt, zh: 单个螺栓处的塑性铰线总长}
    source: Geometry
    cases:
      - {when: given(flange_form) and flange_form == "tee", formula: 2 * usual_width - hole_diameter}
      - formula: max(diameter, usual_width - hole_diameter)
  usual_capacity:
    unit: N
    symbol: F_u
    title: {en: Pull carried with a usual lever, zh: 常见力臂下板件可承受的拉力}
    source: Our judgement
    formula: plate_capacity * hinge_width / (plate_safety * (4 * usual_web - diameter))
  best_capacity:
    unit: N
    symbol: F_b
    title: {en: Pull carried with the closest web, zh: 腹板最近时板件可承受的拉力}
    source: Our judgement
    cases:
      - when: given(flange_form)
        formula: plate_capacity * hinge_width / (4 * closest_web - diameter)
      - formula: plate_capacity * (usual_width + hinge_width) / (4 * closest_web - diameter)
  best_amplitude:
    unit: MPa
    symbol: σ_aλ
    part: fatigue
    title: {en: Stress amplitude with the least prying, zh: 撬力最小时的应力幅}
    source: By definition
    when: lever_unknown and swing_pried and all_metal and known(prying_amplitude_limit)
    formula: prying_range / 2

rules:
  # In both rules, the nearer of the two limits is the one to tell.
  bolt.thin-plate:
    severity: error
    strength: true
    follows: [bolt.plate-bending, bolt.separation, bolt.fatigue]
    when: lever_unknown and known(plate_capacity) and thinnest_plate < closest_web
    cases:
      - when: known(best_amplitude) and best_amplitude * best_capacity > plate_load * prying_amplitude_limit
        require: best_amplitude <= prying_amplitude_limit
        message:
          en: "The {{ thinnest_plate }} plate flexes and levers on its bolts. Even with a web only {{ closest_web }} from them, their stress
            amplitude is {{ value }}, over the allowable {{ limit }}."
          zh: "厚 {{ thinnest_plate }} 的板反复弯曲并撬动螺栓。即使腹板距螺栓仅 {{ closest_web }}，应力幅也达 {{ value }}，超过许用值 {{ limit }}。"
    require: plate_load <= best_capacity
    at: [layers]
    title: {en: A thin plate holds with a close web, zh: 腹板很近时薄板强度足够}
    message:
      en: "The {{ plate_thickness }} plate folds even with a web only {{ closest_web }} from its bolts. It must carry {{ value }} at one bolt, margin
        included, and a width of {{ usual_width }} carries {{ limit }}."
      zh: "即使腹板距螺栓仅 {{ closest_web }}，厚 {{ plate_thickness }} 的板也会弯折：计入安全系数后每个螺栓处须承受 {{ value }}，而 {{ usual_width }} 的板宽只能承受 {{ limit }}。"
    why:
      en: "The pull reaches the bolts by bending the plate, and a wrench lets no web stand closer."
      zh: 拉力要靠板的弯曲传给螺栓，而受扳手空间限制，腹板不可能更近。
    fix:
      en: "Use a thicker plate or more bolts, and give the web_distance and flange_width. If a solid part backs the plate, set flange_form to rigid."
      zh: 加厚板件或增加螺栓，并填写“螺栓至腹板距离”和“单个螺栓分担的板宽”；若板件背后有实体支承，请将“连接板形式”填为“刚性”。
    source: EN 1993-1-8 6.2.4; Schmidt and Neuper; jointcheck
    examples:
      pass:
        - {thread: M12, count: 1, axial_load: 0~5 kN, preload: 30 kN, layers: 8 mm S355; 20 mm S355}
        - {thread: M12, count: 1, axial_load: 4760, layers: 5 mm S235; 20 mm S235}
      fail:
        - {thread: M12, count: 1, axial_load: 0~7 kN, preload: 30 kN, layers: 8 mm S355; 20 mm S355}
        - {thread: M12, count: 1, axial_load: 4790, layers: 5 mm S235; 20 mm S235}

  bolt.prying:
    severity: warning
    follows: [bolt.plate-bending, bolt.pull-through, bolt.thin-plate]
    when: prying_in_doubt
    cases:
      - when: gasketed
        require: bolt_axial_load <= share * plate_capacity
        at: [layers]
        message:
          en: "A pull of {{ value }} on one bolt is over the {{ limit }} that so thin a part carries without bending."
          zh: "单个螺栓的拉力 {{ value }} 超过该厚度的零件不明显弯曲时可承受的 {{ limit }}。"
        fix: {en: Use a thicker part or ribs., zh: 加厚零件或增设筋板。}
      - when: >
          known(best_amplitude) and best_amplitude * min(usual_capacity, plate_capacity) > bolt_axial_load * swing_share * prying_amplitude_limit
        require: best_amplitude <= share * swing_share * prying_amplitude_limit
        message:
          en: "No web distance is given, and at a usual one prying would tire the bolts. Their stress amplitude is already {{ value }} at
            {{ closest_web }} and grows fast with the distance. The allowable is {{ prying_amplitude_limit }}."
          zh: "未填写螺栓至腹板距离；按常见距离，撬力会使螺栓疲劳。距离仅 {{ closest_web }} 时应力幅已达 {{ value }}，且随距离迅速增大，而许用值为 {{ prying_amplitude_limit }}。"
    require: bolt_axial_load <= share * min(usual_capacity, plate_capacity)
    parameters: {share: 1, swing_share: 0.6}
    at: [web_distance, layers]
    title: {en: Prying is counted or judged to be small, zh: 撬力已计入或经判断很小}
    message:
      en: "No web distance is given, and at a usual {{ usual_web }} the {{ plate_thickness }} part would bend. It would carry only {{ limit }} a bolt, and
        the pull is {{ value }}."
      zh: "未填写螺栓至腹板距离；按常见的 {{ usual_web }} 计，厚 {{ plate_thickness }} 的零件会弯曲：每个螺栓处只能承受 {{ limit }}，而拉力为 {{ value }}。"
    why: {en: "A plate that bends levers on its edge, and loads the bolt more than the calculation shows.", zh: 板件弯曲后以边缘为支点撬动螺栓，螺栓受力将大于计算值。}
    fix:
      en: "Give the web_distance to have the plate checked, or use a thicker part. If ribs or a solid part back the plate, set flange_form to rigid."
      zh: 填写“螺栓至腹板距离”以校核板件，或加厚零件；若板件有筋板或实体支承，请将“连接板形式”填为“刚性”。
    source: jointcheck
    examples:
      pass: [{thread: M10, count: 1, axial_load: 290, layers: 3 mm Q235; 20 mm Q235}]
      fail: [{thread: M10, count: 1, axial_load: 300, layers: 20 mm Q235; 3 mm Q235}]

not_checked:
  - when: lever_unknown
    what: {en: "The size of any prying force, and bending between bolt and web, as no web distance is given", zh: 撬力的具体大小以及螺栓与腹板之间的弯曲（未填写“螺栓至腹板距离”）}
