# Whether an interference fit holds and can be joined. Both parts are elastic thick cylinders, after Lamé. The loosest pair must not slip at
# its worst temperature, and the tightest must not yield.
kind: fit
subject: checks
parameters:
  smoothing: {value: 0.8, symbol: k_R, title: {en: Share of the roughness that is flattened, zh: 表面粗糙度的压平系数}}
  room_temperature: {value: 20, unit: °C, symbol: ϑ_0, title: {en: Room temperature, zh: 室温}}
  joining_clearance: {value: 0.001, symbol: k_j, title: {en: Clearance for joining over d, zh: 热装间隙与直径之比}}
  fastest_rim: {value: 3000, unit: m/min, title: {en: Rim speed up to which spinning is neglected, zh: 可忽略离心力的轮缘速度}}
quantities:
  hub_material:
    formula: '"GCr15" if stated_ring else "steel"'
    assumed: true
  torque:
    refines: shaft_hub
    when: (given(axial_load) or seated) and not given(power)
    formula: 0
  shaft_modulus:
    formula: materials.modulus(shaft_material)
  hub_modulus:
    formula: materials.modulus(hub_material)
  shaft_poisson:
    cases:
      - when: known(materials.poisson(shaft_material))
        formula: materials.poisson(shaft_material)
      - formula: 0.3
        source: Our judgement
        assumed: true
  hub_poisson:
    cases:
      - when: known(materials.poisson(hub_material))
        formula: materials.poisson(hub_material)
      - formula: 0.3
        source: Our judgement
        assumed: true
  shaft_bore:
    replaces: shaft_hub
    formula: 0
    assumed: true
  varying:
    type: boolean
    quiet: true
    title: {en: The load varies, zh: 载荷变化}
    formula: >
      load_fluctuates or (given(axial_load_min) and axial_load_min != axial_load)
      or (given(load_type) and load_type != "static")
  core_diameter:
    refines: shaft_torsion
    formula: shaft_diameter
  typed_strength:
    refines: entered_strengths
    formula: typed_yield
  shaft_expansion:
    formula: materials.expansion(shaft_material)
  hub_expansion:
    formula: materials.expansion(hub_material)
  slip_factor:
    formula: 1.8 if varying else 1.3
    source: Our judgement
    assumed: true
  spins_fast:
    type: boolean
    quiet: true
    title: {en: Spinning widens the hub, zh: 离心力使轮毂胀大}
    formula: given(speed) and pi * hub_diameter * speed / 1000 > fastest_rim
  creeps:
    type: boolean
    quiet: true
    title: {en: A part is plastic, zh: 有塑料件}
    formula: >
      (not given(hub_modulus) and materials.family(hub_material) == "plastic")
      or (not given(shaft_modulus) and materials.family(shaft_material) == "plastic")
  hub_factor:
    symbol: C_h
    title: {en: Hub factor, zh: 包容件刚性系数}
    formula: (hub_diameter ** 2 + shaft_diameter ** 2) / (hub_diameter ** 2 - shaft_diameter ** 2) + hub_poisson
    source: Lamé
  shaft_factor:
    symbol: C_s
    title: {en: Shaft factor, zh: 被包容件刚性系数}
    formula: (shaft_diameter ** 2 + shaft_bore ** 2) / (shaft_diameter ** 2 - shaft_bore ** 2) - shaft_poisson
    source: Lamé
  smoothing_loss:
    unit: mm
    symbol: δ_R
    title: {en: Interference lost by smoothing, zh: 压平损失的过盈}
    formula: smoothing * (shaft_roughness + hub_roughness)
    source: Handbook practice
  warm_loosening:
    unit: mm
    symbol: δ_o
    title: {en: Interference lost when warmest, zh: 最高温度下减少的过盈}
    formula: shaft_diameter * (hub_expansion - shaft_expansion) * (temperature - room_temperature) if given(temperature) else 0
    source: Strength of materials
  cold_loosening:
    unit: mm
    symbol: δ_u
    title: {en: Interference lost when coldest, zh: 最低温度下减少的过盈}
    formula: shaft_diameter * (hub_expansion - shaft_expansion) * (temperature_min - room_temperature) if given(temperature_min) else 0
    source: Strength of materials
  thermal_loss:
    unit: mm
    symbol: δ_ϑ
    title: {en: Interference lost by temperature, zh: 温度引起的过盈损失}
    formula: max(0, warm_loosening, cold_loosening) if given(temperature) or given(temperature_min) else 0
  thermal_gain:
    unit: mm
    symbol: δ′_ϑ
    title: {en: Interference gained by temperature, zh: 温度引起的过盈增量}
    formula: max(0, -warm_loosening, -cold_loosening) if given(temperature) or given(temperature_min) else 0
  elastic_pressure:
    unit: MPa
    symbol: p_e
    title: {en: Pressure from the least interference, zh: 最小过盈产生的压强}
    source: Lamé
    formula: max(0, interference_min - smoothing_loss - thermal_loss) / (shaft_diameter * (hub_factor / hub_modulus + shaft_factor / shaft_modulus))
  contact_pressure_min:
    unit: MPa
    symbol: p_min
    title: {en: Least contact pressure, zh: 最小结合压强}
    source: Lamé
    cases:
      - {when: settles, formula: "min(elastic_pressure, settling_pressure)"}
      - {when: known(yielded_pressure), formula: yielded_pressure}
      - formula: elastic_pressure
  contact_pressure_max:
    unit: MPa
    symbol: p_max
    title: {en: Greatest contact pressure, zh: 最大结合压强}
    source: Lamé
    formula: max(0, interference_max + thermal_gain) / (shaft_diameter * (hub_factor / hub_modulus + shaft_factor / shaft_modulus))
  axial_capacity:
    unit: N
    symbol: F_f
    title: {en: Force that friction holds, zh: 可传递的力}
    formula: pi * shaft_diameter * hub_length * interface_friction * contact_pressure_min
    source: Statics
  torque_capacity:
    unit: N·m
    symbol: T_f
    title: {en: Torque that friction holds, zh: 可传递的转矩}
    formula: axial_capacity * shaft_diameter / 2000
    source: Statics
  slip_torque:
    unit: N·m
    symbol: T_e
    title: {en: Design torque with the thrust, zh: 计入轴向力和防滑系数的当量转矩}
    cases:
      - when: axial_load == 0 and not given(axial_load_min)
        formula: slip_factor * design_torque
        source: Statics
      - formula: >
          slip_factor * sqrt(design_torque ** 2
          + ((max(abs(axial_load), abs(axial_load_min)) if given(axial_load_min) else axial_load) * shaft_diameter / 2000) ** 2)
        source: Statics
  hub_hoop_stress:
    unit: MPa
    symbol: σ_t
    title: {en: Hoop stress in the hub, zh: 轮毂切向应力}
    formula: contact_pressure_max * (hub_diameter ** 2 + shaft_diameter ** 2) / (hub_diameter ** 2 - shaft_diameter ** 2)
    source: Lamé
  hub_stress:
    unit: MPa
    symbol: σ_h
    title: {en: Equivalent stress in the hub, zh: 轮毂当量应力}
    cases:
      - when: known(materials.brittle(hub_material)) and materials.brittle(hub_material) == "yes"
        formula: hub_hoop_stress
      - formula: sqrt(hub_hoop_stress ** 2 + hub_hoop_stress * contact_pressure_max + contact_pressure_max ** 2)
        source: von Mises
  shaft_stress:
    unit: MPa
    symbol: σ_s
    title: {en: Equivalent stress in the shaft, zh: 轴的当量应力}
    source: Lamé
    formula: 2 * contact_pressure_max * shaft_diameter ** 2 / (shaft_diameter ** 2 - shaft_bore ** 2) if shaft_bore > 0 else contact_pressure_max
  press_force:
    part: assembly
    unit: N
    symbol: F_p
    report: true
    title: {en: Press force, zh: 压入力}
    when: assembly_method == "pressed"
    formula: pi * shaft_diameter * hub_length * interface_friction * contact_pressure_max
    source: Statics
  heating_temperature:
    part: assembly
    unit: °C
    symbol: ϑ_h
    title: {en: Temperature to heat the hub to, zh: 轮毂加热温度}
    formula: room_temperature + (interference_max + joining_clearance * shaft_diameter) / (hub_expansion * shaft_diameter)
    source: Handbook practice

rules:
  fit.slip:
    severity: error
    strength: true
    essential: true
    when: not only_seated
    cases:
      - when: creeps
        unknown: {en: A plastic part creeps and loses its grip. Type its long-term modulus., zh: 塑料件会因蠕变而失去夹紧力，请填写其长期（蠕变）弹性模量。}
        needs: [hub_modulus, shaft_modulus]
      - when: spins_fast
        unknown: {en: "At this speed the hub grows by spinning, which is not worked out.", zh: 该转速下离心力会使轮毂胀大，本工具未计入。}
      - when: known(seat_grip) and seat_grip > contact_pressure_min
        require: slip_torque <= pi * shaft_diameter ** 2 * hub_length * interface_friction * seat_grip / 2000
        message:
          en: "The seat must hold {{ value }}. Its loosest pairing holds {{ torque_capacity }}, and no more than {{ limit }} is a light load for it."
          zh: "需要传递 {{ value }}，而最松配合只能传递 {{ torque_capacity }}；不超过 {{ limit }} 才可视为轻载。"
    require: slip_torque <= torque_capacity
    at: [fit, interference_min]
    title: {en: The fit does not slip, zh: 过盈连接不打滑}
    message: {en: "The fit must hold {{ value }}, and at its least interference it holds {{ limit }}.", zh: "需要传递 {{ value }}，而最小过盈时只能传递 {{ limit }}。"}
    why: {en: "Only friction carries the load, and it is least at the loosest pairing and the worst temperature.", zh: 载荷全靠摩擦传递，而摩擦力在最小过盈和最不利温度下最小。}
    fix: {en: "Use a tighter fit, a longer hub or smoother surfaces.", zh: 加大过盈、加长轮毂或降低表面粗糙度。}
    source: Lamé; handbook practice
    examples:
      pass: [{fit: H7/u6, shaft_diameter: 50, hub_diameter: 100, hub_length: 60, torque: 1000}]
      fail:
        - {fit: H7/s6, shaft_diameter: 50, hub_diameter: 100, hub_length: 60, torque: 1000}
        - {fit: H7/u6, shaft_diameter: 50, hub_diameter: 100, hub_length: 60, torque: 100, hub_material: 6061, temperature: 90}
      unchecked: [{fit: H7/u6, shaft_diameter: 520, hub_diameter: 900, hub_length: 600, torque: 1000}]

  fit.hub-yield:
    severity: error
    strength: true
    essential: true
    cases:
      - when: may_yield
        require: hub_stress <= yielding_gain * hub_yield
        message:
          en: "Hub stress {{ value }} at the greatest interference is over the {{ limit }} up to which it may yield round its bore."
          zh: "最大过盈时轮毂应力 {{ value }} 超过允许孔边局部屈服的上限 {{ limit }}。"
    require: hub_stress <= hub_yield / safety_factor
    at: [fit, interference_max]
    title: {en: The hub does not yield or burst, zh: 轮毂不屈服、不胀裂}
    message: {en: "Hub stress {{ value }} at the greatest interference is over the allowable {{ limit }}.", zh: "最大过盈时轮毂应力 {{ value }} 超过许用值 {{ limit }}。"}
    why: {en: "A hub that yields loses its grip, and a brittle one cracks.", zh: 轮毂屈服后夹紧力下降，脆性材料则会开裂。}
    fix: {en: "Use a looser fit, a thicker hub or a stronger material.", zh: 减小过盈、加厚轮毂或选用更强的材料。}
    source: Lamé
    examples:
      pass: [{fit: H7/u6, shaft_diameter: 50, hub_diameter: 100, hub_material: 45}]
      fail: [{fit: H7/u6, shaft_diameter: 50, hub_diameter: 100, hub_material: HT200}]

  fit.shaft-yield:
    severity: error
    strength: true
    essential: true
    cases:
      - when: settles
        require: shaft_stress <= (shaft_yield + bush_set * shaft_modulus) / safety_factor
    require: shaft_stress <= shaft_yield / safety_factor
    at: [shaft_bore, fit, interference_max]
    title: {en: The shaft does not yield, zh: 轴不屈服}
    message: {en: "Shaft stress {{ value }} at the greatest interference is over the allowable {{ limit }}.", zh: "最大过盈时轴的应力 {{ value }} 超过许用值 {{ limit }}。"}
    why: {en: A hollow shaft yields first at its bore., zh: 空心轴的内壁最先屈服。}
    fix: {en: "Use a looser fit, a thicker wall or a stronger material.", zh: 减小过盈、加大壁厚或选用更强的材料。}
    source: Lamé
    examples:
      pass: [{fit: H7/u6, shaft_diameter: 50, hub_diameter: 100}]
      fail: [{fit: H7/u6, shaft_diameter: 50, hub_diameter: 100, shaft_bore: 40}]

  fit.lead-in:
    part: assembly
    severity: warning
    when: assembly_method == "pressed" and (given(lead_in) or not seated)
    require: lead_in >= 0.01 * shaft_diameter + 2
    at: [lead_in]
    title: {en: A pressed fit has a lead-in, zh: 压入端有导入倒角}
    message: {en: "The lead-in of {{ value }} is under {{ limit }}.", zh: "导入倒角长度 {{ value }} 小于 {{ limit }}。"}
    why: {en: A sharp end shaves the bore as it goes in., zh: 没有倒角的轴端会刮伤孔壁。}
    fix: {en: Lengthen the chamfer., zh: 加长倒角。}
    source: Lecture notes on joints
    examples:
      pass: [{fit: H7/s6, shaft_diameter: 50, lead_in: 2.5}]
      fail: [{fit: H7/s6, shaft_diameter: 50, lead_in: 2}]

  fit.assembly:
    part: assembly
    severity: warning
    cases:
      - when: assembly_method == "shrunk"
        require: heating_temperature <= hottest
        message: {en: "The hub must be heated to {{ value }}, over {{ limit }}.", zh: "轮毂须加热到 {{ value }}，超过 {{ limit }}。"}
        fix: {en: "Cool the shaft as well, or use a looser fit.", zh: 同时冷却轴，或减小过盈。}
    require: interference_max <= max_pressed * shaft_diameter + allowance
    parameters: {max_pressed: 0.001, allowance: {value: 0.025, unit: mm}, hottest: {value: 350, unit: °C}}
    at: [assembly_method, fit, interference_max]
    title: {en: The parts can be joined, zh: 装配方法可行}
    message: {en: "An interference of {{ value }} is large for pressing; the limit is {{ limit }}.", zh: "过盈量 {{ value }} 较大，压入法不宜超过 {{ limit }}。"}
    why: {en: "Pressing a large interference galls the surfaces, and too much heat draws the temper.", zh: 过盈大时压入会擦伤配合面，加热过高则会使材料回火。}
    fix: {en: Shrink the hub on., zh: 改用胀缩法装配。}
    source: Lecture notes on joints; the figures are ours
    examples:
      pass: [{fit: H7/s6, shaft_diameter: 50}, {fit: H7/u6, shaft_diameter: 50, assembly_method: shrunk}]
      fail: [{fit: H7/u6, shaft_diameter: 50}, {fit: H7/z6, shaft_diameter: 50, assembly_method: shrunk}]
