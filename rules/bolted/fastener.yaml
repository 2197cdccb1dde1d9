# The bolt itself: its thread, head, strength and the parts that it clamps.
kind: bolted
quantities:
  diameter:
    cases:
      - {when: given(thread), needs: [thread]}
      - {when: given(shank_diameter) and mode == "fitted", formula: entered(shank_diameter)}
      - needs: [thread]
  pitch:
    formula: metric_threads.coarse(diameter)
    assumed: true
  pitch_diameter: {unit: mm, symbol: d_2, title: {en: Pitch diameter, zh: 螺纹中径}, formula: diameter - 0.649519 * pitch, source: ISO 724}
  minor_diameter: {unit: mm, symbol: d_1, title: {en: Minor diameter, zh: 螺纹小径}, formula: diameter - 1.082532 * pitch, source: ISO 724}
  root_diameter:
    unit: mm
    symbol: d_3
    title: {en: Root diameter, zh: 牙底直径}
    source: Shigley tables 8-1, 8-2
    formula: diameter - (1.226869 if thread_system == "metric" else 1.299038) * pitch
  stress_area:
    unit: mm²
    symbol: A_s
    title: {en: Stress area, zh: 应力截面积}
    source: Shigley tables 8-1, 8-2
    formula: pi / 4 * (diameter - (0.938194 if thread_system == "metric" else 0.9743) * pitch) ** 2
  minor_area: {unit: mm², symbol: A_1, title: {en: Area at the minor diameter, zh: 小径截面积}, formula: pi * minor_diameter ** 2 / 4}
  root_area: {unit: mm², symbol: A_3, title: {en: Area at the root, zh: 牙底截面积}, formula: pi * root_diameter ** 2 / 4}
  nominal_area: {unit: mm², symbol: A_N, title: {en: Nominal area, zh: 公称截面积}, formula: pi * diameter ** 2 / 4}
  stress_diameter: {unit: mm, symbol: d_s, title: {en: Stress diameter, zh: 应力截面直径}, formula: (pitch_diameter + root_diameter) / 2}

  head:
    cases:
      - {when: given(tool) and entered(tool) == "hex_key", formula: '"socket"'}
      - {formula: '"hex"', assumed: true}
  bearing_diameter:
    cases:
      - {when: diameter < 3 or diameter > 64, formula: 1.4 * diameter, assumed: true}
      - {when: head == "socket", formula: heads.socket_bearing(diameter), assumed: true}
      - {formula: heads.hex_bearing(diameter), assumed: true}
  hole_diameter:
    cases:
      - {when: diameter < 1 or diameter > 64, formula: 1.1 * diameter, assumed: true}
      - {formula: clearance_holes.medium(diameter), assumed: true}
  shank_diameter: {formula: diameter, assumed: true}

  grade_system: {type: text, quiet: true, title: {en: Grade system, zh: 等级体系}, formula: bolt_grades.system(grade)}
  yield_strength:
    cases:
      - {when: method == "gb" and grade_system == "iso", formula: bolt_grades.nominal_yield(grade)}
      - formula: bolt_strengths.yield_strength(grade, diameter)
  tensile_strength:
    cases:
      - {when: method == "gb" and grade_system == "iso", formula: bolt_grades.nominal_tensile(grade)}
      - formula: bolt_strengths.tensile(grade, diameter)
  minimum_yield:
    unit: MPa
    symbol: R_p0.2
    title: {en: Minimum yield strength, zh: 最小屈服强度}
    cases:
      - when: method == "gb" and not given(yield_strength) and known(bolt_strengths.yield_strength(grade, diameter))
        formula: bolt_strengths.yield_strength(grade, diameter)
      - formula: yield_strength
  stainless: {formula: given(grade) and grade_system == "stainless"}
  bolt_modulus:
    cases:
      - {when: stainless, formula: materials.modulus("stainless"), assumed: true}
      - {formula: 205000 if method == "vdi2230" else 207000, assumed: true}

  tapped:
    cases:
      - {when: given(tapped_material) or given(tapped_strength), formula: "true"}
      - {formula: given(engagement) and not given(nut_grade), assumed: true}
  parts:
    type: object
    quiet: true
    title: {en: Parts, zh: 被连接件}
    cases:
      - when: given(layers)
        formula: of_material(layers, member_material)
      - when: given(grip_length) or method != "gb"
        formula: of_material(one_layer(plain_grip), member_material)
      - needs: [layers]
  plain_grip:
    unit: mm
    symbol: l_K
    title: {en: Grip length, zh: 夹紧长度}
    cases:
      - {when: given(grip_length), formula: entered(grip_length)}
      - {when: given(length) and given(engagement) and entered(length) > entered(engagement), formula: entered(length) - entered(engagement)}
      - {when: given(length) and entered(length) > 2 * diameter, formula: entered(length) - 1.25 * diameter, assumed: true}
      - {when: given(length), formula: 0.4 * entered(length), assumed: true}
      - {formula: 2 * diameter, assumed: true}
  clamped_parts:
    type: object
    quiet: true
    title: {en: Clamped parts, zh: 被夹紧件}
    formula: without_tapped_part(parts) if tapped else parts
  grip_length:
    formula: thickness(clamped_parts) if given(layers) else plain_grip
  tapped_material:
    when: tapped and given(layers) and known(last_material(layers))
    formula: last_material(layers)
  engagement:
    when: tapped and given(length) and (given(layers) or given(grip_length))
    formula: entered(length) - grip_length
    assumed: true
  member_yield:
    formula: weakest_strength(parts) if given(layers) else materials.design_strength(member_material)
  length:
    when: method != "gb"
    formula: grip_length + 1.25 * diameter
    assumed: true
  thread_length:
    when: method != "gb"
    source: Shigley 8-13, 8-14
    cases:
      - {when: thread_system == "unified", formula: 2 * diameter + (6.35 if length <= 152.4 else 12.7), assumed: true}
      - {formula: 2 * diameter + (6 if length <= 125 else 12 if length <= 200 else 25), assumed: true}

constraints:
  - field: stainless
    when: given(grade)
    require: stainless == (grade_system == "stainless")
    message: {en: "Grade {{ grade }} disagrees with what is said of stainless steel. Stainless grades are A2-70 and the like.", zh: "性能等级 {{ grade }} 与是否为不锈钢的说明不符。不锈钢螺栓的等级应为 A2-70 等。"}
  - field: pitch
    require: pitch <= diameter / 3
    message: {en: "A pitch of {{ pitch }} is no thread of diameter {{ diameter }}. The distance between bolts goes under spacing.", zh: "螺距 {{ pitch }} 与直径 {{ diameter }} 不匹配。螺栓之间的距离应填在“螺栓间距”中。"}
  - field: hole_diameter
    require: hole_diameter >= diameter and hole_diameter < bearing_diameter
    message: {en: "A hole of {{ hole_diameter }} must lie between the bolt's {{ diameter }} and its bearing diameter of {{ bearing_diameter }}.", zh: "孔径 {{ hole_diameter }} 应介于螺栓直径 {{ diameter }} 与支承面外径 {{ bearing_diameter }} 之间。"}
  - field: bearing_diameter
    require: bearing_diameter > hole_diameter
    message: {en: "A bearing diameter of {{ bearing_diameter }} does not cover the hole of {{ hole_diameter }}.", zh: "支承面外径 {{ bearing_diameter }} 盖不住 {{ hole_diameter }} 的孔。"}
  - field: length
    when: given(layers) or given(grip_length)
    require: length > grip_length
    message: {en: "A bolt of {{ length }} does not reach through {{ grip_length }} of clamped parts.", zh: "长 {{ length }} 的螺栓穿不过总厚 {{ grip_length }} 的被连接件。"}
  - field: thread_length
    when: given(length) and (given(layers) or given(grip_length))
    require: length - thread_length <= grip_length
    message: {en: "The plain shank is longer than the grip of {{ grip_length }}, so the bolt cannot be tightened.", zh: "光杆长度超过夹紧长度 {{ grip_length }}，螺栓无法拧紧。"}
  - field: engagement
    when: given(length)
    require: engagement <= length - (grip_length if given(layers) or given(grip_length) else 0)
    message: {en: "A bolt of {{ length }} is too short for an engagement of {{ engagement }}.", zh: "长 {{ length }} 的螺栓达不到 {{ engagement }} 的旋合长度。"}
  - field: yield_strength
    when: given(tensile_strength)
    require: yield_strength <= tensile_strength
    message: {en: The yield strength is above the tensile strength., zh: 屈服强度高于抗拉强度。}

rules:
  bolt.engagement:
    severity: error
    when: tapped
    cases:
      - when: not known(materials.family(tapped_material)) and engagement >= aluminium * diameter
        require: engagement >= aluminium * diameter
      - when: not known(materials.family(tapped_material)) and engagement < steel * diameter
        require: engagement >= steel * diameter
      - when: materials.family(tapped_material) in ("steel", "stainless")
        require: engagement >= steel * diameter
      - when: materials.family(tapped_material) == "cast_iron"
        require: engagement >= cast_iron * diameter
    require: engagement >= aluminium * diameter
    parameters: {steel: 1, cast_iron: 1.25, aluminium: 2}
    at: [engagement, length]
    title: {en: The thread engages far enough, zh: 旋合长度足够}
    message: {en: "Engagement {{ value }} is under the {{ limit }} that this material needs.", zh: "旋合长度 {{ value }} 小于该材料所需的 {{ limit }}。"}
    why: {en: A short thread in a soft part strips before the bolt is fully loaded. Copper alloys count as aluminium., zh: 较软零件中的螺纹过短时，螺栓未满载螺纹就会脱扣。铜合金按铝合金计。}
    fix: {en: "Use a longer screw and a deeper hole, or a thread insert.", zh: 加长螺钉并加深螺纹孔，或使用螺纹护套。}
    source: Handbook practice
    examples:
      pass: [{thread: M10, tapped_material: cast_iron, engagement: 12.5}, {thread: M10, tapped: true, engagement: 20}]
      fail: [{thread: M10, tapped_material: aluminium, engagement: 12}, {thread: M10, tapped: true, engagement: 9}, {thread: M10x25, tapped: true, layers: 18 mm steel; 30 mm steel}]
      unchecked: [{thread: M10, tapped: true, engagement: 12}]

  bolt.length:
    severity: error
    when: given(length) and (given(layers) or given(grip_length)) and not tapped
    require: length >= grip_length + nut_ratio * diameter
    parameters: {nut_ratio: 0.8}
    at: [length]
    title: {en: The bolt reaches through its nut, zh: 螺栓长度足以装上螺母}
    message: {en: "The bolt is {{ value }} long, and the clamped parts and a nut need {{ limit }}.", zh: "螺栓长 {{ value }}，而被连接件加螺母需要 {{ limit }}。"}
    why: {en: A nut that is only partly engaged strips., zh: 螺母未完全旋合时会脱扣。}
    fix: {en: "Use a longer bolt. If it screws into a part, say so under tapped.", zh: 加长螺栓；若是拧入螺纹孔，请在“螺纹孔”中注明。}
    source: Common practice
    examples:
      pass: [{thread: M10x30, layers: 10 mm; 10 mm}]
      fail: [{thread: M10x25, layers: 10 mm; 10 mm}]

  bolt.nut-grade:
    severity: error
    when: given(nut_grade)
    require: nut_grades.class_strength(nut_grade) >= bolt_grades.class_strength(grade)
    at: [nut_grade]
    title: {en: The nut is as strong as the bolt, zh: 螺母等级不低于螺栓}
    message: {en: "A nut of grade {{ nut_grade }} is weaker than a bolt of grade {{ grade }}.", zh: "{{ nut_grade }} 级螺母弱于 {{ grade }} 级螺栓。"}
    why: {en: "A weak nut strips unseen, where an overloaded bolt would break and be replaced.", zh: 螺母脱扣不易察觉，而螺栓断裂容易发现。}
    fix: {en: Use a nut of at least the bolt's class., zh: 选用等级不低于螺栓的螺母。}
    source: ISO 898-2
    examples:
      pass: [{thread: M10, grade: 8.8, nut_grade: 8}]
      fail: [{thread: M10, grade: 10.9, nut_grade: 8}]

  bolt.grade-system:
    severity: warning
    when: given(grade) and given(thread) and thread_system == "metric"
    require: grade not in ("SAE 1", "SAE 2", "SAE 5", "SAE 7", "SAE 8")
    at: [grade]
    title: {en: The grade suits the thread, zh: 性能等级与螺纹制式相符}
    message: {en: "{{ grade }} is a grade of inch bolts, and {{ thread }} is metric.", zh: "{{ grade }} 是英制螺栓的等级，而 {{ thread }} 是米制螺纹。"}
    why: {en: Grade 8 is a good deal stronger than class 8.8., zh: SAE 8 级的强度明显高于 8.8 级。}
    fix: {en: "Give the class, such as 8.8.", zh: 请填写 8.8 等性能等级。}
    source: SAE J429; ISO 898-1
    examples:
      pass: [{thread: M12, grade: 8.8}]
      fail: [{thread: M12, grade: Grade 8}]

  bolt.low-temperature:
    severity: error
    when: given(grade) and (given(temperature) or given(temperature_min))
    require: (temperature_min if given(temperature_min) else temperature) >= (coldest_stainless if grade_system == "stainless" else coldest_steel)
    parameters: {coldest_steel: {value: -50, unit: °C}, coldest_stainless: {value: -196, unit: °C}}
    at: [temperature_min, temperature]
    title: {en: The grade suits the lowest temperature, zh: 性能等级适用于最低温度}
    message: {en: "{{ value }} is below the {{ limit }} down to which grade {{ grade }} is used.", zh: "{{ value }} 低于性能等级 {{ grade }} 的最低使用温度 {{ limit }}。"}
    why: {en: "Steel turns brittle in the cold, and no strength check shows it.", zh: 钢在低温下会变脆，强度校核反映不出这一点。}
    fix: {en: "Use A2 stainless, or a low-temperature steel with its strengths in place of the grade.", zh: 改用 A2 不锈钢；或改用低温钢，并填写其强度以代替性能等级。}
    source: ISO 898-1 and ISO 3506-1, scope notes
    examples:
      pass: [{thread: M12, grade: 8.8, temperature: -50}, {thread: M12, grade: A2-70, temperature: -196}]
      fail:
        - {thread: M12, grade: 8.8, temperature: -51}
        - {thread: M12, grade: 10.9, temperature: 20, temperature_min: -60}
        - {thread: M12, grade: A2-70, temperature: -253}

  bolt.size-series:
    severity: note
    when: given(thread) and thread_system == "metric"
    require: known(metric_threads.series(diameter)) and metric_threads.series(diameter) == 1
    at: [thread]
    title: {en: The size is a preferred one, zh: 优先选用第一系列}
    message: {en: "{{ thread }} is not a first-choice size.", zh: "{{ thread }} 不属于第一系列。"}
    why: {en: "First-choice sizes are cheaper, and stocked everywhere.", zh: 第一系列的规格价格低、易采购。}
    fix: {en: Take the next first-choice size if there is room., zh: 空间允许时改用相邻的第一系列规格。}
    source: ISO 261
    examples:
      pass: [{thread: M16}]
      fail: [{thread: M14}, {thread: M19x1}]

  bolt.seat:
    severity: error
    when: seat != "flat"
    require: seat_fix != "none"
    at: [seat]
    title: {en: The head sits square, zh: 支承面平整}
    message: {en: "The seat is {{ seat }} and has no remedy, so the bolt will be bent.", zh: "支承面{{ seat }}且未采取措施，螺栓将承受附加弯曲。"}
    why: {en: A head that bears on one side adds a bending stress that can exceed the tensile one., zh: 单侧支承引起的弯曲应力可能超过拉应力。}
    fix: {en: "Add a spot face, a boss, a taper washer or a spherical washer.", zh: 增加沉头座、凸台、斜垫圈或球面垫圈。}
    source: Lecture notes on joints
    examples:
      pass: [{thread: M10, seat: sloped, seat_fix: taper_washer}]
      fail: [{thread: M10, seat: rough}]
