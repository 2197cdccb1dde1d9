# Whether the outer parts carry the pull on a bolt: the plate must not fold, and the head must not pull through it. Where the
# bill gives the plate's shape, its strength is that of the three plastic mechanisms which EN 1993-1-8, AISC and Petersen share.
kind: bolted
subject: plates
part: strength
fields:
  web_distance:
    takes_notes: true
    unit: mm
    above: 0
    symbol: b_w
    title: {en: Web distance, zh: 螺栓至腹板距离}
    help:
      en: "From the bolt axis to the face of a tee's web, or to the middle of an angle's wall or hub. With it, prying is worked out."
      zh: 螺栓中心到 T 形件腹板表面的距离，或到角形件立壁、法兰颈部厚度中心的距离。填写后即计算撬力。
    aliases: [distance to web, bolt to web, prying lever, 腹板距离, 距腹板距离, 撬力力臂, Stegabstand, Abstand zum Steg]
  flange_form:
    takes_notes: true
    type: choice
    title: {en: Flange form, zh: 连接板形式}
    help:
      en: "A tee's web cannot turn, as with bolts on both sides or a foot on a stiff body. An angle's can. Rigid means that the loads include prying."
      zh: T 形：腹板不能转动，如两侧都有螺栓或刚性机体上的底脚。角形：立壁可以转动。刚性：载荷中已含撬力。
    choices:
      tee: {en: tee, zh: T 形}
      angle: {en: angle, zh: 角形}
      rigid: {en: rigid, zh: 刚性}
    default: angle
    aliases: [flange shape, plate form, 翼缘形式, Flanschform]
  flange_width:
    takes_notes: true
    unit: mm
    above: 0
    symbol: w_f
    title: {en: Flange width per bolt, zh: 单个螺栓分担的板宽}
    help: {en: "Along the web. Blank is the spacing, or off a circle twice the edge distance if less.", zh: 沿腹板方向量取；留空取螺栓间距，非圆周布置时不超过边距的 2 倍。}
    aliases: [width per bolt, tributary width, 每螺栓板宽, 翼缘计算宽度, Flanschbreite je Schraube, mitwirkende Breite]
value_aliases:
  flange_form:
    tee: [T, T-stub, T-section, foot, T型, T形件, 底脚, T-Stummel, T-Stück, Fuß]
    angle: [L, L-flange, bracket, ring flange, L形, L型, 角钢, Winkel, L-Flansch]
    rigid: [stiff, 刚性板, starr, steif]
parameters:
  plate_safety:
    value: 1.5
    symbol: S_P
    title: {en: Safety of a plate against collapse, zh: 板件抗破坏的安全系数}
  softest_metal:
    value: 60
    unit: MPa
    title: {en: Yield strength of the softest metal that is bolted, zh: 螺栓连接所用最软金属的屈服强度}
quantities:
  plates_pulled:
    type: boolean
    quiet: true
    title: {en: The bolts pull on parts that the bill describes, zh: 已给出的被连接件承受螺栓拉力}
    formula: (given(layers) or given(web_distance)) and loaded and known(bolt_axial_load) and bolt_axial_load > 0 and known(parts_rated)
  prying_counted:
    type: boolean
    quiet: true
    title: {en: The loads include prying, zh: 载荷中已含撬力}
    formula: (given(flange_form) and flange_form == "rigid") or (given(load_eccentricity) and entered(load_eccentricity) != 0)
  # A raised face touches nothing outside its bolts, so it has nothing to lever on.
  pries:
    type: boolean
    quiet: true
    title: {en: Prying is worked out, zh: 计算撬力}
    formula: given(web_distance) and plates_pulled and not gasketed and not prying_counted
  plate_load:
    unit: N
    symbol: F_d
    title: {en: Pull that the plates must carry, zh: 板件的计算拉力}
    source: Our judgement
    when: plates_pulled
    formula: plate_safety * bolt_axial_load

  # The weaker outer part
  head_plate_strength:
    unit: MPa
    symbol: σ_s1
    quiet: true
    title: {en: Bending strength of the part under the head, zh: 螺栓头下零件的抗弯强度}
    formula: head_part_yield
  nut_plate_strength:
    unit: MPa
    symbol: σ_s2
    quiet: true
    title: {en: Bending strength of the part under the nut, zh: 螺母下零件的抗弯强度}
    formula: nut_part_yield
  weaker_end:
    type: text
    quiet: true
    title: {en: End with the weaker part, zh: 较弱零件所在的一端}
    choices: {head: {en: head, zh: 螺栓头}, nut: {en: nut, zh: 螺母}}
    formula: >
      "head" if head_part_thickness ** 2 * head_plate_strength <= nut_part_thickness ** 2 * nut_plate_strength else "nut"
  plate_thickness:
    unit: mm
    symbol: t_P
    title: {en: Thickness of the weaker outer part, zh: 较弱外侧零件的厚度}
    formula: head_part_thickness if weaker_end == "head" else nut_part_thickness
  plate_strength:
    unit: MPa
    symbol: f_P
    title: {en: Strength of the weaker outer part, zh: 较弱外侧零件的强度}
    formula: head_plate_strength if weaker_end == "head" else nut_plate_strength
  plate_capacity:
    unit: N
    symbol: F_t
    title: {en: Pull that leaves the outer parts flat, zh: 外侧零件不明显弯曲时可承受的拉力}
    source: Our judgement
    formula: plate_thickness ** 2 * plate_strength

  any_metal_holds:
    type: boolean
    quiet: true
    title: {en: "The parts' strength is not given, and any metal so thick carries the pull", zh: 未给出零件强度，但该厚度的任何金属均可承受拉力}
    formula: >
      not known(plate_capacity) and not pries and all_metal
      and plate_load <= pi * min(head_part_thickness, nut_part_thickness) ** 2 * softest_metal

  # The plate as a beam between web, bolt and edge
  edge_distance:
    source: Our judgement
    when: given(web_distance)
    formula: 1.5 * diameter
    assumed: true
  flange_width:
    source: Our judgement
    when: given(web_distance)
    cases:
      - {when: not known(narrowest_gap), formula: 2 * edge_distance, assumed: true}
      - {when: on_circle, formula: spacing, assumed: true}
      - {formula: "min(narrowest_gap, 2 * edge_distance)", assumed: true}
  widest_flange:
    unit: mm
    symbol: w_max
    title: {en: Greatest width that yields with one bolt, zh: 单个螺栓的最大屈服线长度}
    source: EN 1993-1-8 table 6.4
    formula: min(2 * pi * web_distance, 4 * web_distance + 1.25 * edge_distance)
  yielding_width:
    unit: mm
    symbol: w_e
    title: {en: Width that counts, zh: 有效板宽}
    source: EN 1993-1-8 table 6.4
    formula: min(flange_width, widest_flange)
  net_share:
    symbol: δ
    title: {en: Share of the width that the hole leaves, zh: 扣除螺栓孔后的宽度比例}
    source: AISC Manual part 9
    formula: max(0, 1 - hole_diameter / yielding_width)
  plastic_moment:
    unit: N·m
    symbol: M_pl
    title: {en: Plastic moment of the plate, zh: 板的塑性弯矩}
    source: Strength of materials
    formula: yielding_width * plate_thickness ** 2 * plate_strength / 4000
  web_moment:
    unit: N·m
    symbol: M_w
    title: {en: Moment that the web takes, zh: 腹板处可承受的弯矩}
    source: Our judgement
    formula: plastic_moment if flange_form == "tee" else 0
  bolt_lever:
    unit: mm
    symbol: m_b
    title: {en: Lever from the web to the bolt, zh: 腹板至螺栓的力臂}
    when: given(web_distance)
    formula: web_distance
  hinge_lever:
    unit: mm
    symbol: m_1
    title: {en: Lever between the plate's hinges, zh: 两塑性铰之间的力臂}
    source: Our judgement
    formula: web_distance - diameter / 4
  edge_lever:
    unit: mm
    symbol: n_e
    title: {en: Lever from the bolt to the prying edge, zh: 螺栓至撬力作用点的力臂}
    source: EN 1993-1-8 table 6.2
    formula: min(edge_distance, 1.25 * web_distance)
  bolt_resistance:
    unit: N
    symbol: B_t
    title: {en: Pull that one bolt stands, zh: 单个螺栓可承受的拉力}
    source: Our judgement
    when: pries
    formula: strength_share * minimum_yield * stress_area
  folding_load:
    unit: N
    symbol: F_1
    title: {en: Pull at which the plate folds, zh: 板件形成塑性机构时的拉力}
    source: EN 1993-1-8 table 6.2
    formula: 1000 * (web_moment + net_share * plastic_moment) / hinge_lever
  head_part_brittle:
    type: boolean
    quiet: true
    title: {en: The part under the head is brittle, zh: 螺栓头下的零件为脆性材料}
    formula: known(materials.brittle(head_part)) and materials.brittle(head_part) == "yes"
  nut_part_brittle:
    type: boolean
    quiet: true
    title: {en: The part under the nut is brittle, zh: 螺母下的零件为脆性材料}
    formula: known(materials.brittle(nut_part)) and materials.brittle(nut_part) == "yes"
  # A brittle part forms no hinges. It breaks at its elastic moment, and takes nothing off the bolt's lever.
  cracking_moment:
    unit: N·m
    symbol: M_el
    title: {en: Moment that the brittle part stands, zh: 脆性零件可承受的弯矩}
    source: Strength of materials
    cases:
      - when: head_part_brittle and (weaker_end == "head" or not nut_part_brittle)
        formula: yielding_width * head_part_thickness ** 2 * head_plate_strength / 6000
      - when: nut_part_brittle
        formula: yielding_width * nut_part_thickness ** 2 * nut_plate_strength / 6000
  cracking_load:
    unit: N
    symbol: F_el
    title: {en: Pull at which the brittle part cracks, zh: 脆性零件开裂时的拉力}
    source: Our judgement
    cases:
      - {when: flange_form == "tee", formula: 1000 * cracking_moment / web_distance}
      - formula: 1000 * net_share * cracking_moment / web_distance
  levering_load:
    unit: N
    symbol: F_2
    title: {en: Pull at which prying overloads the bolt, zh: 撬力使螺栓破坏时的拉力}
    source: EN 1993-1-8 table 6.2
    cases:
      - when: head_part_brittle or nut_part_brittle
        formula: edge_lever * bolt_resistance / (bolt_lever + edge_lever)
      - formula: (1000 * web_moment + edge_lever * bolt_resistance) / (bolt_lever + edge_lever)
  flange_capacity:
    unit: N
    symbol: F_T
    title: {en: Pull that plate and bolt carry together, zh: 板与螺栓共同可承受的拉力}
    source: EN 1993-1-8 table 6.2
    when: pries
    cases:
      - when: head_part_brittle or nut_part_brittle
        formula: min(folding_load, cracking_load, levering_load)
      - formula: min(folding_load, levering_load, bolt_resistance)

  # A countersink takes half its depth off the part.
  punched_thickness:
    unit: mm
    symbol: t_1
    quiet: true
    title: {en: Thickness that holds the head, zh: 承托螺栓头的厚度}
    source: Our judgement
    cases:
      - when: given(head) and head == "countersunk"
        formula: head_part_thickness - min(head_depth, head_part_thickness) / 2
      - formula: head_part_thickness
  punching_resistance:
    unit: N
    symbol: B_p
    title: {en: Pull at which the head or nut pulls through, zh: 螺栓头或螺母的冲切承载力}
    source: EN 1993-1-8 table 3.4
    cases:
      - when: tapped
        formula: 0.6 * pi * bearing_diameter * punched_thickness * head_part_tensile / 1.25
      - formula: 0.6 * pi * bearing_diameter * min(punched_thickness * head_part_tensile, nut_part_thickness * nut_part_tensile) / 1.25

constraints:
  - field: web_distance
    require: web_distance > hole_diameter / 2
    message:
      en: "A web {{ web_distance }} from the bolt axis would stand in the hole of {{ hole_diameter }}."
      zh: "腹板距螺栓中心仅 {{ web_distance }}，已进入直径 {{ hole_diameter }} 的孔内。"
  - field: flange_width
    when: given(flange_width)
    require: flange_width > hole_diameter
    message:
      en: "A hole of {{ hole_diameter }} leaves nothing of a flange {{ flange_width }} wide."
      zh: "扣除直径 {{ hole_diameter }} 的孔后，宽 {{ flange_width }} 的板已无剩余截面。"

rules:
  bolt.plate-bending:
    severity: error
    strength: true
    essential: given(web_distance)
    when: plates_pulled and not gasketed and not any_metal_holds
    cases:
      - when: not pries
        require: plate_load <= pi * plate_capacity
        message:
          en: "The {{ plate_thickness }} part under the {{ weaker_end }} folds: it must carry {{ value }} at one bolt, margin included, and
            no flat plate so thin carries more than {{ limit }}."
          zh: "{{ weaker_end }}下厚 {{ plate_thickness }} 的零件会弯折：计入安全系数后每个螺栓处须承受 {{ value }}，而该厚度的平板至多承受 {{ limit }}。"
        fix:
          en: "Use a thicker part or more bolts. If this layer is only a washer or shim, leave it out of the layers."
          zh: 加厚零件或增加螺栓。若该层只是垫圈或调整垫片，请不要列入“被连接件”。
      - when: flange_capacity >= min(levering_load, bolt_resistance)
        require: plate_load <= flange_capacity
        at: [web_distance, thread]
        message:
          en: "The plate levers on the bolt and overloads it: the pull is {{ value }}, margin included, and they carry {{ limit }}."
          zh: "板件的撬力使螺栓过载：计入安全系数后拉力为 {{ value }}，而承载力为 {{ limit }}。"
        fix: {en: "Set the bolts closer to the web, or use more, larger or stronger ones.", zh: 使螺栓靠近腹板，或增加、加大螺栓，或提高性能等级。}
    require: plate_load <= flange_capacity
    at: [layers, web_distance]
    title: {en: The plates carry the pull in bending, zh: 板件抗弯强度足够}
    message:
      en: "The plate gives way between bolt and web: it must carry {{ value }} at one bolt, margin included, and carries {{ limit }}."
      zh: "板件在螺栓与腹板之间破坏：计入安全系数后每个螺栓处须承受 {{ value }}，而承载力为 {{ limit }}。"
    why: {en: "The pull reaches the bolt by bending the plate, and a stronger bolt does not help a plate that folds.", zh: 拉力要靠板的弯曲传给螺栓；板件弯折时，提高螺栓强度无济于事。}
    fix: {en: "Use a thicker plate or ribs, or set the bolts closer to the web.", zh: 加厚板件或增设筋板，或使螺栓靠近腹板。}
    source: EN 1993-1-8 6.2.4; AISC Manual part 9; jointcheck
    examples:
      pass: [{thread: M16, count: 1, axial_load: 7.8 kN, layers: 4 mm S235; 20 mm S235}]
      fail:
        - {thread: M16, count: 1, axial_load: 7.9 kN, layers: 20 mm S235; 4 mm S235}
        - {thread: M12, grade: 8.8, count: 1, axial_load: 3 kN, layers: 8 mm S235; 20 mm S235, web_distance: 30}
      unchecked: [{thread: M12, grade: 8.8, count: 1, axial_load: 3 kN, web_distance: 30}]

  bolt.pull-through:
    severity: error
    strength: true
    essential: true
    follows: [bolt.plate-bending]
    when: plates_pulled and given(layers) and not any_metal_holds
    require: plate_load <= punching_resistance
    at: [layers]
    title: {en: The head and nut do not pull through, zh: 螺栓头和螺母不拉穿板件}
    message:
      en: "The head or nut pulls through its part: the pull is {{ value }}, margin included, and the part holds {{ limit }}."
      zh: "螺栓头或螺母会拉穿零件：计入安全系数后拉力为 {{ value }}，而冲切承载力为 {{ limit }}。"
    why: {en: "A thin sheet, or the floor of a counterbore, shears out round the head.", zh: 薄板或沉孔底部会沿螺栓头周边被剪断。}
    fix: {en: "Use a thicker part, or a large washer and give its size as bearing_diameter.", zh: 加厚零件，或使用大垫圈并在“支承面外径”中填写其尺寸。}
    source: EN 1993-1-8 table 3.4
    examples:
      pass: [{thread: M6, count: 1, axial_load: 2570, layers: 0.8 mm S235; 6 mm S235}]
      fail: [{thread: M6, count: 1, axial_load: 2580, layers: 6 mm S235; 0.8 mm S235}]
      unchecked:
        - {thread: M6, count: 1, axial_load: 1140, layers: 3 mm @ 70 GPa; 6 mm S235}
        - {thread: M6, count: 1, axial_load: 10, layers: 6 mm @ 39 GPa; 6 mm S235}
      absent: [{thread: M6, count: 1, axial_load: 1120, layers: 3 mm @ 41 GPa; 6 mm S235}]

not_checked:
  - when: plates_pulled and gasketed
    what: {en: Bending of the flanges about the gasket, zh: 法兰绕垫片的弯曲}
  - when: plates_pulled and tapped
    what: {en: Bending of the tapped part, zh: 螺纹孔零件的弯曲}
  - when: pries and varying
    what: {en: Fatigue of the plate and of its weld, zh: 板件及其焊缝的疲劳}

usual_ranges:
  flange_form: [angle, tee]
  flange_width: [×2]
  edge_distance: [×0.8, ×2]
