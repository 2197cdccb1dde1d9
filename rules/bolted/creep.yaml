# Plastic, rubber and paint in the grip creep, and take preload with them. That matters only where the joint needs its preload
# against slip or opening, so a cover that holds little but its own weight gets no finding.
kind: bolted
subject: creep
part: strength
parameters:
  plastic_creep:
    value: 0.5
    symbol: k_c
    title: {en: Share of the preload that a plastic part lets go, zh: 塑料件蠕变损失的预紧力比例}
  paint_creep:
    value: 0.1
    symbol: ε_c
    title: {en: Share of its thickness that paint loses, zh: 涂层蠕变损失的厚度比例}
  creep_doubt:
    value: 1.5
    symbol: S_cr
    title: {en: Greatest creep over the usual one, zh: 最大蠕变量与通常值之比}
quantities:
  has_plastic:
    type: boolean
    quiet: true
    title: {en: Plastic or rubber is clamped, zh: 夹紧了塑料或橡胶件}
    formula: >
      ((given(layers) or given(member_material)) and number_in_family(rated_parts, "plastic") + number_in_family(rated_parts, "rubber") > 0)
      or (tapped and not inserted and known(materials.family(tapped_material)) and materials.family(tapped_material) == "plastic")
  creeps:
    type: boolean
    quiet: true
    title: {en: The joint needs a preload that creeps away, zh: 连接依靠会因蠕变而损失的预紧力}
    formula: >
      (has_plastic or (given(layers) and paint_thickness(clamped_parts) > 0))
      and mode == "preloaded" and takes_torque and loaded and known(checkable) and (bolt_axial_load > 0 or by_friction)
  creep_share:
    symbol: r_c
    title: {en: Share of the preload that creeps away, zh: 蠕变损失的预紧力比例}
    source: Our judgement
    when: creeps
    cases:
      - {when: has_plastic, formula: plastic_creep}
      - formula: >
          min(plastic_creep, paint_creep * paint_thickness(clamped_parts) * bolt_modulus * stress_area
                             / ((grip_length + diameter) * reached_preload))
  creep_need:
    unit: N
    symbol: F_h
    title: {en: Preload that just holds the loads, zh: 恰能承受载荷的预紧力}
    source: Statics
    when: creeps
    cases:
      - {when: not by_friction, formula: bolt_axial_load}
      - formula: bolt_axial_load + bolt_shear_load / (gripping_friction * interfaces)

rules:
  bolt.creep:
    severity: warning
    follows: [bolt.creep-loss, bolt.plate-bending, bolt.layer-pressure, bolt.surface-pressure, bolt.slip, bolt.separation]
    when: creeps and known(lowest_preload)
    require: creep_need <= (1 - creep_doubt * creep_share) * lowest_preload
    at: [layers, member_material]
    title: {en: The joint does not rest on a preload that creeps away, zh: 连接不依赖会因蠕变而损失的预紧力}
    message:
      en: "The loads need {{ value }} of preload, and creep of the {% if has_plastic %}soft part{% else %}paint{% endif %} may leave only {{ limit }}."
      zh: "载荷需要 {{ value }} 的预紧力，而{% if has_plastic %}软质零件{% else %}涂层{% endif %}蠕变后可能只剩 {{ limit }}。"
    why: &why {en: "Plastic and paint go on yielding for months, and a bolt has little stretch to follow them with.", zh: 塑料和涂层会持续变形数月，而螺栓的弹性伸长很小，难以补偿。}
    fix: &fix
      en: "{% if has_plastic %}Clamp metal to metal through a sleeve, or take the shear on pins.{% else %}Keep the paint off the faces and seats,
        or use longer bolts.{% endif %}"
      zh: "{% if has_plastic %}加金属衬套使金属件直接夹紧，或用销承受横向载荷。{% else %}接合面和支承面不涂漆，或改用较长的螺栓。{% endif %}"
    source: jointcheck
    examples:
      pass: [{thread: M6, grade: 8.8, count: 1, preload: 750, axial_load: 124, layers: 8 mm POM; 5 mm S235}]
      fail: [{thread: M6, grade: 8.8, count: 1, preload: 750, axial_load: 126, layers: 8 mm POM; 5 mm S235}]

  bolt.creep-loss:
    severity: error
    strength: true
    follows: [bolt.plate-bending, bolt.layer-pressure, bolt.surface-pressure, bolt.slip, bolt.separation]
    when: creeps and known(lowest_preload) and (varying or sealed)
    require: creep_need <= (1 - creep_share) * lowest_preload
    at: [layers, member_material]
    title: {en: The joint still holds after creep, zh: 蠕变后连接仍然可靠}
    message:
      en: "The joint works loose: its loads need {{ value }} of preload, and creep of the {% if has_plastic %}soft part{% else %}paint{% endif %}
        leaves {{ limit }}."
      zh: "连接会松动：载荷需要 {{ value }} 的预紧力，而{% if has_plastic %}软质零件{% else %}涂层{% endif %}蠕变后只剩 {{ limit }}。"
    why: *why
    fix: *fix
    source: jointcheck
    examples:
      pass: [{thread: M6, grade: 8.8, count: 1, preload: 750, axial_load: 0~249, layers: 8 mm POM; 5 mm S235}]
      fail: [{thread: M6, grade: 8.8, count: 1, preload: 750, axial_load: 0~251, layers: 8 mm POM; 5 mm S235}]
      absent: [{thread: M6, grade: 8.8, count: 1, preload: 750, axial_load: 251, layers: 8 mm POM; 5 mm S235}]
