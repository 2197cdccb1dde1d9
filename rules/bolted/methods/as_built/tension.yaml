# Method as_built along the bolt: it does not yield, the joint stays closed at the least preload, and the swing of the load
# stays within what a thread endures.
kind: bolted
method: as_built
subject: as_built_tension
parameters:
  pull_safety: {value: 1.5, symbol: S_F, title: {en: Safety of the working pull against yield, zh: 工作拉力对屈服的安全系数}}
  bare_seal:
    value: 0.3
    symbol: k_s
    title: {en: "Clamping that a face with no named seal keeps, over the pull of the pressure", zh: 未注明密封件时保留的夹紧力与内压拉力之比}
  unsized_seal:
    value: 1
    symbol: k_s
    title: {en: "Clamping that a gasket of unknown size keeps, over the pull of the pressure", zh: 垫片尺寸未知时保留的夹紧力与内压拉力之比}
quantities:
  # The head needs this much room, so the edge is hardly nearer.
  edge_distance:
    refines: interface
    source: Our judgement
    when: not given(web_distance) and not has_face and known(row_moment) and row_moment > 0
    formula: diameter
    assumed: true
  # A part that is said to tip about an edge lifts elsewhere. That does no harm under a steady load, if nothing is sealed.
  face_may_lift:
    refines: interface
    formula: not about_centroid and not varying and not sealed and not gasketed
  safety_factor:
    refines: interface
    when: mode != "loose"
    formula: 1 if given(allowable_stress) else pull_safety
    assumed: true
  bolt_capacity:
    unit: N
    symbol: F_y
    title: {en: Load that the bolt stands, zh: 螺栓可承受的拉力}
    source: By definition
    formula: strength_share * (entered(allowable_stress) if given(allowable_stress) else minimum_yield) * stress_area
  yielding_preload:
    unit: N
    symbol: F′_y
    title: {en: Preload that yields the bolt in tightening, zh: 拧紧时使螺栓屈服的预紧力}
    source: VDI 2230 R7
    formula: permissible_preload / utilised_yield
  seal_unnamed:
    type: boolean
    quiet: true
    title: {en: A pressure is held by no named seal, zh: 有内压但未注明密封件}
    formula: sealed and gasket == "none" and not gasketed
  seal_clamping:
    unit: N
    symbol: F_KP
    title: {en: Clamp load for sealing, zh: 密封所需夹紧力}
    source: Our judgement
    cases:
      - {when: not (seal_unnamed or (sealed and gasketed and not gasket_sized)), formula: 0}
      - formula: (bare_seal if seal_unnamed else unsized_seal) * pressure * pi * seal_diameter ** 2 / (4 * count)
  opening_load:
    unit: N
    symbol: F_PA
    title: {en: Preload that the working load takes up, zh: 工作载荷所消耗的预紧力}
    source: VDI 2230 R5
    formula: (1 - relief_ratio) * bolt_axial_load + max(seal_clamping, min_clamp_load if given(min_clamp_load) else 0)
  # The factors of the gasket codes allow for scatter, so a soft gasket is judged at the nominal preload.
  holding_preload:
    unit: N
    symbol: F_V
    quiet: true
    title: {en: Least preload in service, zh: 工作时的最小预紧力}
    source: Our judgement
    formula: preload - thermal_loss if soft_stack else least_preload
  stress_amplitude:
    refines: interface
    source: VDI 2230 R9
    when: varying
    cases:
      - {when: mode == "loose", formula: (bolt_axial_load - bolt_axial_load_min) / (2 * minor_area), source: Zhang 1-9}
      - when: (1 - relief_ratio) * bolt_axial_load <= holding_preload
        formula: stiffness_ratio * (bolt_axial_load - bolt_axial_load_min) / (2 * (thread_area if slimmed else stress_area))
      # Once the joint is open, the bolt takes all the further load.
      - formula: >
          (stiffness_ratio * (bolt_axial_load - bolt_axial_load_min) + (1 - relief_ratio) * bolt_axial_load - holding_preload)
          / (2 * (thread_area if slimmed else stress_area))
  allowable_amplitude:
    refines: interface
    when: mode != "loose"
    formula: endurance_limit

rules:
  bolt.strength:
    refines: interface
    cases:
      - when: mode == "loose"
        require: bolt_stress <= strength_share * allowable_stress
      - when: tightened and preload > torque_rounding * yielding_preload
        require: preload <= torque_rounding * yielding_preload
        at: [preload, tightening_torque]
        message:
          en: "Tightening to {{ value }} would yield the bolt, which stands {{ limit }} together with the twist."
          zh: "预紧力 {{ value }} 会使螺栓屈服：计入扭转后，螺栓只能承受 {{ limit }}。"
        fix:
          en: "{% if has_window %}Tighten to {{ preload_target if tensioned else torque_target }}{% else %}Tighten less{% endif %}, or use a stronger bolt."
          zh: "{% if has_window %}按 {{ preload_target if tensioned else torque_target }} 拧紧{% else %}减小拧紧力矩{% endif %}，或选用更强的螺栓。"
      # The target is chosen so that the bolt stands it, and only the working load is left to judge.
      - when: not tightened and total_bolt_load <= bolt_capacity
        require: safety_factor * bolt_axial_load <= bolt_capacity
        message: &yields
          en: "The load on the bolt, with its margin, comes to {{ value }}, over the {{ limit }} that it stands."
          zh: "螺栓的拉力（含安全系数）为 {{ value }}，超过其可承受的 {{ limit }}。"
      - require: total_bolt_load <= bolt_capacity and safety_factor * bolt_axial_load <= bolt_capacity
        message: *yields
    examples:
      pass:
        - {method: as_built, thread: M12, grade: 8.8, count: 1, axial_load: 35.9 kN}
        - {method: as_built, thread: M12, grade: 8.8, count: 1, axial_load: 1 kN, preload: 45 kN}
      fail:
        - {method: as_built, thread: M12, grade: 8.8, count: 1, axial_load: 36 kN}
        - {method: as_built, thread: M12, grade: 8.8, count: 1, axial_load: 1 kN, preload: 47 kN}
  bolt.separation:
    refines: interface
    require: opening_load <= holding_preload
    message:
      en: "The joint opens: the load takes up {{ value }} of the preload, and the slackest bolt keeps only {{ limit }}.{%
        if window_empty %} More preload is ruled out by {{ greatest_set_by }}.{% endif %}"
      zh: "接合面会分离：工作载荷消耗 {{ value }} 的预紧力，而最松的螺栓只剩 {{ limit }}。{%
        if window_empty %}受{{ greatest_set_by }}限制，预紧力不能再提高。{% endif %}"
    fix:
      en: "{% if has_window %}Tighten to {{
        preload_target if tensioned else torque_target }}.{% else %}Use more, larger or stronger bolts, or tighten more exactly.{% endif %}{%
        if seal_unnamed %} If an O-ring seals this joint, name it under gasket.{% endif %}"
      zh: "{% if has_window %}按 {{ preload_target if tensioned else torque_target }} 拧紧。{% else %}增加、加大螺栓或提高等级，或采用更精确的拧紧方法。{% endif %}{%
        if seal_unnamed %}若用 O 形圈密封，请在“密封垫片”中注明。{% endif %}"
    examples:
      pass: [{method: as_built, thread: M12, grade: 8.8, count: 1, axial_load: 20 kN}]
      fail: [{method: as_built, thread: M12, grade: 8.8, count: 1, axial_load: 20 kN, tightening_torque: 60}]
  bolt.fatigue:
    refines: interface
    require: stress_amplitude <= allowable_amplitude
    fix: {en: "Use more or larger bolts, or stiffer clamped parts.", zh: 增加或加大螺栓，或提高被连接件的刚度。}
    examples:
      pass: [{method: as_built, thread: M12, grade: 8.8, count: 1, axial_load: 0~13.7 kN, stiffness_ratio: 0.5}]
      fail: [{method: as_built, thread: M12, grade: 8.8, count: 1, axial_load: 0~13.8 kN, stiffness_ratio: 0.5}]
