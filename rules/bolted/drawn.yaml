# What only a CAD model shows: holes that are missing or out of line, the wrong nut, a head that is off its seat or out of
# reach. The reader of models fills these fields, each with the worst of the joint's screws.
kind: bolted
subject: drawn
part: geometry
fields:
  drawn_washers:
    unit: mm
    minimum: 0
    symbol: h_WM
    internal: true
    title: {en: Washers as drawn, zh: 模型中的垫圈总厚}
    help: {en: "The thickness of all the washers on one screw.", zh: 单个螺钉上全部垫圈的厚度。}
  drawn_nuts:
    unit: mm
    minimum: 0
    symbol: m_M
    internal: true
    title: {en: Nuts as drawn, zh: 模型中的螺母总高}
    help: {en: "The height of all the nuts on one screw.", zh: 单个螺钉上全部螺母的高度。}
  named_length:
    unit: mm
    above: 0
    symbol: L_N
    internal: true
    title: {en: Length in the name, zh: 名称中的长度}
    help: {en: "The length that the screw's name gives.", zh: 螺钉名称中注明的长度。}
  misnamed_screws:
    type: text
    internal: true
    title: {en: Screws named as another size, zh: 名称中规格不符的螺钉}
    help: {en: "Their names in the model.", zh: 这些螺钉在模型中的名称。}
  missing_holes:
    type: integer
    minimum: 0
    internal: true
    title: {en: Missing holes, zh: 缺少的孔数}
    help: {en: "How often a screw runs into solid material.", zh: 螺钉穿入实体材料的处数。}
  undrilled_parts:
    type: text
    internal: true
    title: {en: Parts that lack a hole, zh: 缺孔的零件}
    help: {en: "Their names in the model.", zh: 这些零件在模型中的名称。}
  hole_offset:
    unit: mm
    minimum: 0
    symbol: e_H
    internal: true
    title: {en: Offset of the holes, zh: 孔的错位量}
    help: {en: "What is left once the screw has taken up its clearance.", zh: 扣除孔与螺杆的间隙后剩余的错位。}
  head_gap:
    unit: mm
    symbol: s_K
    internal: true
    title: {en: Gap under the head, zh: 头部下的间隙}
    help: {en: "Negative where the head is sunk into the part.", zh: 头部陷入零件时为负。}
  wrong_nuts:
    type: integer
    minimum: 0
    internal: true
    title: {en: Nuts of another size, zh: 规格不符的螺母数}
    help: {en: "Inserts count as nuts.", zh: 螺纹嵌件也按螺母计。}
  nut_names:
    type: text
    internal: true
    title: {en: Names of those nuts, zh: 规格不符的螺母}
    help: {en: "Their names in the model.", zh: 这些螺母在模型中的名称。}
  loose_screws:
    type: integer
    minimum: 0
    internal: true
    title: {en: Screws with no nut or thread, zh: 没有螺母或螺纹孔的螺钉数}
    help: {en: "In a joint whose other screws have one.", zh: 同一连接中的其他螺钉有螺母或螺纹孔。}
  narrowest_hole:
    unit: mm
    above: 0
    symbol: d_hmin
    internal: true
    title: {en: Narrowest clearance hole, zh: 最小通孔直径}
    help: {en: "Among the round holes of the clamped parts.", zh: 被夹紧件各圆孔中的最小者。}
  narrowest_part:
    type: text
    internal: true
    title: {en: Part with that hole, zh: 最小通孔所在零件}
    help: {en: "Its name in the model.", zh: 该零件在模型中的名称。}
  drawn_gap:
    unit: mm
    minimum: 0
    symbol: t_M
    internal: true
    title: {en: Widest gap along the joint face, zh: 沿接合面的最大间距}
    help: {en: "Between neighbouring screws of any size, where the parts touch all the way.", zh: 零件连续贴合处相邻螺钉（不论规格）的中心距。}
  tapping_hole:
    unit: mm
    above: 0
    symbol: d_T
    internal: true
    title: {en: Tapped hole as drawn, zh: 模型中的螺纹孔直径}
    help: {en: "Its nominal or its drilled diameter.", zh: 按公称直径或底孔直径画出。}
  nut_gap:
    unit: mm
    minimum: 0
    symbol: s_N
    internal: true
    title: {en: Gap under the nut, zh: 螺母下的间隙}
    help: {en: "Between a hexagon nut and its seat.", zh: 六角螺母与其支承面之间的距离。}
  tip_overlap:
    unit: mm
    minimum: 0
    symbol: s_T
    internal: true
    title: {en: Overlap at the tip, zh: 末端干涉量}
    help: {en: "How far the tip runs into a part behind the nut or the thread.", zh: 螺钉末端伸入螺母或螺纹孔后方零件的深度。}
  part_at_tip:
    type: text
    internal: true
    title: {en: Part at the tip, zh: 末端碰到的零件}
    help: {en: "Its name in the model.", zh: 该零件在模型中的名称。}
  counterbore:
    unit: mm
    above: 0
    symbol: D_C
    internal: true
    title: {en: Counterbore, zh: 沉孔直径}
    help: {en: "Given where neither the head nor a nut stands free.", zh: 头部和螺母都不外露时给出。}
  covering_parts:
    type: text
    internal: true
    title: {en: Parts over the heads, zh: 遮挡头部的零件}
    help: {en: "Within two diameters above a head.", zh: 位于头部上方两倍直径以内。}
  nuts_sunk:
    type: boolean
    internal: true
    blank: false
    title: {en: The nuts lie in pockets, zh: 螺母位于沉孔内}
    help: {en: Every nut of the joint., zh: 指该连接的全部螺母。}
  part_absent:
    type: boolean
    internal: true
    blank: false
    title: {en: A clamped part is not in the model, zh: 模型中缺少一个被夹紧件}
    help: {en: The nuts stand off the only part that the screws pass., zh: 螺钉只穿过一个零件，且螺母不贴在该零件上。}
  slot_under_seat:
    type: boolean
    internal: true
    title: {en: A head or nut bears on the slot, zh: 头部或螺母压在槽孔上}
    help: {en: "Not so for a slot in an inner part, or at the root of an open slot.", zh: 槽孔位于中间零件上，或螺钉位于开口槽的槽底时为“否”。}
  depth_typed:
    type: boolean
    internal: true
    blank: false
    title: {en: The bill gives the tapped depth, zh: 清单给出了螺纹深度}
    help: {en: Set by the reader where it lies within the drilled hole., zh: 该深度不超过钻孔深度时由程序设定。}
quantities:
  stack_height:
    refines: stack
    cases:
      - {when: given(drawn_washers), formula: grip_length + drawn_washers, source: Geometry}
  nut_height:
    refines: stack
    cases:
      - {when: given(drawn_nuts), formula: drawn_nuts, source: Geometry}

rules:
  # A model draws the drilled hole, and not how far it is tapped.
  bolt.hole-depth:
    refines: stack
    cases:
      - when: from_model and not depth_typed and given(hole_depth) and protrusion + pitch <= hole_depth
        unknown: {en: "The model shows how deep the hole is drilled, and not how deep it is tapped.", zh: 模型只给出钻孔深度，没有给出螺纹深度。}
    examples:
      unchecked:
        - {thread: M10x30, layers: 10 mm; 40 mm, hole_depth: 30, from_model: true}
        - {thread: M10x30, layers: 10 mm; 40 mm, hole_depth: 19, drawn_washers: 3, from_model: true}
      fail: [{thread: M10x30, layers: 10 mm; 40 mm, hole_depth: 21, from_model: true}]

  # A model shows whether there is room behind the part, and bolt.tip-clear reports it if there is none.
  bolt.breakout:
    refines: stack
    cases:
      - {when: given(tip_overlap), require: "true"}
    examples:
      pass: [{thread: M10x30, tapped: true, layers: 10 mm; 15 mm, tip_overlap: 0}]

  # A thread as long as a nut's holds in some materials, and a model seldom says which it is.
  bolt.engagement:
    refines: inserts
    cases:
      - when: from_model and not has_bill and not known(materials.family(tapped_material)) and 0.8 * diameter <= engagement < steel * diameter
        unknown: {en: "A thread this short holds only in a strong material or under a low torque.", zh: 这么短的螺纹只有在材料强度高或拧紧力矩小时才能承载。}
        needs: [tapped_material]
    examples:
      unchecked: [{thread: M10, tapped: true, engagement: 8, from_model: true}]
      fail:
        - {thread: M10, tapped: true, engagement: 7.9, from_model: true}
        - {thread: M10, tapped: true, engagement: 9, from_model: true, has_bill: true}
        - {thread: M10, tapped_material: aluminium, engagement: 9, from_model: true}

  # Where the nut is drawn too thin, the fault may be that nut.
  bolt.length:
    refines: stack
    cases:
      - when: [&thin_nut given(drawn_nuts) and drawn_nuts < nut_ratio * diameter, given(wrong_nuts) and wrong_nuts > 0]
        unknown: {en: The nut that is drawn is not this screw's., zh: 模型中的螺母与该螺钉不匹配。}
      - when: *thin_nut
        require: length >= stack_height + nut_ratio * diameter
        message:
          en: "The nut is drawn only {{ drawn_nuts }} high. A nut of full height needs a bolt of {{ limit }}, and this one is {{ value }} long."
          zh: "模型中的螺母只有 {{ drawn_nuts }} 高；换用标准高度的螺母需要 {{ limit }} 长的螺栓，而该螺栓只有 {{ value }}。"
        fix: {en: "Use a nut of full height and a longer bolt, as a thin nut strips.", zh: 薄螺母容易脱扣，请改用标准高度的螺母并加长螺栓。}
    examples:
      pass:
        - {thread: M10x28, layers: 10 mm; 10 mm, drawn_nuts: 5}
        - {thread: M10x30, layers: 10 mm; 10 mm, drawn_nuts: 9, wrong_nuts: 1}
        - {thread: M10x30, layers: 10 mm; 10 mm, wrong_nuts: 1}
      fail: [{thread: M10x25, layers: 10 mm; 10 mm, drawn_nuts: 5}, {thread: M10x28, layers: 10 mm; 10 mm, drawn_nuts: 9}]
      unchecked: [{thread: M10x25, layers: 10 mm; 10 mm, drawn_nuts: 5, wrong_nuts: 1}]

  # One of the turns is a reserve for nuts and washers of unknown height. A nut is sunk so that nothing stands out.
  bolt.protrusion:
    refines: stack
    cases:
      - when: part_absent and not has_bill
        unknown: {en: "The part under the nuts is not in the model, so the grip is not known.", zh: 模型中没有螺母下的零件，夹紧长度未知。}
      - {when: nuts_sunk and not lock_nut, require: "true"}
      - when: given(drawn_nuts)
        require: length >= stack_height + nut_height + (turns - 1) * pitch
        source: Our judgement
    examples:
      pass:
        - {thread: M10x30, layers: 10 mm; 10 mm, drawn_nuts: 8.5}
        - {thread: M10x30, layers: 10 mm; 10 mm, drawn_nuts: 10, nuts_sunk: true}
      fail:
        - {thread: M10x30, layers: 10 mm; 10 mm, drawn_nuts: 8.6}
        - {thread: M10x30, layers: 10 mm; 10 mm, drawn_nuts: 10, nuts_sunk: true, locking: nyloc}
      unchecked: [{thread: M10x30, layers: 20 mm, drawn_nuts: 10, part_absent: true}]

  # A model that leaves out the nuts leaves out the washers too.
  bolt.slot-washers:
    refines: holes
    cases:
      - {when: given(slot_under_seat) and not slot_under_seat, require: "true"}
      - when: from_model and not has_bill and not given(layers) and washers == 0
        unknown: {en: "The model has no nut for these screws, and so does not show their washers.", zh: 模型中这些螺钉没有螺母，因此也看不出是否配有垫圈。}
    examples:
      unchecked: [{thread: M12, hole_type: slot, from_model: true}]
      pass: [{thread: M12, hole_type: slot, from_model: true, washers: 1}, {thread: M12, hole_type: slot, slot_under_seat: false}]
      fail: [{thread: M12, hole_type: slot, from_model: true, has_bill: true}, {thread: M12, hole_type: slot, from_model: true, layers: 8 mm; 8 mm}]

  # Parts cannot gape where they do not touch, as between two feet.
  bolt.spacing-max:
    refines: layout
    when: given(drawn_gap) and not sealed
    require: drawn_gap <= max_ratio * diameter
    examples:
      pass: [{thread: M10, count: 2, spacing: 300, drawn_gap: 100}]
      fail: [{thread: M10, count: 2, spacing: 300, drawn_gap: 101}, {thread: M10, count: 2, drawn_gap: 101, from_model: true}]

  # The handbook's allowance is meant for hexagons of M6 and above. A model shows every small head too, and most would fail it.
  # Such a head is under 2 d wide, so it lies wholly on its part at 1 d from the edge.
  bolt.edge-distance:
    refines: layout
    cases:
      - when: from_model and (diameter < 6 or socket_drive) and not under_shear
        require: edge_distance >= diameter
        source: Our judgement
    examples:
      pass: [{thread: M3, edge_distance: 3, from_model: true}, {thread: M8, head: socket, edge_distance: 8, from_model: true}]
      fail: [{thread: M3, edge_distance: 2.9, from_model: true}, {thread: M6, edge_distance: 7.2, from_model: true}]

  bolt.hole-size:
    severity: warning
    when: given(narrowest_hole)
    require: narrowest_hole >= least_share * diameter
    parameters: {least_share: 0.95}
    title: {en: The screw passes its holes, zh: 螺钉能穿过通孔}
    message:
      en: "The hole of {{ value }} in {{ narrowest_part }} is too small for {{ thread }} to pass."
      zh: "{{ narrowest_part }} 上的孔径为 {{ value }}，{{ thread }} 穿不过去。"
    why: {en: "If both parts are threaded, the screw holds them apart instead of clamping them.", zh: 若两个零件都有螺纹，螺钉会把它们撑开而不是夹紧。}
    fix: {en: Open it to a clearance hole., zh: 将该孔扩大为通孔。}
    source: Geometry
    examples:
      pass: [{thread: M10, narrowest_hole: 9.5}]
      fail: [{thread: M10, narrowest_hole: 9.4, narrowest_part: Lid}]

  bolt.tapped-size:
    severity: warning
    when: given(tapping_hole)
    require: tapping_hole >= least_share * root_diameter
    parameters: {least_share: 0.9}
    title: {en: The tapped hole is of the screw's size, zh: 螺纹孔与螺钉规格一致}
    message: {en: "The tapped hole is drawn as {{ value }}, which is too small for {{ thread }}.", zh: "螺纹孔直径为 {{ value }}，容不下 {{ thread }}。"}
    why: {en: The screw was probably changed and its hole was not., zh: 很可能更换了螺钉规格，却没有修改螺纹孔。}
    fix: {en: Give the hole the screw's thread., zh: 将螺纹孔改为与螺钉相同的规格。}
    source: Our judgement
    examples:
      pass: [{thread: M10, tapping_hole: 7.4}]
      fail: [{thread: M10, tapping_hole: 7.3}]

  bolt.tip-clear:
    severity: error
    when: given(tip_overlap)
    require: tip_overlap <= tolerance
    parameters: {tolerance: {value: 0.1, unit: mm}}
    title: {en: The tip has room, zh: 螺钉末端不与零件干涉}
    message: {en: "The tip runs {{ value }} into {{ part_at_tip }}.", zh: "螺钉末端伸入 {{ part_at_tip }} {{ value }}。"}
    why: {en: A screw that bottoms takes its torque and clamps nothing., zh: 顶到零件的螺钉虽能达到规定力矩，却没有夹紧力。}
    fix: {en: "Use a shorter screw, or make room for its tip.", zh: 改用较短的螺钉，或为其末端留出空间。}
    source: Geometry
    examples:
      pass: [{thread: M10, tip_overlap: 0.1}]
      fail: [{thread: M10, tip_overlap: 0.11, part_at_tip: Rail}]

  bolt.hole-missing:
    severity: error
    when: given(missing_holes)
    require: missing_holes == 0
    title: {en: Each screw has its holes, zh: 每个螺钉都有孔}
    message:
      en: "A screw runs into solid material in {{ undrilled_parts }}. Holes missing: {{ missing_holes }}."
      zh: "螺钉穿入 {{ undrilled_parts }} 的实体材料，共缺 {{ missing_holes }} 个孔。"
    why: {en: A part that is made from this model cannot be assembled., zh: 按此模型制造的零件无法装配。}
    fix: {en: "Add the hole, or move it to the screw.", zh: 补上该孔，或将孔移到螺钉所在位置。}
    source: Geometry
    examples:
      pass: [{thread: M10, missing_holes: 0}]
      fail: [{thread: M10, missing_holes: 1, undrilled_parts: Base}]

  bolt.hole-alignment:
    severity: error
    when: given(hole_offset)
    require: hole_offset <= tolerance
    parameters: {tolerance: {value: 0.2, unit: mm}}
    title: {en: The holes line up, zh: 各孔对齐}
    message: {en: "A hole is out of line with its screw by {{ value }} more than the clearance allows.", zh: "孔与螺钉错位，超出间隙允许的范围 {{ value }}。"}
    why: {en: "The screw does not go in, or is bent as it is forced.", zh: 螺钉装不进去，强行装入则会受弯。}
    fix: {en: Give both parts the same pattern of holes., zh: 使两个零件的孔位一致。}
    source: Geometry
    examples:
      pass: [{thread: M10, hole_offset: 0.2}]
      fail: [{thread: M10, hole_offset: 0.21}]

  bolt.nut-size:
    severity: error
    when: given(wrong_nuts)
    require: wrong_nuts == 0
    title: {en: The nuts fit their screws, zh: 螺母与螺钉规格一致}
    message: {en: "{{ nut_names }} is not of the size of its {{ thread }} screw.", zh: "{{ nut_names }} 与 {{ thread }} 螺钉的规格不符。"}
    why: {en: "A smaller nut does not go on, and a larger one strips at once.", zh: 螺母偏小则拧不上，偏大则一拧就脱扣。}
    fix: {en: Put in the nut of the screw's thread., zh: 换用与螺钉螺纹相同的螺母。}
    source: Geometry
    examples:
      pass: [{thread: M10, wrong_nuts: 0}]
      fail: [{thread: M10, wrong_nuts: 1, nut_names: Nut M8}]

  # The strength that a bill's joint is given is that of a nut of full height.
  bolt.nut-height:
    severity: warning
    when: has_bill and given(drawn_nuts) and passed("bolt.length")
    require: drawn_nuts >= least_share * diameter
    parameters: {least_share: 0.7}
    title: {en: The nut is of full height, zh: 螺母为标准高度}
    message:
      en: "The nut is drawn only {{ value }} high, and the strength was worked for a nut of full height."
      zh: "模型中的螺母只有 {{ value }} 高，而强度是按标准高度的螺母计算的。"
    why: {en: A thin nut strips well before its bolt is fully loaded., zh: 薄螺母在螺栓远未满载时就会脱扣。}
    fix: {en: Use a nut of full height., zh: 改用标准高度的螺母。}
    source: Our judgement
    examples:
      pass: [{thread: M10x35, layers: 10 mm; 10 mm, drawn_nuts: 7, has_bill: true}]
      fail: [{thread: M10x35, layers: 10 mm; 10 mm, drawn_nuts: 6.9, has_bill: true}]
      absent: [{thread: M10x35, layers: 10 mm; 10 mm, drawn_nuts: 5}, {thread: M10x25, layers: 10 mm; 10 mm, drawn_nuts: 5, has_bill: true}]

  bolt.nut-missing:
    severity: error
    when: given(loose_screws)
    require: loose_screws == 0
    title: {en: Each screw has a nut or a thread, zh: 每个螺钉都有螺母或螺纹孔}
    message:
      en: "Of {{ count }} screws, {{ loose_screws }} lack the nut or the thread that the others have."
      zh: "{{ count }} 个螺钉中有 {{ loose_screws }} 个缺少其余螺钉所具有的螺母或螺纹孔。"
    why: {en: "Such a screw clamps nothing, and the parts list is short of a nut.", zh: 这样的螺钉没有夹紧力，明细表中也会少计螺母。}
    fix: {en: Add the nut or the tapped hole., zh: 补上螺母或螺纹孔。}
    source: Geometry
    examples:
      pass: [{thread: M10, count: 4, loose_screws: 0}]
      fail: [{thread: M10, count: 4, loose_screws: 1}]

  bolt.head-seat:
    severity: warning
    when: given(head_gap)
    cases:
      - when: given(nut_gap) and nut_gap > max(head_gap, nut_tolerance)
        require: nut_gap <= nut_tolerance
        message: {en: "A nut stands {{ value }} off its seat. The joint was checked with the nut drawn up.", zh: "螺母离开支承面 {{ value }}；已按拧紧后的位置校核。"}
        fix: {en: "Mate the nut to its seat, or add the part that belongs under it.", zh: 将螺母与支承面贴合，或补上螺母下应有的零件。}
      - when: head_gap < 0
        require: -head_gap <= max(tolerance, sunk_ratio * diameter)
        message: {en: "A head is drawn {{ value }} deep in the part under it.", zh: "螺钉头部陷入其下的零件 {{ value }}。"}
        fix: {en: "Mate the head to its seat, or draw its countersink or counterbore.", zh: 将头部与支承面贴合，或画出沉孔。}
    require: head_gap <= tolerance
    parameters: {tolerance: {value: 0.3, unit: mm}, nut_tolerance: {value: 1, unit: mm}, sunk_ratio: 0.15}
    title: {en: The head is on its seat, zh: 头部贴合支承面}
    message: {en: "A head stands {{ value }} off its seat. The joint was checked with the screw driven home.", zh: "螺钉头部离开支承面 {{ value }}；已按拧到底的位置校核。"}
    why: {en: "A washer or a spacer is missing, or the screw is not where it will be once it is tight.", zh: 可能漏装了垫圈或隔套，或者螺钉拧紧后并不在图示位置。}
    fix: {en: "Mate the head to its seat, or add the part that belongs under it.", zh: 将头部与支承面贴合，或补上头部下应有的零件。}
    source: Our judgement
    examples:
      pass: [{thread: M10, head_gap: 0.3}, {thread: M10, head_gap: -1.5}, {thread: M10, head_gap: 0, nut_gap: 1}]
      fail:
        - {thread: M10, head_gap: 0.31}
        - {thread: M10, head_gap: -1.51}
        - {thread: M10, head_gap: 0, nut_gap: 1.1}
        - {thread: M10, head_gap: 0.4, nut_gap: 0.9}
        - {thread: M10, head_gap: -1.2, nut_gap: 1.1}

  bolt.counterbore:
    severity: error
    when: given(counterbore) and head_kinds.drive(head) == "outside"
    require: counterbore >= socket_diameter
    title: {en: A socket fits into the counterbore, zh: 套筒能伸入沉孔}
    message: {en: "The hexagon lies in a recess of {{ value }}, and a socket needs {{ limit }}.", zh: "六角头位于 {{ value }} 的沉孔内，而套筒需要 {{ limit }}。"}
    why: {en: "A key reaches into any counterbore, but a socket has to pass round the head.", zh: 内六角扳手可伸入任何沉孔，套筒却必须套在头部外面。}
    fix: {en: "Widen the counterbore, or use socket-head screws.", zh: 加大沉孔，或改用内六角螺钉。}
    source: DIN 974-2; GOST 13682
    examples:
      pass: [{thread: M10, head: hex, counterbore: 28}]
      fail: [{thread: M10, head: hex, counterbore: 27}]
      absent: [{thread: M10, head: socket, counterbore: 18}]

  bolt.head-covered:
    severity: note
    when: from_model
    require: not given(covering_parts)
    title: {en: The heads can be reached, zh: 头部可以接近}
    message: {en: "{{ covering_parts }} lies over a head.", zh: "{{ covering_parts }} 挡在螺钉头部上方。"}
    why: {en: "The screw must be tightened before that part is fitted, and cannot be checked afterwards.", zh: 该螺钉必须在装上此零件之前拧紧，装上后无法复查。}
    fix: {en: "Settle the order of assembly, or give the part a hole for the tool.", zh: 确定装配顺序，或在该零件上开出工具孔。}
    source: Geometry
    examples:
      pass: [{thread: M10, from_model: true}]
      fail: [{thread: M10, from_model: true, covering_parts: Guard}]

  bolt.length-named:
    severity: warning
    when: given(named_length)
    require: abs(length - named_length) <= max(tolerance, share * named_length)
    parameters: {tolerance: {value: 0.5, unit: mm}, share: 0.03}
    title: {en: The screw is drawn as long as it is named, zh: 螺钉的模型长度与名称一致}
    message:
      en: "The screw is named as {{ named_length }} long and drawn {{ length }} long. The drawn length was checked."
      zh: "螺钉名称中的长度为 {{ named_length }}，模型中却为 {{ length }}；已按模型长度校核。"
    why: {en: Screws are bought by their names., zh: 螺钉是按名称采购的。}
    fix: {en: Correct the name or the model of the screw., zh: 更正螺钉的名称或模型。}
    source: Our judgement
    examples:
      pass: [{thread: M10x30, named_length: 30.9}, {thread: M4x10, named_length: 10.5}]
      fail: [{thread: M10x30, named_length: 31}, {thread: M4x10, named_length: 10.52}]

  bolt.size-named:
    severity: warning
    when: from_model
    require: not given(misnamed_screws)
    title: {en: The screw is drawn as thick as it is named, zh: 螺钉的模型直径与名称一致}
    message:
      en: "{{ misnamed_screws }} is drawn as {{ thread }}. The drawn size was checked."
      zh: "{{ misnamed_screws }} 在模型中画成了 {{ thread }}；已按模型规格校核。"
    why: {en: "Screws are bought by their names, and this one would not fit its holes.", zh: 螺钉是按名称采购的，买来的螺钉将与孔不符。}
    fix: {en: Correct the name or the model of the screw., zh: 更正螺钉的名称或模型。}
    source: Geometry
    examples:
      pass: [{thread: M10, from_model: true}]
      fail: [{thread: M10, from_model: true, misnamed_screws: Bolt M8x30}]
