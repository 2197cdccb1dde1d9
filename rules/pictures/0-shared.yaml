# The questions that several pictures ask. An entry with no title is only a base for others. A load or a main size has no
# default, because a figure that nobody typed could pass a joint; what has one is a usual choice, and stays in view.
# A question that a picture folds away is drawn in its sketch, has its default on the safe side, or has `doubts`.
kind: bolted
pictures:
  duty:
    questions:
      duty:
        fills: load_type
        title: {en: The load, zh: 载荷性质}
        default: static
        choices:
          static: {en: is steady, zh: 静载荷}
          variable: {en: comes and goes, zh: 变载荷}
          light_shock: {en: has light shocks, zh: 轻微冲击}
          shock: {en: has shocks, zh: 冲击}
          vibration: {en: vibrates, zh: 振动}
  duty_and_sense:
    extends: [duty, sense]
  sense:
    questions:
      sense:
        when: duty != "static"
        title: {en: Its direction, zh: 载荷方向}
        default: either
        choices: {either: {en: reverses, zh: 正反交变}, one: {en: stays the same, zh: 始终不变}}
    quantities:
      reverses:
        type: boolean
        formula: duty != "static" and sense == "either"
  drive:
    questions:
      power:
        when: not given(running_torque)
        title: {en: Power, zh: 功率}
        unit: kW
        above: 0
      speed:
        when: not given(running_torque)
        title: {en: Speed of this shaft, zh: 该轴转速}
        unit: rpm
        above: 0
      running_torque:
        title: {en: Or give the torque, zh: 或直接填写转矩}
        unit: N·m
        above: 0
        optional: true
    quantities:
      nominal_torque:
        unit: N·m
        symbol: T
        empirical: true
        formula: running_torque if given(running_torque) else 60000 * power / (2 * pi * speed)
  parts:
    questions:
      material:
        title: {en: Material of the parts, zh: 被连接件材料}
        default: Q235
        choices:
          Q235: Q235
          Q345: Q345 / Q355
          S235: S235
          S275: S275
          S355: S355
          A36: A36
          "45": {en: 45 steel, zh: 45 钢}
          "304": {en: Stainless 304, zh: 304 不锈钢}
          "316": {en: Stainless 316, zh: 316 不锈钢}
          HT200: {en: Grey iron HT200, zh: 灰铸铁 HT200}
          QT450: {en: Ductile iron QT450, zh: 球墨铸铁 QT450}
          "6061": {en: Aluminium 6061-T6, zh: 铝合金 6061-T6}
          "6082": {en: Aluminium 6082-T6, zh: 铝合金 6082-T6}
    doubts:
      - {title: {en: parts of aluminium, zh: 被连接件为铝合金}, answers: {material: '"6061"'}}
      - {title: {en: parts of grey iron, zh: 被连接件为灰铸铁}, answers: {material: '"HT200"'}}
      - {title: {en: parts of stainless steel, zh: 被连接件为不锈钢}, answers: {material: '"304"'}}
  bolts:
    extends: tightened
    questions:
      thread:
        fills: thread
        title: {en: Bolt size, zh: 螺栓规格}
        default: auto
        choices: {auto: {en: choose for me, zh: 自动选择}, M4: M4, M5: M5, M6: M6, M8: M8, M10: M10, M12: M12, M14: M14, M16: M16, M20: M20,
          M24: M24, M30: M30, M36: M36, 1/4-20: 1/4-20, 5/16-18: 5/16-18, 3/8-16: 3/8-16, 1/2-13: 1/2-13, 5/8-11: 5/8-11, 3/4-10: 3/4-10}
      grade: {fills: grade, default: "8.8", choices: ["4.6", "4.8", "5.6", "8.8", "10.9", "12.9", A2-70, A4-80, SAE 5, SAE 8]}
      holes:
        title: {en: Layout fixed by a bought-in part, zh: 布置已定（外购件的孔位）}
        default: own
        choices: {own: {en: "no", zh: 否}, fixed: {en: "yes", zh: 是}}
    cells:
      layout_fixed: {when: holes == "fixed", text: "yes"}
    ways_out:
      - {title: {en: another bolt size, zh: 改用其他螺栓规格}, answers: {thread: '"auto"'}}
      - {title: {en: the layout fixed by a bought-in part, zh: 孔位确由外购件决定}, answers: {holes: '"fixed"'}}
  tightened:
    questions:
      locking:
        when: duty != "static"
        fills: locking
        default: threadlocker
        choices: [threadlocker, wedge_lock_washer, nylon_insert_nut, prevailing_torque_nut, double_nut, spring_washer, none]
      room:
        title: {en: "Wrench room, bolt to a wall", zh: 扳手空间（螺栓中心到侧壁）}
        unit: mm
        above: 0
        optional: true
    doubts:
      - {title: {en: no locking, zh: 无防松措施}, answers: {locking: '"none"'}}
    cells:
      method: as_built
      wall_distance:
        - {when: given(room), formula: room}
        - {text: none}
  bolted_on:
    questions:
      held_by:
        title: {en: The bolts go into, zh: 螺栓拧入}
        default: nuts
        choices:
          nuts: {en: nuts, zh: 螺母}
          Q235: {en: tapped mild steel, zh: 低碳钢螺孔}
          HT200: {en: tapped grey iron, zh: 灰铸铁螺孔}
          "6061": {en: tapped aluminium 6061-T6, zh: 6061-T6 铝合金螺孔}
      behind:
        when: held_by == "nuts"
        title: {en: Thickness of the part behind, zh: 另一被连接件的厚度}
        unit: mm
        above: 0
        default: thickness
      engaged:
        when: held_by != "nuts"
        fills: engagement
        title: {en: Length screwed in, zh: 拧入深度}
    doubts:
      - {title: {en: a part behind that is half as thick, zh: 另一被连接件只有一半厚}, answers: {behind: thickness / 2}}
      - title: {en: "holes tapped in aluminium, as deep as the plate is thick", zh: 拧入铝合金螺孔，深度等于板厚}
        answers: {held_by: '"6061"', engaged: thickness}
    cells:
      layers:
        - when: held_by == "nuts"
          text: "{thickness} mm {material}; {behind} mm {material}"
        - text: "{thickness} mm {material}"
      tapped:
        - {when: held_by == "nuts", text: "no"}
        - {text: "yes"}
      tapped_material: {when: held_by != "nuts", formula: held_by}
