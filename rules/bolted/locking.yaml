# Whether the locking suits the load, the temperature and the need to undo the joint. Friction in the thread holds a nut only
# under a steady load, however strong the bolt is.
kind: bolted
subject: locking
parameters:
  locking_tensile:
    value: 800
    unit: MPa
    title: {en: Least tensile strength for locking by preload, zh: 预紧防松所需的最小抗拉强度}
  locking_stretch:
    value: 0.4
    title: {en: "Least preload over yield load, for locking by preload", zh: 预紧防松所需的预紧力与屈服载荷之比}
  locking_grip:
    value: 5
    title: {en: "Grip that locks at a lower preload, in diameters", zh: 预紧力较低时仍可防松的夹紧长度（直径的倍数）}
  settling_share:
    value: 0.1
    symbol: k_Z
    title: {en: Share of the preload lost by settling, zh: 压陷损失占预紧力的比例}
  settling:
    value: 0.01
    symbol: f_Z0
    unit: mm
    title: {en: Settling of the faces, zh: 接触面的压陷量}
quantities:
  lock_nut:
    type: boolean
    quiet: true
    title: {en: A lock nut is named, zh: 使用锁紧螺母}
    formula: given(locking) and ("prevailing_torque_nut" in locking or "nylon_insert_nut" in locking)
  two_nuts:
    type: boolean
    quiet: true
    title: {en: A double nut is named, zh: 使用对顶螺母}
    formula: given(locking) and "double_nut" in locking
  settling_loss:
    unit: N
    symbol: F_Z
    title: {en: Preload lost by settling, zh: 压陷引起的预紧力损失}
    source: Our judgement
    when: not includes_scatter and tightened
    cases:
      - when: grip_stated
        formula: max(settling_share * preload, settling * bolt_modulus * stress_area / (grip_length + diameter))
      - formula: settling_share * preload
  preload_locking:
    type: text
    quiet: true
    title: {en: Whether the preload locks, zh: 预紧力能否防松}
    when: given(locking) and "preload" in locking
    choices:
      holds: {en: it holds, zh: 可以防松}
      not_given: {en: no controlled preload or torque is given, zh: 未给出受控的预紧力或拧紧力矩}
      unchecked: {en: strength could not be checked, zh: 强度未能校核}
      weak: {en: the grade is below class 8.8, zh: 性能等级低于 8.8}
      slack: {en: the bolt is short and not stretched enough, zh: 螺栓较短且伸长量不足}
      soft: {en: a soft gasket lets it go, zh: 软垫片会使预紧力松弛}
      moves: {en: "the joint slips, opens or sinks in", zh: 连接会滑移、分离或支承面被压溃}
      settles: {en: too little of it is left after settling and scatter, zh: 扣除压陷和分散性后剩余的预紧力不足}
    cases:
      - {when: not (tightened or to_yield) or preload_control != "controlled", formula: '"not_given"'}
      - when: not (known(checkable) and known(minimum_yield + tensile_strength) and known(stiffness_ratio))
        formula: '"unchecked"'
      - {when: tensile_strength < locking_tensile, formula: '"weak"'}
      - when: preload < locking_stretch * minimum_yield * stress_area and not (grip_stated and grip_length >= locking_grip * diameter)
        formula: '"slack"'
      - {when: soft_gasket or (given(layers) and number_of_gaskets(parts) > 0), formula: '"soft"'}
      - {when: slipped or failed("bolt.separation") or failed("bolt.surface-pressure"), formula: '"moves"'}
      - {when: not includes_scatter and (preload - settling_loss) / scatter < bare_need, formula: '"settles"'}
      - formula: '"holds"'
  permanently_locked:
    type: boolean
    quiet: true
    title: {en: Permanently locked, zh: 永久防松}
    formula: given(locking) and ("weld" in locking or "stake" in locking or "adhesive" in locking)
  locking_level:
    type: integer
    quiet: true
    title: {en: "Best locking: 0 none, 1 washer, 2 double nut, 3 better", zh: 防松等级：0 无，1 弹性垫圈，2 对顶螺母，3 更可靠}
    source: Our judgement
    cases:
      - {when: not given(locking), formula: 0}
      - when: >
          permanently_locked or "tab_washer" in locking or "safety_wire" in locking
          or "wedge_lock_washer" in locking or "threadlocker" in locking or ((lock_nut or "split_pin" in locking) and not screwed_in)
          or ("preload" in locking and preload_locking == "holds")
        formula: 3
      - {when: two_nuts and not screwed_in, formula: 2}
      - {when: '"spring_washer" in locking or "toothed_washer" in locking', formula: 1}
      - formula: 0
  temperature_swing:
    source: By definition
    when: given(temperature) and given(temperature_min)
    formula: temperature - temperature_min

constraints:
  - field: temperature_min
    require: temperature_min <= temperature
    message: {en: The lowest temperature is above the working temperature., zh: 最低温度高于工作温度。}
  - field: temperature_swing
    when: given(temperature) and given(temperature_min)
    require: temperature_swing >= temperature - temperature_min
    message:
      en: "A swing of {{ temperature_swing }} is less than from {{ temperature_min }} to {{ temperature }}."
      zh: "温度变化幅度 {{ temperature_swing }} 小于 {{ temperature_min }} 到 {{ temperature }} 的温差。"

rules:
  bolt.locking:
    severity: error
    when: not parts_list and (duty != "static" or temperature_swing > max_swing)
    cases:
      - when: locking_level == 1
        require: not (duty in ("shock", "vibration") or (duty != "static" and critical))
        message:
          en: "A {{ locking }} alone does not hold under {{ duty }} load{{ ' on a critical joint' if critical }}."
          zh: "{{ '重要连接' if critical }}在{{ duty }}下仅靠{{ locking }}不能可靠防松。"
      - when: locking_level == 0 and known(preload_locking)
        require: locking_level != 0
        message: {en: "The preload does not lock this joint: {{ preload_locking }}.", zh: "该连接不能靠预紧力防松：{{ preload_locking }}。"}
      - when: locking_level == 0 and given(locking) and (lock_nut or two_nuts or "split_pin" in locking)
        require: locking_level != 0
        message: {en: "A {{ locking }} locks nothing: the screw goes into a tapped hole and has no nut.", zh: "{{ locking }}起不到防松作用：螺钉直接拧入螺纹孔，没有螺母。"}
        fix: {en: "Use a threadlocker or a wedge-lock washer. If there is a nut, set tapped to no.", zh: 改用螺纹锁固胶或楔形防松垫圈；若确有螺母，请在“螺纹孔”中填“否”。}
    require: locking_level != 0
    parameters: {max_swing: {value: 80, unit: K}}
    at: [locking, load_type]
    title: {en: The load type permits this locking, zh: 该载荷性质允许采用此防松方法}
    message:
      en: "There is no locking, and {% if temperature_swing > max_swing %}the temperature swings by {{ temperature_swing }}{% else %}the
        load type is {{ duty }}{% endif %}.{% if tightened %} If a high, controlled preload is meant to lock it, type preload under locking.{% endif %}"
      zh: "未采取防松措施，而{% if temperature_swing > max_swing %}温度变化达 {{ temperature_swing }}{% else %}载荷性质为{{ duty }}{% endif %}。{%
        if tightened %}若靠受控的高预紧力防松，请在“防松方法”中填“预紧力”。{% endif %}"
    why: {en: Thread friction holds a nut only under a steady load and a steady temperature., zh: 只有在静载荷且温度变化不大时，螺纹摩擦才能防止松脱。}
    fix:
      en: "Use a threadlocker{% if tapped %} or a wedge-lock washer{% else %}, a prevailing-torque nut, a tab washer or a split pin{%
        endif %}."
      zh: "采用螺纹锁固胶{% if tapped %}或楔形防松垫圈{% else %}、锁紧螺母、止动垫圈或开口销{% endif %}。"
    source: Lecture notes on joints
    examples:
      pass: [{thread: M10, load_type: variable, locking: spring_washer}, {thread: M10, load_type: vibration, locking: spring_washer + threadlocker}]
      fail:
        - {thread: M10, load_type: variable}
        - {thread: M10, load_type: vibration, locking: spring_washer}
        - {thread: M10, load_type: variable, locking: toothed_washer, critical: true}
        - {thread: M10, load_type: static, temperature_swing: 81}
        - {thread: M10, load_type: vibration, locking: nyloc, tapped: true}
        - {thread: M10, load_type: vibration, locking: preload}
        - {thread: M10, load_type: static, axial_load: 0~5 kN}
      unchecked: [{thread: M10}]

  bolt.locking-weak:
    severity: warning
    when: not parts_list and locking_level in (1, 2) and duty != "static" and not failed("bolt.locking")
    require: locking_level == 2 and duty in ("variable", "light_shock")
    at: [locking]
    title: {en: The locking is dependable, zh: 防松可靠}
    message: {en: "A {{ locking }} is weak locking under {{ duty }} load.", zh: "{{ duty }}下{{ locking }}的防松效果有限。"}
    why: {en: "A spring washer is flat long before full preload, and double nuts rely on friction alone.", zh: 弹簧垫圈远未达到预紧力时即被压平，对顶螺母仅靠摩擦防松。}
    fix: {en: "Add a threadlocker, or use mechanical locking.", zh: 加用螺纹锁固胶，或改用机械防松。}
    source: Lecture notes on joints; NASA RP-1228
    examples:
      pass: [{thread: M10, load_type: variable, locking: double_nut}]
      fail: [{thread: M10, load_type: light_shock, locking: spring_washer}, {thread: M10, load_type: shock, locking: double_nut}]

  bolt.locking-removable:
    severity: error
    when: given(removable) and removable and locking_level > 0
    require: not permanently_locked
    at: [locking]
    title: {en: A removable joint can be undone, zh: 需拆卸的连接可以拆卸}
    message: {en: "The joint is marked removable, but is locked by {{ locking }}.", zh: "该连接需要拆卸，却采用了{{ locking }}。"}
    why: {en: Permanent locking destroys the thread when it is undone., zh: 永久防松在拆卸时会破坏螺纹。}
    fix: {en: Use mechanical locking or a medium-strength threadlocker., zh: 改用机械防松或中强度螺纹锁固胶。}
    source: Lecture notes on joints
    examples:
      pass: [{thread: M10, removable: true, locking: tab_washer}]
      fail: [{thread: M10, removable: true, locking: weld}]

  bolt.locking-temperature:
    severity: error
    when: given(temperature) and given(locking) and ("nylon_insert_nut" in locking or "threadlocker" in locking)
    cases:
      - when: '"nylon_insert_nut" in locking and "threadlocker" in locking'
        require: temperature <= min(nylon_rating, threadlocker_rating)
      - when: '"nylon_insert_nut" in locking'
        require: temperature <= nylon_rating
    require: temperature <= threadlocker_rating
    parameters: {nylon_rating: {value: 120, unit: °C}}
    at: [locking]
    title: {en: The locking stands the temperature, zh: 防松方法耐受工作温度}
    message: {en: "{{ value }} is over the {{ limit }} that the locking stands ({{ locking }}).", zh: "工作温度 {{ value }} 超过{{ locking }}的耐温 {{ limit }}。"}
    why: {en: Nylon and anaerobic adhesives soften when hot., zh: 尼龙和厌氧胶在高温下会软化。}
    fix: {en: "Use all-metal locking, or give the threadlocker_rating of a high-temperature grade.", zh: 改用全金属防松，或选用耐高温锁固胶并填写其耐温。}
    source: ISO 2320; makers' data sheets
    examples:
      pass: [{thread: M10, locking: threadlocker, temperature: 150}]
      fail: [{thread: M10, locking: nylon_insert_nut, temperature: 121}]

  bolt.locking-wire:
    severity: note
    when: given(locking) and "safety_wire" in locking
    cases:
      - when: count > 1 and known(widest_gap)
        require: count <= max_count and widest_gap <= max_gap
    require: count <= max_count
    parameters: {max_count: 8, max_gap: {value: 150, unit: mm}}
    at: [locking]
    title: {en: Safety wire suits the group, zh: 适合串联钢丝防松}
    message:
      en: "Safety wire suits a few screws set close together; here {{ value }} is over {{ limit }}."
      zh: "串联钢丝适用于数目不多、排列较密的螺钉；此处 {{ value }} 超过 {{ limit }}。"
    why: {en: "Wiring is slow, and a long span of wire slackens.", zh: 穿钢丝费工时，跨距大时钢丝易松弛。}
    fix: {en: Consider tab washers or a threadlocker., zh: 可改用止动垫圈或螺纹锁固胶。}
    source: Lecture notes on joints; the two figures are ours
    examples:
      pass: [{thread: M10, count: 4, spacing: 50, locking: safety_wire}]
      fail: [{thread: M10, count: 16, locking: safety_wire}]

usual_ranges:
  threadlocker_rating: [230]
