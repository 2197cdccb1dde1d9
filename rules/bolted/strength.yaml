# The rules on strength, slip, opening and fatigue that every method shares, with their words and the conditions under which
# they apply. Each method supplies its own requirement through methods/interface.yaml, so that a rule has one name under all
# of them.
kind: bolted
subject: strength
parameters:
  hottest: {value: 300, unit: °C, title: {en: Highest temperature for tabled strengths, zh: 表列强度适用的最高温度}}
  widest_hole: {value: 1.22, title: {en: "Widest normal hole, in diameters", zh: 标准孔的最大直径（螺栓直径的倍数）}}
  utilised_yield: {value: 0.9, symbol: ν, title: {en: Share of yield used in tightening, zh: 拧紧时的屈服利用率}}
  fatigue_safety: {value: 1.2, symbol: S_D, title: {en: Least safety in fatigue, zh: 最小疲劳安全系数}}
  plain_thread_share:
    value: 0.8
    symbol: k_A
    title: {en: "Share of the endurance limit in a soft, stainless or hot-dipped bolt", zh: 低强度、不锈钢或热浸镀锌螺栓的疲劳极限系数}
  high_strength:
    value: 700
    unit: MPa
    title: {en: Least tensile strength for the full endurance limit, zh: 疲劳极限不予折减的最小抗拉强度}
quantities:
  tightened:
    type: boolean
    quiet: true
    title: {en: A preload is given, zh: 已给出预紧力}
    formula: given(preload) or given(tightening_torque)
  # A bill that gives a torque beside the word hydraulic means a hydraulic wrench.
  tensioned:
    type: boolean
    quiet: true
    title: {en: The bolt is stretched and not turned, zh: 螺栓靠拉伸而非扭转预紧}
    formula: given(tightening_method) and tightening_method == "hydraulic" and not given(tightening_torque)
  set_by_torque:
    type: boolean
    quiet: true
    title: {en: A torque sets the preload, zh: 预紧力由拧紧力矩控制}
    formula: not tensioned and not to_yield
  preload_control:
    cases:
      - when: given(tightening_method)
        formula: '"uncontrolled" if tightening_method == "impact_wrench" else "controlled"'
      - {formula: '"controlled" if not at_target else "uncontrolled"', assumed: true}
  checkable:
    type: boolean
    quiet: true
    title: {en: The loads can be used, zh: 载荷可用于计算}
    cases:
      - when: not loaded and given(bolt_circle)
        unknown: &no_load {en: No load is given., zh: 未给出载荷。}
        needs: [axial_load, shear_load, torque, pressure]
      - when: not loaded
        unknown: *no_load
        needs: [axial_load, shear_load]
      - when: mode == "loose" and (shear_force > 0 or total_torque != 0)
        unknown: {en: A loose bolt carries no shear or torque., zh: 松连接不能承受横向载荷或转矩。}
        needs: [mode]
      - when: mode == "loose" and sealed
        unknown: {en: A loose bolt seals no pressure., zh: 松连接不能用于密封。}
        needs: [mode]
      - when: mode == "loose" and (axial_load < 0 or (given(axial_load_min) and axial_load_min < 0))
        unknown: {en: A loose bolt carries no compression. A hanging load is tension and is typed as positive., zh: 松连接不能承受压力。悬挂载荷为拉力，应填正值。}
      - when: too_hot
        unknown: {en: The tabled strengths do not hold at this temperature., zh: 表列强度不适用于该温度。}
        needs: [yield_strength]
      - when: not takes_eccentricity and given(load_eccentricity) and load_eccentricity != 0
        unknown:
          en: Only method vdi2230 uses a load eccentricity. Under another, give the web_distance in its place.
          zh: 只有 VDI 2230 方法能计入载荷偏心距；其他方法请改填“螺栓至腹板距离”（web_distance）。
        needs: [method]
      - when: not keeps_clamp_load and given(min_clamp_load) and min_clamp_load > 0
        unknown: {en: Only methods as_built and vdi2230 use a least clamp load., zh: 只有实装法和 VDI 2230 方法能计入最小夹紧力。}
        needs: [method]
      - formula: fastener_rated and parts_rated and bolt_axial_load >= 0 and bolt_shear_load >= 0
  in_tension:
    type: boolean
    quiet: true
    title: {en: The bolt is checked in tension, zh: 校核螺栓拉伸强度}
    formula: >
      checkable and (mode != "fitted" or (bolt_axial_load > 0 and threaded) or tightened or bolt_shear_load == 0)
      if known(checkable) else checkable
  by_friction:
    type: boolean
    quiet: true
    title: {en: Friction carries the shear, zh: 靠摩擦传递横向载荷}
    formula: (shear_force > 0 or total_torque != 0) and mode == "preloaded"

  rubbing_finish:
    type: text
    quiet: true
    title: {en: Finish that the lubricant lies on, zh: 被润滑的表面}
    cases:
      - {when: stainless, formula: '"stainless"'}
      - {when: given(coating) and coating == "hot_dip", formula: '"hot_dip"'}
      - formula: '"steel"'
  thread_friction: &friction
    source: Handbook practice
    cases:
      - when: given(lubricant)
        formula: lubricants.friction(lubricant, rubbing_finish)
      - formula: 0.15
        assumed: true
  head_friction: *friction
  slip_factor: {formula: 1.3, assumed: true, source: Zhang 1-4}
  gripping_friction:
    symbol: f
    quiet: true
    title: {en: Interface friction, zh: 接合面摩擦系数}
    formula: interface_friction
  holes_normal:
    type: boolean
    quiet: true
    title: {en: The holes have a normal clearance, zh: 螺栓孔为标准间隙孔}
    formula: hole_diameter <= widest_hole * diameter
  torque_lever:
    unit: mm
    symbol: r_A
    title: {en: Lever of the tightening torque, zh: 拧紧力矩的力臂}
    unknown: {en: The method gives no tightening torque., zh: 该方法不计算拧紧力矩。}
  preload_from_torque:
    unit: N
    symbol: F′
    title: {en: Preload from the tightening torque, zh: 由拧紧力矩得出的预紧力}
    source: By definition
    formula: 1000 * entered(tightening_torque) / torque_lever
  stated_preload:
    unit: N
    symbol: F′
    quiet: true
    title: {en: Preload that the bill gives, zh: 清单给出的预紧力}
    formula: entered(preload) if given(preload) else preload_from_torque
  preload: {report: true, formula: 0 if mode == "loose" else preload_from_torque}
  tightening_torque:
    report: true
    part: torque
    when: set_by_torque
    formula: 0 if mode == "loose" else preload * torque_lever / 1000
    source: By definition
  permissible_preload:
    unit: N
    symbol: F_Mzul
    title: {en: Permissible assembly preload, zh: 许用装配预紧力}
    source: VDI 2230 R7
    cases:
      - {when: tensioned, formula: utilised_yield * minimum_yield * stress_area}
      - formula: >
          (minimum_yield if to_yield else utilised_yield * minimum_yield) * stress_area
          / sqrt(1 + 3 * (1.5 * pitch_diameter / (twisted_diameter if slimmed else stress_diameter)
                          * (pitch / (pi * pitch_diameter) + 1.155 * thread_friction)) ** 2)
  least_preload:
    unit: N
    symbol: F_V
    title: {en: Least preload in service, zh: 工作时的最小预紧力}
    source: By definition
    formula: preload if at_target else preload - thermal_loss
  group_preload:
    unit: N
    symbol: F_G
    title: {en: Least mean preload of the group, zh: 螺栓组的最小平均预紧力}
    formula: least_preload
  thread_endurance:
    unit: MPa
    symbol: σ_ASV
    title: {en: Endurance limit of a rolled thread, zh: 滚压螺纹的疲劳极限}
    source: VDI 2230 R9
    empirical: true
    formula: 0.85 * (150 / diameter + 45)
  endurance_limit:
    unit: MPa
    symbol: "[σ_A]"
    title: {en: Amplitude that the thread may take, zh: 螺纹的许用应力幅}
    source: Our judgement
    cases:
      - when: stainless or (given(coating) and coating == "hot_dip") or not known(tensile_strength) or tensile_strength < high_strength
        formula: plain_thread_share * thread_endurance / fatigue_safety
      - formula: thread_endurance / fatigue_safety
  relief_ratio:
    symbol: C_min
    title: {en: Stiffness ratio for loss of clamping, zh: 计算夹紧力损失用的相对刚度}
    formula: stiffness_ratio
  total_bolt_load:
    unit: N
    symbol: F_0
    title: {en: Total bolt load, zh: 螺栓总拉力}
    source: Shigley 8-11
    cases:
      - when: mode == "loose" or preload + stiffness_ratio * bolt_axial_load < bolt_axial_load
        formula: bolt_axial_load
      - formula: preload + stiffness_ratio * bolt_axial_load
  residual_preload:
    unit: N
    symbol: F″
    report: true
    part: strength
    title: {en: Residual preload, zh: 残余预紧力}
    source: Shigley 8-12
    when: mode != "loose"
    formula: least_preload - (1 - relief_ratio) * bolt_axial_load
  slip_clamp:
    unit: N
    symbol: F_KQ
    title: {en: Clamp force against slip, zh: 防滑所需夹紧力}
    source: Zhang 1-4
    cases:
      - {when: not by_friction, formula: 0}
      - formula: slip_factor * bolt_shear_load / (gripping_friction * interfaces)
  slip_preload:
    unit: N
    symbol: F′_Q
    title: {en: Preload that prevents slip, zh: 防滑所需预紧力}
    source: Zhang 1-4
    when: by_friction
    formula: slip_clamp + (1 - relief_ratio) * bolt_axial_load
  rests_on_shanks:
    type: boolean
    quiet: true
    title: {en: The shear is judged on the shanks and not by friction, zh: 横向载荷按螺杆承压而非摩擦校核}
    formula: "false"
  slipped:
    type: boolean
    quiet: true
    title: {en: The joint slips, zh: 连接会滑移}
    formula: failed("bolt.slip")
  # A key, pin or spigot that is handed no more than friction would hold anyway needs no check of its own.
  handed_shear:
    unit: N
    quiet: true
    title: {en: Shear for each bolt that is handed to another part, zh: 折合到单个螺栓、转由减载装置承受的横向力}
    source: Zhang 1-4, 1-6
    when: relieved
    formula: >
      sqrt(total_shear_x ** 2 + total_shear_y ** 2) / count
      + (0 if shear_relief == "spigot" or handed_torque == 0 else 1000 * handed_torque / sum_r)
  handed_torque:
    unit: N·m
    quiet: true
    title: {en: Torque that is handed to another part, zh: 转由减载装置承受的转矩}
    source: Statics
    formula: >
      max(abs(torque), abs(torque_min) if given(torque_min) else 0) + (abs(total_shear_y * offset_x) + abs(total_shear_x * offset_y)) / 1000
  spare_friction:
    unit: N
    quiet: true
    title: {en: Shear that each bolt could still hold by friction, zh: 单个螺栓靠摩擦尚能承受的横向力}
    source: Our judgement
    when: relieved
    formula: gripping_friction * interfaces * (applied_preload / scatter - bolt_axial_load - slip_clamp) / slip_factor
  checks_slip:
    type: boolean
    quiet: true
    title: {en: Slip is checked, zh: 校核滑移}
    formula: by_friction and not at_target and not rests_on_shanks
  checks_fatigue:
    type: boolean
    quiet: true
    title: {en: Fatigue is checked, zh: 校核疲劳强度}
    formula: loaded and bolt_axial_load > 0 and duty != "static"

constraints:
  - field: mode
    require: mode != "loose" or not tightened
    message: {en: "A loose bolt has no preload, but one is given.", zh: 松连接没有预紧力，却填写了预紧力或拧紧力矩。}
  - field: tightening_torque
    when: given(preload)
    require: preload / 1.4 <= preload_from_torque <= 1.4 * preload
    message:
      en: "This torque gives about {{ preload_from_torque }}, not the preload of {{ preload }}. Correct one of them, or give the real friction."
      zh: "该拧紧力矩产生的预紧力约为 {{ preload_from_torque }}，与填写的 {{ preload }} 不符。请修改其中之一，或填写实际的摩擦系数。"

rules:
  bolt.strength:
    severity: error
    strength: true
    essential: true
    when: in_tension
    unknown: {en: The method gives no such check., zh: 该方法不含此项校核。}
    at: [thread]
    title: {en: The bolt is strong enough, zh: 螺栓强度足够}
    message: {en: "Bolt stress {{ value }} is over the allowable {{ limit }}.", zh: "螺栓应力 {{ value }} 超过许用值 {{ limit }}。"}
    why: {en: "The bolt must carry its preload, the twist of tightening and its share of the working load.", zh: 螺栓须同时承受预紧力、拧紧时的扭转和工作载荷。}
    fix: {en: "Use more, larger or stronger bolts.", zh: 增加螺栓数量、加大规格或提高性能等级。}
    source: Zhang 1-3 to 1-9; Shigley 8-11; VDI 2230 R7, R8
    examples:
      unchecked:
        - {thread: M12, grade: 8.8, count: 8, pressure: 1, axial_load: 100}
        - {thread: M12, grade: 8.8, count: 1, mode: loose, axial_load: 100, shear_load: 100}
        - {thread: M12, grade: 8.8, count: 4, spacing: 60, preload: 9000, torque: 100}
        - {thread: M12, grade: 8.8, count: 3, pattern: row, spacing: 60, moment_x: 100}
        - {thread: M12, grade: 8.8, count: 1, mode: fitted, pattern: row, torque: 100}

  bolt.slip:
    severity: error
    strength: true
    essential: true
    when: checks_slip
    require: preload >= slip_preload + thermal_loss
    at: [preload, tightening_torque, thread]
    title: {en: The joint does not slip, zh: 接合面不滑移}
    message: {en: "Preload {{ value }} is under the {{ limit }} that prevents slip.", zh: "预紧力 {{ value }} 小于防滑所需的 {{ limit }}。"}
    why: {en: A joint that slips works loose and bends its bolts., zh: 滑移会使连接松动并使螺栓受弯。}
    fix: {en: "Raise the preload, add bolts, or take the shear on a key or pins.", zh: 提高预紧力、增加螺栓，或用键、销承受横向载荷。}
    source: Zhang 1-4; VDI 2230 R12
    examples:
      pass: [{thread: M12, grade: 8.8, count: 4, preload: 21700, shear_load: 10000, interface_friction: 0.15}]
      fail: [{thread: M12, grade: 8.8, count: 4, preload: 21600, shear_load: 10000, interface_friction: 0.15}]

  bolt.separation:
    severity: error
    strength: true
    essential: true
    when: takes_torque and not at_target and (bolt_axial_load > 0 or given(min_clamp_load))
    unknown: {en: The method gives no such check., zh: 该方法不含此项校核。}
    at: [preload, tightening_torque, thread]
    title: {en: The joint stays closed, zh: 接合面不分离}
    message: {en: "Preload {{ value }} is under the {{ limit }} that keeps the joint closed.", zh: "预紧力 {{ value }} 小于保证不分离所需的 {{ limit }}。"}
    why: {en: "Once the joint opens it leaks, and the bolt takes every swing of the load.", zh: 接合面一旦分离就会泄漏，载荷波动也将全部由螺栓承受。}
    fix: {en: "Raise the preload, or use more or larger bolts.", zh: 提高预紧力，或增加、加大螺栓。}
    source: Shigley 8-12; VDI 2230 R5

  bolt.fatigue:
    part: fatigue
    severity: error
    strength: true
    essential: varying
    when: checks_fatigue
    follows: [bolt.separation]
    require: stress_amplitude <= allowable_amplitude
    at: [thread]
    title: {en: The bolt survives the varying load, zh: 螺栓疲劳强度足够}
    message: {en: "Stress amplitude {{ value }} is over the allowable {{ limit }}.", zh: "应力幅 {{ value }} 超过许用值 {{ limit }}。"}
    why: {en: "A thread is a sharp notch, and stands only a small swing of stress.", zh: 螺纹应力集中严重，只能承受很小的应力幅。}
    fix: {en: "Use more or larger bolts, a stiffer gasket, or controlled tightening.", zh: 增加或加大螺栓、改用较硬的垫片，或控制预紧力。}
    source: Zhang 1-9; Shigley 8-45; VDI 2230 R9
    examples:
      unchecked: [{thread: M12, grade: 8.8, count: 1, axial_load: 1000}]

  bolt.shear-relief:
    severity: note
    when: by_friction and not clamped_hub and not relieved and at_target and failed("bolt.strength")
    require: slip_clamp <= bolt_axial_load
    at: [shear_load, shear_x, shear_y, torque]
    title: {en: Slip does not govern the bolt size, zh: 螺栓规格不由防滑决定}
    message: {en: "Slip governs the bolts: friction needs {{ value }} of clamping from each.", zh: "螺栓规格由防滑决定：每个螺栓须提供 {{ value }} 的夹紧力。"}
    why: {en: Friction needs a clamp force many times the shear., zh: 靠摩擦传力所需的夹紧力是横向载荷的许多倍。}
    fix: {en: "A key, pin, sleeve or spigot would allow smaller bolts; name it in shear_relief.", zh: 采用键、销、套筒或止口可减小螺栓；请填写在“减载装置”中。}
    source: Lecture notes on joints
    examples:
      pass: [{thread: M12, grade: 8.8, count: 4, axial_load: 40000, shear_load: 100}]
      fail: [{thread: M12, grade: 8.8, count: 4, shear_load: 5000}]
      absent: [{thread: M12, grade: 8.8, count: 4, shear_load: 2000}]

  bolt.relief-strength:
    severity: note
    when: under_shear and (mode == "preloaded" or relieved) and not failed("bolt.relief-unchecked")
    require: not relieved or (known(handed_shear) and (handed_shear == 0 or (known(spare_friction) and handed_shear <= spare_friction)))
    at: [shear_relief]
    title: {en: No shear rests on an unchecked part alone, zh: 横向载荷不单靠未校核的零件承受}
    message: {en: "The {{ shear_relief }} takes the shear off the bolts, and this row does not check it.", zh: "横向载荷由{{ shear_relief }}承受，本行未校核其强度。"}
    why: {en: A load that is handed to another part still needs a check., zh: 转由其他零件承受的载荷仍须校核。}
    fix: {en: "Give it a row of its own, or check it elsewhere.", zh: 请为其单列一行，或另行校核。}
    source: jointcheck
    examples:
      pass:
        - {thread: M12, count: 4, shear_load: 5000}
        - {thread: M12, grade: 8.8, count: 4, preload: 39 kN, shear_load: 8000, shear_relief: pin}
        - {thread: M12, count: 4, bolt_circle: 100, torque: 200, shear_relief: spigot}
      fail:
        - {thread: M12, grade: 8.8, count: 4, preload: 39 kN, shear_load: 8100, shear_relief: pin}
        - {thread: M12, count: 4, axial_load: 8000, shear_load: 9000 kN, shear_relief: pin}
        - {method: vdi2230, thread: M12, grade: 8.8, count: 4, mode: fitted, shear_load: 9000 kN, shear_relief: spigot}

  bolt.relief-unchecked:
    severity: warning
    when: critical and under_shear
    require: shear_relief not in ("key", "pin", "sleeve")
    at: [shear_relief]
    title: {en: A critical joint's shear is checked in its row, zh: 重要连接的横向载荷已在本行校核}
    message:
      en: "This critical joint hands its shear to a {{ shear_relief }}, which this row does not check."
      zh: "该重要连接的横向载荷由{{ shear_relief }}承受，而本行未校核其强度。"
    why: {en: The part that carries the load is the one that must be checked., zh: 真正承受载荷的零件必须经过校核。}
    fix: {en: "Check that part in a row of its own, then waive this rule and name the row.", zh: 为该零件单列一行校核，再豁免本规则并注明该行的编号。}
    source: jointcheck
    examples:
      pass: [{thread: M12, count: 4, shear_load: 5000, critical: true, shear_relief: spigot}]
      fail: [{thread: M12, count: 4, shear_load: 5000, critical: true, shear_relief: pin}]

not_checked:
  - when: relieved
    what: {en: "The key, pin, sleeve or spigot that takes the shear", zh: 承受横向载荷的键、销、套筒或止口}
