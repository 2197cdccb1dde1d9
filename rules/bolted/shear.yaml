# Fitted bolts and rivets, which carry shear across the shank and not by friction. The shank can shear, the hole can be
# crushed, and the plate can tear out to its edge or between its holes.
kind: bolted
subject: shear
parameters:
  shear_safety_static: {value: 2.5, symbol: S_τ, title: {en: "Safety in shear, static", zh: 静载荷剪切安全系数}}
  shear_safety_varying: {value: 5, symbol: S_τ, title: {en: "Safety in shear, varying", zh: 变载荷剪切安全系数}}
  bearing_safety_static: {value: 1.25, symbol: S_p, title: {en: "Safety in bearing, static", zh: 静载荷挤压安全系数}}
  bearing_safety_varying: {value: 1.5, symbol: S_p, title: {en: "Safety in bearing, varying", zh: 变载荷挤压安全系数}}
quantities:
  in_bearing:
    type: boolean
    quiet: true
    title: {en: The shank carries the shear, zh: 螺杆承受剪切}
    formula: mode == "fitted" and (shear_force > 0 or total_torque != 0)
  shear_safety:
    symbol: S_τ
    title: {en: Safety factor in shear, zh: 剪切安全系数}
    when: mode == "fitted"
    cases:
      - when: given(safety_factor)
        formula: "max(entered(safety_factor), shear_safety_varying if varying else shear_safety_static)"
      - {formula: shear_safety_varying if varying else shear_safety_static, assumed: true}
  bearing_safety:
    symbol: S_p
    title: {en: Safety factor in bearing, zh: 挤压安全系数}
    cases:
      - {when: given(safety_factor) and mode == "fitted", formula: entered(safety_factor)}
      - {formula: bearing_safety_varying if varying else bearing_safety_static, assumed: true}
  shear_stress:
    unit: MPa
    symbol: τ
    title: {en: Shear stress in the shank, zh: 螺杆切应力}
    source: Handbook practice
    when: in_bearing or (by_friction and checks_slipped_shank)
    formula: bolt_shear_load / (interfaces * pi * shank_section ** 2 / 4)
  allowable_shear_stress:
    source: Handbook practice
    cases:
      - when: mode == "fitted" and given(allowable_stress)
        formula: "min(0.577 * allowable_stress, yield_strength / shear_safety if known(yield_strength) else allowable_stress)"
      - {when: mode == "fitted", formula: yield_strength / shear_safety}
  bearing_length:
    unit: mm
    symbol: t_p
    title: {en: Thickness in bearing, zh: 挤压面高度}
    source: Our judgement
    when: in_bearing or (by_friction and given(plate_width))
    cases:
      - {when: given(layers), formula: "bearing_thickness(layers, interfaces)"}
      - {when: given(grip_length), formula: grip_length / 2, assumed: true}
      - needs: [layers]
  bearing_stress:
    unit: MPa
    symbol: σ_p
    title: {en: Bearing stress, zh: 挤压应力}
    source: Handbook practice
    when: in_bearing
    formula: bolt_shear_load / (shank_diameter * bearing_length)
  allowable_bearing_stress:
    when: in_bearing
    formula: "min(yield_strength, member_yield) / bearing_safety"
    source: Handbook practice
  tear_out_stress:
    unit: MPa
    symbol: τ_e
    title: {en: Shear stress between hole and edge, zh: 孔边切应力}
    source: Shigley example 8-6
    when: in_bearing
    formula: bolt_shear_load / (2 * (edge_distance - shank_diameter / 2) * bearing_length)
  net_width:
    unit: mm
    symbol: w_n
    title: {en: Net width, zh: 净宽度}
    source: Geometry
    when: (in_bearing or by_friction) and given(plate_width)
    formula: plate_width - most_in_line(positions, shear_direction + 90) * (shank_diameter if in_bearing else hole_diameter)
  net_stress:
    unit: MPa
    symbol: σ_n
    title: {en: Stress in the net section, zh: 净截面拉应力}
    source: Shigley example 8-6
    formula: shear_force / (net_width * bearing_length)
  checks_shear:
    type: boolean
    quiet: true
    title: {en: The shank is checked in shear, zh: 校核螺杆剪切强度}
    formula: in_bearing or (by_friction and checks_slipped_shank)
  checks_bearing:
    type: boolean
    quiet: true
    title: {en: The holes are checked in bearing, zh: 校核孔壁挤压强度}
    formula: in_bearing
  checks_net_section:
    type: boolean
    quiet: true
    title: {en: The net section is checked, zh: 校核净截面强度}
    formula: given(plate_width) and (in_bearing or by_friction) and shear_force > 0

constraints:
  - field: interfaces
    when: given(layers) and number_of_parts(layers) > 1 and not clamped_hub
    require: interfaces <= number_of_parts(layers) - 1
    message: {en: "The clamped parts have fewer than {{ interfaces }} interfaces between them.", zh: "被连接件之间的接合面少于 {{ interfaces }} 个。"}
  - field: plate_width
    require: net_width > 0
    message: {en: "The holes leave nothing of a plate {{ plate_width }} wide.", zh: "扣除螺栓孔后，宽 {{ plate_width }} 的板已无剩余截面。"}

rules:
  bolt.shear:
    severity: error
    strength: true
    essential: true
    when: checks_shear
    require: shear_stress <= shear_limit
    at: [shank_diameter, thread]
    title: {en: The shank does not shear, zh: 螺杆剪切强度足够}
    message: {en: "Shear stress {{ value }} is over the allowable {{ limit }}.", zh: "切应力 {{ value }} 超过许用值 {{ limit }}。"}
    why: {en: A fitted bolt or rivet carries the load across its shank., zh: 铰制孔螺栓和铆钉靠杆部受剪传力。}
    fix: {en: "Use more, larger or stronger bolts, or spread them wider.", zh: 增加、加大螺栓或提高等级，或扩大螺栓分布。}
    source: Handbook practice; Shigley example 8-6
    examples:
      pass: [{thread: M10, grade: 8.8, count: 1, mode: fitted, shear_load: 20100, load_type: static}]
      fail: [{thread: M10, grade: 8.8, count: 1, mode: fitted, shear_load: 10100, load_type: shock}]


  bolt.bearing:
    severity: error
    strength: true
    essential: given(layers)
    when: checks_bearing
    require: bearing_stress <= allowable_bearing_stress
    at: [layers]
    title: {en: The hole is not crushed, zh: 孔壁挤压强度足够}
    message: {en: "Bearing stress {{ value }} is over the allowable {{ limit }}.", zh: "挤压应力 {{ value }} 超过许用值 {{ limit }}。"}
    why: {en: The thinnest part yields where the shank presses on it., zh: 最薄的零件会在螺杆挤压处屈服。}
    fix: {en: "Use thicker parts, or more or larger bolts.", zh: 加厚零件，或增加、加大螺栓。}
    source: Handbook practice; Shigley example 8-6
    examples:
      pass: [{thread: M10, grade: 8.8, count: 1, mode: fitted, shear_load: 9400, layers: 5 mm Q235; 8 mm Q235}]
      fail: [{thread: M10, grade: 8.8, count: 1, mode: fitted, shear_load: 9500, layers: 5 mm Q235; 8 mm Q235}]
      unchecked: [{thread: M10, grade: 8.8, count: 1, mode: fitted, shear_load: 9400}]

  bolt.tear-out:
    severity: error
    strength: true
    # With no edge given, it is asked for only if it could matter: at one diameter the strip's stress is the bearing stress.
    when: in_bearing and (given(edge_distance) or not bearing_stress <= 0.577 * member_yield / bearing_safety)
    require: tear_out_stress <= 0.577 * member_yield / bearing_safety
    at: [edge_distance]
    title: {en: The bolt does not tear out to the edge, zh: 孔边不被剪坏}
    message: {en: "Shear stress {{ value }} between hole and edge is over the allowable {{ limit }}.", zh: "孔边切应力 {{ value }} 超过许用值 {{ limit }}。"}
    why: {en: The strip between a hole and the edge can shear out., zh: 孔与边缘之间的材料可能被剪脱。}
    fix: {en: "Increase the edge distance, or use thicker parts.", zh: 加大边距或加厚零件。}
    source: Shigley example 8-6
    examples:
      pass: [{thread: M10, count: 1, mode: fitted, shear_load: 9000, layers: 5 mm Q235; 8 mm Q235, edge_distance: 15}]
      fail: [{thread: M10, count: 1, mode: fitted, shear_load: 9000, layers: 5 mm Q235; 8 mm Q235, edge_distance: 12}]

  bolt.net-section:
    severity: error
    strength: true
    when: checks_net_section
    require: net_stress <= member_yield / bearing_safety
    at: [plate_width]
    title: {en: The plate does not tear between its holes, zh: 净截面强度足够}
    message: {en: "Stress {{ value }} in the net section is over the allowable {{ limit }}.", zh: "净截面拉应力 {{ value }} 超过许用值 {{ limit }}。"}
    why: {en: The holes weaken the plate where it carries the whole load., zh: 螺栓孔削弱了承受全部载荷的截面。}
    fix: {en: Use a wider or thicker plate., zh: 加宽或加厚板件。}
    source: Shigley example 8-6
    examples:
      pass: [{thread: M10, count: 1, mode: fitted, shear_load: 9000, layers: 5 mm Q235; 8 mm Q235, plate_width: 20}]
      fail: [{thread: M10, count: 1, mode: fitted, shear_load: 9000, layers: 5 mm Q235; 8 mm Q235, plate_width: 19}]
