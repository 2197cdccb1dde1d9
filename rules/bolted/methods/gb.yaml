# Method gb: the calculation of Chinese machine-design textbooks, as Zhang works it. It finds the least preload that the
# loads need, and holds the bolt's stress at that preload to an allowable with wide margins. Stiffness comes from a table, so
# it needs no geometry.
kind: bolted
method: gb
title: {en: GB textbook, zh: 国内教材法}
value_aliases: {method: {gb: [textbook, 国标, 教材]}}
extends: textbook_margins
traits: [works_from_need, uses_residual_ratio]
fields:
  residual_ratio:
    basis: true
    minimum: 0
    symbol: k
    title: {en: Residual preload ratio, zh: 残余预紧力系数}
    help: {en: Residual preload over working load., zh: 残余预紧力与工作载荷之比。}
parameters:
  alloy_factor: {value: 1.25, symbol: k_m, title: {en: Material factor of alloy steel, zh: 合金钢材料系数}}
  residual_sealed: {value: 1.8, symbol: k_s, title: {en: "Residual ratio, sealed", zh: 密封连接残余预紧力系数}}
  residual_varying: {value: 1.0, symbol: k_v, title: {en: "Residual ratio, varying load", zh: 变载荷残余预紧力系数}}
  least_residual_sealed: {value: 1.5, symbol: "k_s,min", title: {en: "Least residual ratio, sealed", zh: 密封连接残余预紧力系数下限}}
  least_residual_varying: {value: 0.6, symbol: "k_v,min", title: {en: "Least residual ratio, varying load", zh: 变载荷残余预紧力系数下限}}
  least_residual_steady: {value: 0.2, symbol: "k_0,min", title: {en: "Least residual ratio, steady load", zh: 静载荷残余预紧力系数下限}}
  long_grip: {value: 8, title: {en: "Grip from which a bolt counts as long, in diameters", zh: 按长螺栓计的最小夹紧长度（直径的倍数）}}
quantities:
  # Tightening goes by the tabled yield strength, and not by the nominal one.
  minimum_yield:
    refines: interface
    when: not given(yield_strength) and known(bolt_strengths.yield_strength(grade, diameter))
    formula: bolt_strengths.yield_strength(grade, diameter)

  stiffness_ratio:
    refines: interface
    when: mode != "loose"
    cases:
      - when: given(layers) and number_of_gaskets(clamped_parts) > 0 and not given(gasket)
        formula: gaskets.greatest("rubber")
        assumed: true
      - {formula: gaskets.greatest(gasket), assumed: true}
  tightened_relief:
    refines: interface
    formula: stiffness_ratio if given(stiffness_ratio) else gaskets.least(gasket)
  relief_ratio:
    refines: interface
    when: tightened and not given(stiffness_ratio)
    formula: gaskets.least(gasket)
    assumed: true
  gasket_residual:
    symbol: k_g
    title: {en: Residual preload ratio that the gasket needs, zh: 垫片所需的残余预紧力系数}
    source: ASME VIII-1 2-5
    when: sealed and gasketed
    formula: 8 * gasket_width * gasket_factor / gasket_diameter
  clamp_seals:
    type: boolean
    quiet: true
    title: {en: The seal needs clamping, zh: 密封依靠夹紧力}
    formula: sealed and gasket != "o_ring"
  tightened_residual:
    symbol: k′
    title: {en: Least residual preload ratio, zh: 残余预紧力系数下限}
    cases:
      - {when: given(residual_ratio), formula: entered(residual_ratio)}
      - {when: known(gasket_residual), formula: gasket_residual}
      - {when: clamp_seals, formula: least_residual_sealed}
      - formula: least_residual_varying if varying else least_residual_steady
  residual_ratio:
    cases:
      - {when: known(gasket_residual), formula: gasket_residual}
      - {when: tightened, formula: tightened_residual, assumed: true}
      - {when: clamp_seals, formula: residual_sealed, assumed: true}
      - {formula: residual_varying if varying else residual_steady, assumed: true}
  closing_preload:
    refines: interface
    source: Zhang 1-8
    formula: (1 - relief_ratio + residual_ratio) * bolt_axial_load
  load_need:
    refines: interface
    source: Our judgement
    when: loaded
    cases:
      - when: tightened
        formula: required_preload + thermal_loss
      - formula: (1 - tightened_relief) * bolt_axial_load + max(tightened_residual * bolt_axial_load, slip_clamp) + thermal_loss
  slip_clamp:
    refines: interface
    when: by_friction
    formula: slip_factor * shared_shear / (gripping_friction * interfaces)
    source: Zhang 1-4
  slip_governs:
    refines: interface
    when: by_friction
    formula: slip_clamp > tightened_residual * bolt_axial_load
  service_limit:
    refines: interface
    source: Our judgement
    formula: strength_share * minimum_yield * stress_area - added_load
  required_preload:
    refines: interface
    source: Zhang 1-4, 1-8
    when: mode != "loose" and in_tension
    cases:
      - {when: bolt_axial_load == 0, formula: slip_clamp}
      - {when: not by_friction, formula: (1 - relief_ratio + residual_ratio) * bolt_axial_load}
      - formula: (1 - relief_ratio) * bolt_axial_load + max(residual_ratio * bolt_axial_load, slip_clamp)

  lead_angle:
    unit: °
    symbol: ψ
    title: {en: Lead angle, zh: 螺纹升角}
    formula: atan(pitch / (pi * pitch_diameter))
    source: Zhang 1-1
  friction_angle:
    unit: °
    symbol: ρ′
    title: {en: Friction angle, zh: 当量摩擦角}
    formula: atan(thread_friction / cos(30))
    source: Zhang 1-1
  thread_lever:
    unit: mm
    symbol: r_G
    title: {en: Lever of the thread torque, zh: 螺纹力矩的力臂}
    formula: pitch_diameter / 2 * tan(lead_angle + friction_angle)
    source: Zhang 1-1
  head_lever:
    unit: mm
    symbol: r_K
    title: {en: Lever of the head torque, zh: 支承面力矩的力臂}
    source: Zhang 1-2
    formula: head_friction * (bearing_diameter ** 3 - hole_diameter ** 3) / (3 * (bearing_diameter ** 2 - hole_diameter ** 2))
  torque_lever:
    refines: interface
    source: Zhang 1-2
    formula: nut_factor * diameter if given(nut_factor) else thread_lever + head_lever
  preload:
    refines: interface
    when: mode != "loose" and not given(tightening_torque)
    formula: required_preload
  thread_torque:
    refines: interface
    source: Zhang 1-1
    when: not tensioned
    formula: preload * thread_lever / 1000
  head_torque:
    unit: N·m
    symbol: T_2
    title: {en: Head torque, zh: 支承面摩擦力矩}
    source: Zhang 1-2
    when: not tensioned
    formula: preload * head_lever / 1000
  tightening_torque:
    refines: interface
    when: mode != "loose" and not given(nut_factor) and not tensioned
    formula: thread_torque + head_torque
    source: Zhang 1-2

  bolt_stress:
    refines: interface
    when: mode != "loose"
    formula: 1.3 * total_bolt_load / minor_area
    source: Zhang 1-8
  material_factor:
    symbol: k_m
    title: {en: Material factor, zh: 材料系数}
    cases:
      - {when: given(grade), formula: alloy_factor if bolt_grades.steel(grade) == "alloy" else 1}
      - {formula: alloy_factor, assumed: true}
  # It is total_bolt_load, worked out apart: other methods' windows rest on the safety factor, and their bolt load on the window.
  sizing_load:
    unit: N
    symbol: F_0
    quiet: true
    title: {en: Total bolt load, zh: 螺栓总拉力}
    source: Zhang 1-6
    cases:
      - {when: not tightened, formula: required_preload + stiffness_ratio * bolt_axial_load}
      - formula: max(stated_preload + stiffness_ratio * bolt_axial_load, bolt_axial_load)
  safety_factor:
    refines: interface
    source: Handbook practice
    when: mode != "loose" and not given(allowable_stress)
    cases:
      - {when: preload_control == "controlled", formula: controlled_safety, assumed: true}
      - formula: 2200 * material_factor / (900 - (70000 - min(sizing_load, 70000)) ** 2 / 10 ** 7)
        empirical: true
        source: Zhang 1-6
  required_minor_diameter:
    unit: mm
    symbol: d_1req
    report: true
    title: {en: Required minor diameter, zh: 所需螺纹小径}
    source: Zhang 1-8
    when: in_tension and not (preload_is_the_excess and required_bolt_load == 0)
    cases:
      - when: preload_is_the_excess
        formula: sqrt(4 * 1.3 * required_bolt_load / (pi * required_allowable))
      - formula: sqrt(4 * (1 if mode == "loose" else 1.3) * total_bolt_load / (pi * allowable_stress))
  shear_capacity:
    unit: N
    symbol: V_max
    report: true
    title: {en: Greatest shear that friction can carry, zh: 摩擦可传递的最大横向力}
    source: Zhang 1-4
    when: by_friction
    formula: >
      max(0, count * ((allowable_stress * minor_area / 1.3 - bolt_axial_load) * gripping_friction * interfaces / slip_factor
                      - (1000 * abs(total_torque) / sum_r if total_torque != 0 else 0)))

  # Torque tables tighten well past this method's allowable stress, and that is sound practice.
  required_bolt_load:
    unit: N
    symbol: F_0req
    title: {en: Total bolt load at the required preload, zh: 按所需预紧力的总拉力}
    source: Our judgement
    when: tightened
    formula: required_preload + relief_ratio * bolt_axial_load
  required_stress:
    unit: MPa
    symbol: σ_req
    title: {en: Stress at the required preload, zh: 按所需预紧力的计算应力}
    source: Zhang 1-8
    formula: 1.3 * required_bolt_load / minor_area
  required_allowable:
    unit: MPa
    symbol: "[σ]_req"
    title: {en: Allowable stress at the required preload, zh: 按所需预紧力的许用应力}
    source: Zhang 1-6
    cases:
      - when: given(allowable_stress) or given(safety_factor) or preload_control == "controlled"
        formula: allowable_stress
      - formula: yield_strength * (900 - (70000 - min(required_bolt_load, 70000)) ** 2 / 10 ** 7) / (2200 * material_factor)
        empirical: true
  preload_is_the_excess:
    type: boolean
    quiet: true
    title: {en: Only the given preload exceeds the allowable stress, zh: 仅因给定预紧力而超过许用应力}
    formula: tightened and known(permissible_preload) and bolt_stress > allowable_stress and required_stress <= required_allowable
  # A given preload passes if it meets the textbook's allowable, or if the required preload does and the bolt does not yield.
  # The bolt is judged by the better of the two, so that its utilisation has no step where one takes over.
  required_use:
    quiet: true
    title: {en: Utilisation at the required preload, zh: 按所需预紧力的利用率}
    source: By definition
    formula: required_stress / required_allowable
  yield_use:
    quiet: true
    title: {en: Total bolt load over the yield load, zh: 螺栓总拉力与屈服载荷之比}
    source: By definition
    formula: total_bolt_load / (minimum_yield * stress_area)
  judged_at_need:
    type: boolean
    quiet: true
    title: {en: Strength is judged at the required preload, zh: 强度按所需预紧力校核}
    formula: >
      tightened and known(permissible_preload) and preload <= permissible_preload
      and max(required_use, yield_use) < bolt_stress / allowable_stress
  stripping_load:
    refines: interface
    when: tightened
    formula: "min(total_bolt_load, required_bolt_load)"

  # A long steel bolt is soft beside the steel that it clamps, so the low end of the textbooks' range is the true one.
  fatigue_share:
    symbol: C_a
    title: {en: Stiffness ratio in fatigue, zh: 疲劳计算用的相对刚度}
    cases:
      - when: >
          not given(stiffness_ratio) and mode == "preloaded" and grip_stated and not gasketed and grip_length >= long_grip * diameter
          and known(least_modulus(clamped_parts)) and least_modulus(clamped_parts) >= 0.9 * bolt_modulus
        formula: gaskets.least(gasket)
        assumed: true
      - formula: stiffness_ratio
  stress_amplitude:
    refines: interface
    source: Zhang 1-9
    when: varying
    formula: fatigue_share * 2 * (bolt_axial_load - bolt_axial_load_min) / (pi * minor_diameter ** 2)

constraints:
  - field: preload_control
    when: given(tightening_method) and tightening_method == "impact_wrench"
    require: preload_control == "uncontrolled"
    message: {en: An impact wrench does not control the preload., zh: 冲击扳手不能控制预紧力。}

rules:
  bolt.strength:
    refines: interface
    cases:
      - when: preload_is_the_excess and preload > permissible_preload
        require: preload <= permissible_preload
        at: [preload, tightening_torque]
        message: {en: "Preload {{ value }} is over the {{ limit }} that this bolt stands in tightening.", zh: "预紧力 {{ value }} 超过该螺栓拧紧时可承受的 {{ limit }}。"}
        fix: {en: "Tighten less, or use a stronger bolt.", zh: 减小拧紧力矩，或选用更强的螺栓。}
      - when: judged_at_need and yield_use > required_use
        require: total_bolt_load <= minimum_yield * stress_area
        at: [preload, tightening_torque]
        message: {en: "The total load {{ value }} would yield the bolt, which stands {{ limit }}.", zh: "总拉力 {{ value }} 超过螺栓的屈服载荷 {{ limit }}。"}
        fix: {en: "Tighten less, or use a stronger bolt.", zh: 减小拧紧力矩，或选用更强的螺栓。}
      - when: judged_at_need
        require: required_stress <= required_allowable
        message:
          en: "Even at the least preload that the loads need, bolt stress {{ value }} is over the allowable {{ limit }}."
          zh: "即使按载荷所需的最小预紧力计算，螺栓应力 {{ value }} 也超过许用值 {{ limit }}。"
      - when: mode != "loose" and not given(preload_control) and preload_control == "uncontrolled"
        require: bolt_stress <= allowable_stress
        fix:
          en: Use more, larger or stronger bolts. If a torque wrench is used, say so with preload_control.
          zh: 增加、加大螺栓或提高等级。若使用扭矩扳手，请在“预紧力控制”中注明。
      - require: bolt_stress <= allowable_stress
    examples:
      pass:
        - {thread: M14, grade: 4.6, count: 1, mode: loose, axial_load: 15 kN, safety_factor: 1.5}
        - {thread: M12, grade: 8.8, count: 4, axial_load: 20000, tightening_torque: 80}
      fail:
        - {thread: M12, grade: 4.6, count: 1, mode: loose, axial_load: 15 kN, safety_factor: 1.5}
        - {thread: M12, grade: 8.8, count: 4, axial_load: 20000, tightening_torque: 140}

  bolt.separation:
    refines: interface
    require: preload >= closing_preload + thermal_loss
    examples:
      pass: [{thread: M12, count: 1, preload: 10000, axial_load: 10000, load_type: static}]
      fail: [{thread: M12, count: 1, preload: 9900, axial_load: 10000, load_type: static}]

  bolt.fatigue:
    refines: interface
    require: stress_amplitude <= allowable_amplitude
    examples:
      pass: [{thread: M14, grade: 6.8, count: 1, axial_load: 0~7359, gasket: leather, preload_control: controlled}]
      fail: [{thread: M14, grade: 6.8, count: 1, axial_load: 0~7359, gasket: copper_asbestos, preload_control: controlled}]

  bolt.stripping:
    refines: interface
    when: not inserted
    cases:
      # As with the bolt's strength, the full factor goes with the load that the joint needs. A given preload must not strip it either.
      - when: tightened
        require:
          - nut_thread_stress <= 0.577 * tapped_strength / safety
          - bolt_thread_stress <= 0.577 * yield_strength / safety
          - 2 * total_bolt_load / (pi * diameter * engagement) <= tapped_shear_strength / tightening_safety
          - 2 * total_bolt_load / (pi * root_diameter * engagement) <= 0.6 * tensile_strength / tightening_safety
    examples:
      pass: [{thread: M10, grade: 8.8, count: 1, axial_load: 6000, tapped_material: Q235, engagement: 10}]
      fail:
        - {thread: M10, grade: 8.8, count: 1, axial_load: 7000, tapped_material: Q235, engagement: 10}
        - {thread: M12, grade: 8.8, count: 1, axial_load: 100, tapped_material: Q235, engagement: 9, tightening_torque: 80}

  bolt.derated:
    refines: interface
    when: not shears_when_hot
    cases:
      - when: in_tension and not tightened and (mode == "loose" or not window_empty or bolt_stress > strength_share * allowable_stress)
        require: bolt_stress <= strength_share * allowable_stress
        message: &stress
          en: "Bolt stress {{ value }} is over the {{ limit }} that is left with {{ strength_share|percent }} of the tabled strength."
          zh: "螺栓应力 {{ value }} 超过按表列强度的 {{ strength_share|percent }} 折减后的许用值 {{ limit }}。"
        fix: &larger {en: "Use more, larger or stronger bolts.", zh: 增加螺栓数量、加大规格或提高性能等级。}
      # A given preload is judged against the limits of tightening, so the stress is taken at no more than the required one.
      # It is told from where it is the nearer limit, so that the utilisation has no step.
      - when: >
          tightened and bolt_stress > strength_share * allowable_stress
          and (required_use > strength_share
               or (required_use * service_limit > strength_share * applied_preload and applied_preload <= tightening_limit))
        require: required_stress <= strength_share * required_allowable
        message: *stress
        fix: *larger

  bolt.shear-relief:
    refines: interface
    require: slip_clamp <= bolt_axial_load * residual_ratio

  bolt.preload-high:
    part: torque
    severity: warning
    when: >
      tightened and in_tension and not failed("bolt.strength") and not failed("bolt.overtightened")
      and not (has_window and preload <= torque_rounding * preload_target)
    require: bolt_stress <= allowable_stress
    at: [preload, tightening_torque]
    title: {en: The given preload is within the allowable stress, zh: 给定预紧力未超过许用应力}
    message:
      en: "The given preload raises the stress to {{ value }}, over this method's {{ limit }}. Strength was judged at the required preload
        of {{ required_preload }}."
      zh: "给定的预紧力使应力达到 {{ value }}，超过本方法的许用值 {{ limit }}。强度已按所需预紧力 {{ required_preload }} 校核。"
    why: {en: "Torque tables use most of the yield strength, which this method does not model.", zh: 常用扭矩表会用到屈服强度的大部分，本方法不适用于这种情况。}
    fix:
      en: "Tighten {% if has_window %}to {{
        preload_target if tensioned else torque_target }}{% else %}less{% endif %}, or check the joint with method as_built."
      zh: "{% if has_window %}按 {{ preload_target if tensioned else torque_target }} 拧紧{% else %}减小拧紧力矩{% endif %}，或改用实装法（as_built）校核。"
    source: Handbook practice
    examples:
      pass: [{thread: M12, grade: 8.8, count: 4, axial_load: 20000, preload: 14 kN, member_material: ADC12}]
      fail: [{thread: M12, grade: 8.8, count: 4, axial_load: 20000, tightening_torque: 95}]
