# The tightening window: the least preload that the joint needs, the greatest that its parts stand, and the torque to apply.
# The methods give their own need and service limit. One window serves all the load cases of a joint.
kind: bolted
subject: tightening
part: tightening
parameters:
  target_share:
    value: 0.9
    symbol: k_t
    title: {en: Target over the greatest preload, zh: 目标预紧力与最大预紧力之比}
  gasket_target_share:
    value: 0.5
    symbol: k_tG
    title: {en: "Target over the yield load, with a gasket", zh: 有垫片时目标预紧力与屈服载荷之比}
  target_margin:
    value: 1.1
    symbol: k_min
    title: {en: Target over the least preload, zh: 目标预紧力与最小预紧力之比}
  usual_tightening_factor:
    value: 2
    symbol: α_A
    title: {en: Tightening factor where no method is named, zh: 未注明拧紧方法时的拧紧系数}
  wrench_tolerance:
    value: 0.05
    symbol: t_T
    title: {en: Tolerance on the torque to apply, zh: 拧紧力矩的公差}
  torque_rounding:
    value: 1.02
    symbol: k_r
    title: {en: Allowance for rounding in torque tables, zh: 扭矩表圆整的容许量}
quantities:
  threaded:
    type: boolean
    quiet: true
    title: {en: It is no rivet, zh: 不是铆钉}
    formula: not (mode == "fitted" and given(shank_diameter) and not given(thread) and not given(diameter))
  takes_torque:
    type: boolean
    quiet: true
    title: {en: The bolt is tightened, zh: 螺栓需要拧紧}
    formula: mode != "loose" and threaded
  service_load:
    unit: N
    symbol: F
    quiet: true
    title: {en: Working load on the worst bolt, zh: 单个螺栓最大工作拉力}
    formula: bolt_axial_load if loaded else 0
  added_load:
    unit: N
    symbol: Δ
    title: {en: Bolt load added in service, zh: 工作时螺栓增加的拉力}
    source: Shigley 8-11
    formula: (stiffness_ratio * service_load if service_load > 0 else 0) + thermal_gain
  tightened_relief:
    symbol: C′
    quiet: true
    title: {en: Stiffness ratio for loss of clamping, zh: 计算夹紧力损失用的相对刚度}
    formula: relief_ratio

  # What the joint needs
  load_need:
    unit: N
    symbol: F′_L
    title: {en: Preload that the loads need, zh: 工作载荷所需预紧力}
    when: not loaded
    formula: 0
  scatter:
    symbol: s_A
    title: {en: Nominal preload over that of the weakest bolt, zh: 名义预紧力与最小预紧力之比}
    source: Our judgement
    cases:
      - when: given(tightening_method)
        formula: (1 + vdi_tightening.factor(tightening_method)) / 2
      - formula: (1 + usual_tightening_factor) / 2
        assumed: true
  bare_need:
    unit: N
    symbol: F_b
    title: {en: Preload needed with no safety factor, zh: 不计安全系数的所需预紧力}
    source: Our judgement
    when: not includes_scatter and takes_torque
    formula: >
      max(((1 - tightened_relief) * bolt_axial_load + slip_clamp / slip_factor + thermal_loss) if loaded else 0,
          gasket_need if gasket_sized else 0)
  scatter_need:
    unit: N
    symbol: F′_s
    title: {en: Preload at which the weakest bolt still holds, zh: 计入拧紧分散性的所需预紧力}
    source: Our judgement
    formula: scatter * bare_need if critical and not includes_scatter else 0
  preload_least:
    unit: N
    symbol: F′_min
    report: true
    title: {en: Least preload, zh: 最小预紧力}
    when: takes_torque
    formula: >
      greatest_of_cases(max(load_need, gasket_need if gasket_bounds else 0,
                            face_preload if face_must_close else 0, scatter_need, permissible_preload if to_yield else 0))

  # What its parts stand
  tightening_limit:
    unit: N
    symbol: F′_T
    title: {en: Preload that the bolt stands in tightening, zh: 螺栓拧紧时可承受的预紧力}
    source: Our judgement
    formula: head_share * permissible_preload if head_share < 1 else permissible_preload
  service_limit:
    unit: N
    symbol: F′_S
    title: {en: Preload that the bolt stands in service, zh: 螺栓工作时可承受的预紧力}
    unknown: {en: The method gives no such limit., zh: 该方法不含此项限值。}
  combined_limit:
    unit: N
    symbol: F′_C
    title: {en: Preload that the shank stands beside its shear, zh: 螺杆受剪时可承受的预紧力}
    source: von Mises
    when: not margins_cover_shear and in_bearing
    formula: stress_area * sqrt(max(0, minimum_yield ** 2 - 3 * shear_stress ** 2)) - added_load
  window_rated:
    type: boolean
    quiet: true
    title: {en: The limits of tightening can be worked out, zh: 可以计算拧紧限值}
    cases:
      - when: failed("joint.implausible")
        unknown: {en: A typed strength is implausible., zh: 填写的强度值不合理。}
      - formula: checkable if loaded else fastener_rated
  preload_greatest:
    unit: N
    symbol: F′_max
    report: true
    title: {en: Greatest preload, zh: 最大预紧力}
    when: takes_torque and window_rated and preload_least >= 0
    formula: >
      least_of_cases(min(tightening_limit, service_limit,
                         combined_limit if not margins_cover_shear and in_bearing else tightening_limit,
                         parts_preload if seats_named or has_inner_part else tightening_limit,
                         thread_limit if thread_bounds else tightening_limit,
                         gasket_limit if gasket_bounds and known(gasket_stress_max) else tightening_limit,
                         face_limit if has_face else tightening_limit))
  least_set_by:
    type: text
    quiet: true
    title: {en: What sets the least preload, zh: 决定最小预紧力的因素}
    choices:
      nothing: {en: no load needs a preload, zh: 载荷不要求预紧}
      gasket: {en: seating the gasket, zh: 压紧垫片}
      face: {en: keeping the face closed, zh: 接合面不张开}
      scatter: {en: scatter on a critical joint, zh: 重要连接的拧紧分散性}
      yield: {en: tightening to yield, zh: 屈服点法拧紧}
      slip: {en: preventing slip, zh: 防止滑移}
      opening: {en: keeping the joint closed, zh: 连接不分离}
    cases:
      - {when: preload_least == 0, formula: '"nothing"'}
      - {when: to_yield and permissible_preload == preload_least, formula: '"yield"'}
      - {when: "greatest_of_cases(gasket_bounds and gasket_need == preload_least)", formula: '"gasket"'}
      - {when: "greatest_of_cases(face_must_close and face_preload == preload_least)", formula: '"face"'}
      - {when: "greatest_of_cases(scatter_need == preload_least)", formula: '"scatter"'}
      - {when: "greatest_of_cases(load_need == preload_least and slip_governs)", formula: '"slip"'}
      - formula: '"opening"'
  slip_governs:
    type: boolean
    quiet: true
    title: {en: Slip needs more preload than opening does, zh: 防滑所需预紧力大于防分离所需}
    when: not by_friction
    formula: "false"
  greatest_set_by:
    type: text
    quiet: true
    title: {en: What sets the greatest preload, zh: 决定最大预紧力的因素}
    choices:
      tightening: {en: the bolt in tightening, zh: 螺栓拧紧强度}
      service: {en: the bolt in service, zh: 螺栓工作强度}
      seat: {en: pressure under the head or nut, zh: 支承面压力}
      layer: {en: pressure on an inner part, zh: 中间层压力}
      thread: {en: stripping of the tapped thread, zh: 螺纹孔脱扣}
      gasket: {en: crushing the gasket, zh: 垫片压溃}
      face: {en: pressure on the joint face, zh: 接合面压力}
    cases:
      - {when: "greatest_of_cases(tightening_limit == preload_greatest)", formula: '"tightening"'}
      - {when: "greatest_of_cases(known(seat_strength) and seat_preload == preload_greatest)", formula: '"seat"'}
      - {when: "greatest_of_cases(has_inner_part and layer_preload == preload_greatest)", formula: '"layer"'}
      - {when: "greatest_of_cases(thread_bounds and thread_limit == preload_greatest)", formula: '"thread"'}
      - when: "greatest_of_cases(gasket_bounds and known(gasket_stress_max) and gasket_limit == preload_greatest)"
        formula: '"gasket"'
      - {when: "greatest_of_cases(has_face and face_limit == preload_greatest)", formula: '"face"'}
      - formula: '"service"'

  # The target
  has_window:
    type: boolean
    quiet: true
    title: {en: Some preload suits the joint, zh: 存在合适的预紧力}
    formula: known(preload_greatest) and preload_least <= preload_greatest
  window_empty:
    type: boolean
    quiet: true
    title: {en: No preload suits the joint, zh: 没有合适的预紧力}
    formula: known(preload_greatest) and not has_window
  usual_target:
    unit: N
    symbol: F′_u
    title: {en: Usual preload, zh: 常规预紧力}
    source: Our judgement
    when: has_window
    cases:
      - when: gasketed
        formula: min(target_share * preload_greatest, gasket_target_share * minimum_yield * stress_area)
      - formula: target_share * preload_greatest
  preload_target:
    unit: N
    symbol: F′_t
    report: true
    title: {en: Target preload, zh: 目标预紧力}
    source: Our judgement
    when: has_window
    cases:
      - when: usual_target >= min(target_margin * preload_least, (preload_least + preload_greatest) / 2)
        formula: usual_target
      - formula: min(target_margin * preload_least, (preload_least + preload_greatest) / 2)
  torque_least:
    part: torque
    unit: N·m
    symbol: T_Amin
    report: true
    title: {en: Least tightening torque, zh: 最小拧紧力矩}
    source: By definition
    when: set_by_torque
    formula: preload_least * torque_lever / 1000
  torque_greatest:
    part: torque
    unit: N·m
    symbol: T_Amax
    report: true
    title: {en: Greatest tightening torque, zh: 最大拧紧力矩}
    source: By definition
    when: set_by_torque
    formula: preload_greatest * torque_lever / 1000
  torque_target:
    part: torque
    unit: N·m
    symbol: T_At
    report: true
    title: {en: Target torque, zh: 目标拧紧力矩}
    source: By definition
    when: set_by_torque
    formula: preload_target * torque_lever / 1000
  running_torque:
    unit: N·m
    symbol: T_R
    title: {en: Torque that turns a lock nut before it seats, zh: 锁紧螺母贴合前的空转力矩}
    source: Our judgement
    empirical: true
    when: lock_nut and has_nut
    formula: 0.002 * diameter ** 3
  torque_to_apply:
    unit: N·m
    symbol: T_A
    quiet: true
    title: {en: Torque to apply, zh: 应施加的拧紧力矩}
    source: By definition
    when: takes_torque and set_by_torque
    cases:
      - when: tightened and strength_failed()
        unknown: {en: The joint is too weak as the bill tightens it., zh: 按清单给定的力矩或预紧力拧紧时，连接强度不合格。}
      - formula: torque_setting
  torque_setting:
    unit: N·m
    symbol: T_S
    quiet: true
    title: {en: Torque of the bill or of the target, zh: 清单给定或按目标值确定的拧紧力矩}
    source: By definition
    when: takes_torque and set_by_torque
    cases:
      - when: given(tightening_torque)
        formula: entered(tightening_torque)
      - when: given(preload)
        formula: wrench_setting(entered(preload) * torque_lever / 1000, torque_least, torque_greatest)
      - when: failed("bolt.running-torque")
        unknown:
          en: The lock nut takes about as much to turn as the parts stand, so tighten only until they are snug.
          zh: 锁紧螺母的空转力矩与零件可承受的力矩相当，只拧到零件贴紧为止。
      - formula: wrench_setting(torque_target, torque_least, torque_greatest)
  torque_tolerance:
    unit: N·m
    symbol: ±T_A
    quiet: true
    title: {en: Tolerance on the torque, zh: 拧紧力矩公差}
    formula: setting_tolerance(torque_setting, torque_least, torque_greatest, wrench_tolerance)
  tensioner_load:
    unit: N
    symbol: F_T
    quiet: true
    title: {en: Load to apply with the tensioner, zh: 液压拉伸器应施加的拉力}
    when: takes_torque and tensioned
    formula: entered(preload) if given(preload) else preload_setting(preload_target, preload_least, preload_greatest)

  # The preload at which the parts are judged. Method gb, with none given, takes the target.
  at_target:
    type: boolean
    quiet: true
    title: {en: The bolt is judged at the least preload that it needs, zh: 螺栓按所需的最小预紧力校核}
    formula: works_from_need and not tightened
  parts_at_target:
    type: boolean
    quiet: true
    title: {en: The parts are judged at the target, zh: 被连接件按目标预紧力校核}
    formula: (works_from_need or applies_target) and not tightened
  applied_preload:
    unit: N
    symbol: F_a
    title: {en: Applied preload, zh: 实际预紧力}
    cases:
      - when: at_target and has_window
        formula: preload_target
      - when: at_target and known(preload_greatest)
        formula: preload_least
      - formula: preload
  reached_preload:
    unit: N
    symbol: F_a
    quiet: true
    title: {en: Applied preload, zh: 实际预紧力}
    formula: preload_greatest if at_target and window_empty else applied_preload

rules:
  bolt.tightening-window:
    severity: error
    strength: true
    # At the target a part is always used to the same share. What it has in hand shows in how far the window is from closing.
    # All the load cases share one window, which counts in the case that needs the most preload.
    reserve: not (applies_target and tightened) and load_need >= greatest_of_cases(load_need)
    # Where every rule is judged at the bill's own preload, those rules say whether it suits the joint. One that may slip is
    # short by what its shanks lack, however far friction is from holding. Its lighter cases share the window, and are not blamed.
    when: >
      takes_torque and not parts_list
      and not (applies_target and window_empty and (tightened or greatest_of_cases(1 if failed("bolt.slipped-bearing") else 0) > 0))
    follows: [bolt.slip, bolt.separation, bolt.strength, bolt.surface-pressure, bolt.layer-pressure]
    require: preload_least <= preload_greatest
    at: [thread, flange_standard]
    title: {en: Some tightening torque suits the joint, zh: 存在合适的拧紧力矩}
    message:
      en: "No torque suits: the preload must be at least {{ value }} for {{ least_set_by }}, and {% if limit > 0 %}at most {{ limit }}{%
        else %}none is left{% endif %} for {{ greatest_set_by }}."
      zh: "没有合适的拧紧力矩：按{{ least_set_by }}，预紧力至少为 {{ value }}；按{{ greatest_set_by }}，{% if limit > 0 %}至多为 {{ limit }}{% else %}已无余量可供预紧{% endif %}。"
    why: {en: One torque must both hold the joint together and spare its weakest part., zh: 同一个拧紧力矩既要保证连接可靠，又不能损坏最薄弱的零件。}
    fix:
      en: >-
        {% if greatest_set_by == "seat" %}Put washers under head and nut, or use more bolts.
        {% elif greatest_set_by == "layer" %}Put a metal sleeve through the soft part, or use more bolts.
        {% elif greatest_set_by == "thread" %}Engage more thread, use a thread insert, or use more bolts.
        {% elif greatest_set_by == "gasket" %}Use a gasket that stands more, and give its gasket_stress_max.
        {% elif greatest_set_by == "face" %}Enlarge the face.
        {% else %}Use more, larger or stronger bolts.{% endif %}
      zh: >-
        {% if greatest_set_by == "seat" %}在螺栓头和螺母下加垫圈，或增加螺栓数量。
        {% elif greatest_set_by == "layer" %}在软零件中加金属衬套，或增加螺栓数量。
        {% elif greatest_set_by == "thread" %}加大旋合长度、使用螺纹护套，或增加螺栓数量。
        {% elif greatest_set_by == "gasket" %}改用更耐压的垫片，并填写其最大许用应力。
        {% elif greatest_set_by == "face" %}加大接合面。
        {% else %}增加螺栓数量、加大规格或提高性能等级。{% endif %}
    source: VDI 2230 R5 to R10; jointcheck
    examples:
      pass: [{thread: M12, grade: 8.8, count: 4, axial_load: 20 kN}]
      fail: [{thread: M10, grade: 12.9, count: 1, axial_load: 13 kN, member_material: ADC12}]
      unchecked: [{thread: M12, count: 4, axial_load: 20 kN, allowable_stress: 160}]

  bolt.tightening-scatter:
    severity: warning
    when: not includes_scatter and has_window and bare_need > 0
    follows: [bolt.slip, bolt.separation, bolt.gasket-seating]
    require: applied_preload / scatter >= bare_need
    at: [tightening_method, preload, tightening_torque, thread, flange_standard]
    title: {en: The least tightened bolt still holds, zh: 预紧力最小的螺栓仍然可靠}
    message:
      en: "Tightening scatters: the weakest bolt may get only {{ value }}, and needs {{ limit }}."
      zh: "拧紧有分散性：最松的螺栓可能只有 {{ value }} 的预紧力，而需要 {{ limit }}。"
    why: {en: "Friction differs from bolt to bolt, so one torque gives a range of preloads.", zh: 各螺栓的摩擦系数不同，同一力矩产生的预紧力有高有低。}
    fix: {en: "Tighten more exactly and name the tightening_method, or use more or larger bolts.", zh: 采用更精确的拧紧方法并在“拧紧方法”中注明，或增加、加大螺栓。}
    source: VDI 2230 R1; jointcheck
    examples:
      pass: [{thread: M12, grade: 8.8, count: 1, axial_load: 10 kN, preload: 12 kN}]
      fail: [{thread: M12, grade: 8.8, count: 1, axial_load: 10 kN, preload: 11.9 kN}]

  bolt.running-torque:
    part: torque
    severity: warning
    when: takes_torque and set_by_torque and lock_nut and has_nut and not tightened and has_window
    require: torque_target >= 2 * running_torque
    at: [locking, layers]
    title: {en: A torque can set the preload through the lock nut, zh: 锁紧螺母不妨碍用力矩控制预紧力}
    message:
      en: "No torque is given: {{ greatest_set_by }} allows about as little as the lock nut takes to turn."
      zh: "未给出拧紧力矩：受{{ greatest_set_by }}限制，允许的力矩与锁紧螺母的空转力矩相当。"
    why: {en: "A wrench would click before the parts are clamped, or after they are crushed.", zh: 扳手可能在零件尚未夹紧时就到达设定值，也可能在零件压溃之后。}
    fix: {en: "Tighten only until the parts are snug, or clamp metal to metal through a sleeve.", zh: 只拧到零件贴紧为止，或加金属套管使金属面直接夹紧。}
    source: Our judgement
    examples:
      fail: [{thread: DIN 7991 M6x30, grade: A2-70, count: 1, shear_load: 10, locking: nyloc, layers: 15 mm PE-UHMW; 4 mm 304}]
      pass: [{thread: M6x30, grade: A2-70, count: 1, shear_load: 10, locking: nyloc, layers: 15 mm 304; 4 mm 304}]

  bolt.overtightened:
    part: torque
    severity: warning
    when: tightened and known(preload_greatest) and not failed("bolt.strength")
    follows: [bolt.surface-pressure, bolt.layer-pressure, bolt.stripping, bolt.gasket-crush]
    require: preload <= torque_rounding * preload_greatest
    at: [tightening_torque, preload]
    title: {en: The given preload is within the window, zh: 给定预紧力不超过上限}
    message:
      en: "The preload of {{ value }} is {% if preload_greatest > 0 %}over the {{ preload_greatest }} set by{% else %}too high, since the load
        alone leaves none for{% endif %} {{ greatest_set_by }}."
      zh: "预紧力 {{ value }} {% if preload_greatest > 0 %}超过由{{ greatest_set_by }}决定的上限 {{ preload_greatest }}{% else %}过高：仅工作载荷就已达到{{
        greatest_set_by }}的限值{% endif %}。"
    why: {en: "Past the upper end of the window, some part has less than its usual margin.", zh: 超过上限后，某个零件的安全裕度将低于常规要求。}
    fix:
      en: "{% if has_window %}Tighten to {{ preload_target if tensioned else torque_target }}, and at most {{
        preload_greatest if tensioned else torque_greatest }}.{% else %}No torque suits this joint; mend
        that first.{% endif %}"
      zh: "{% if has_window %}按 {{ preload_target if tensioned else torque_target }} 拧紧，至多 {{
        preload_greatest if tensioned else torque_greatest }}。{% else %}该连接没有合适的拧紧力矩，请先解决此问题。{% endif %}"
    source: jointcheck
    examples:
      pass: [{thread: M10, grade: 8.8, count: 1, axial_load: 1 kN, member_material: ADC12, preload: 15.9 kN}]
      fail: [{thread: M10, grade: 8.8, count: 1, axial_load: 1 kN, member_material: ADC12, preload: 16.1 kN}]
