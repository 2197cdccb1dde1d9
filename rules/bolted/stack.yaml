# The stack-up: the clamped parts, and the bolt's length against them. A bolt that is too short, bottoms in its hole or runs
# out of thread takes its torque and clamps nothing.
kind: bolted
subject: stack
part: geometry
fields:
  washers:
    takes_notes: true
    type: integer
    minimum: 0
    maximum: 2
    blank: 0
    symbol: n_W
    title: {en: Washers, zh: 平垫圈数量}
    help: {en: "Plain washers on each bolt, the first under the turned part.", zh: 每个螺栓所配平垫圈的个数；第一个放在被拧转的一侧。}
    aliases: [number of washers, washers per bolt, 垫圈数量, 垫圈数, 垫圈个数, Scheibenanzahl, Anzahl Scheiben]
  hole_depth:
    takes_notes: true
    unit: mm
    above: 0
    symbol: l_H
    title: {en: Hole depth, zh: 螺纹孔深度}
    help: {en: Of full thread in a blind hole., zh: 盲孔中完整螺纹的深度。}
    aliases: [thread depth, tapped depth, 螺孔深度, 螺纹深度, 攻丝深度, Gewindetiefe]
  lock_nut_height:
    takes_notes: true
    unit: mm
    above: 0
    symbol: m_L
    title: {en: Height of the lock nut, zh: 锁紧螺母高度}
    help: {en: "Blank is the tall nut of ISO 7040. One to DIN 985 is about a diameter high.", zh: 留空按 ISO 7040 的高型螺母计；DIN 985 螺母的高度约等于螺纹直径。}
    aliases: [lock nut height, nyloc height, 防松螺母高度, Höhe Sicherungsmutter]
usual_ranges:
  lock_nut_height: [×0.75]
parameters:
  plain_nut_ratio:
    value: 0.9
    symbol: k_N
    title: {en: "Height of an untabled nut, in diameters", zh: 表外螺母的高度（直径的倍数）}
  lock_nut_ratio:
    value: 1.25
    symbol: k_L
    title: {en: "Height of an untabled lock nut, in diameters", zh: 表外锁紧螺母的高度（直径的倍数）}
  fewest_turns:
    value: 2.5
    title: {en: Fewest turns of thread that a calculation can vouch for, zh: 计算结果可信的最少旋合圈数}
  least_shank:
    value: 1.25
    title: {en: "Shortest plain shank of a socket screw, in diameters", zh: 内六角螺钉的最短光杆（直径的倍数）}
quantities:
  tapped:
    cases:
      - {when: given(tapped_material) or given(tapped_strength) or given(hole_depth), formula: "true"}
      - {formula: given(engagement) and not given(nut_grade), assumed: true}
  parts:
    type: object
    quiet: true
    title: {en: Parts, zh: 被连接件}
    cases:
      # No part takes the material that is passed here, so none is listed as assumed.
      - when: given(layers) and unnamed_parts(layers) == 0
        formula: of_material(layers, "steel")
      - when: given(layers)
        formula: of_material(layers, member_material)
      - when: given(grip_length) or assumes_geometry
        formula: of_material(one_layer(plain_grip), member_material)
      - needs: [layers]
  plain_grip:
    unit: mm
    symbol: l_K
    title: {en: Grip length, zh: 夹紧长度}
    source: Our judgement
    cases:
      - {when: given(grip_length), formula: entered(grip_length)}
      - when: given(length) and given(engagement) and entered(length) > entered(engagement)
        formula: entered(length) - entered(engagement)
      - when: given(length) and entered(length) > 2 * diameter
        formula: entered(length) - 1.25 * diameter
        assumed: true
      - {when: given(length), formula: 0.4 * entered(length), assumed: true}
      - {formula: 2 * diameter, assumed: true}
  clamped_parts:
    type: object
    quiet: true
    title: {en: Clamped parts, zh: 被夹紧件}
    formula: without_tapped_part(parts) if tapped else parts
  grip_length:
    formula: thickness(clamped_parts) if given(layers) else plain_grip
  tapped_material:
    when: tapped and given(layers) and known(last_material(layers))
    formula: last_material(layers)
  grip_stated:
    type: boolean
    quiet: true
    title: {en: The grip is given, zh: 已给出夹紧长度}
    formula: given(layers) or given(grip_length)
  screwed_in:
    type: boolean
    quiet: true
    title: {en: It is a screw in a tapped hole, zh: 直接拧入螺纹孔}
    formula: tapped and head != "stud"
  has_nut:
    type: boolean
    quiet: true
    title: {en: The bolt has a nut, zh: 使用螺母}
    formula: threaded and not screwed_in
  washer_thickness:
    unit: mm
    symbol: h_W
    title: {en: Thickness of a washer, zh: 垫圈厚度}
    source: Our judgement
    cases:
      - when: known(nuts_washers.washer_thickness(diameter))
        formula: nuts_washers.washer_thickness(diameter)
      - formula: diameter / 6
        assumed: true
  stack_height:
    unit: mm
    symbol: l_G
    title: {en: Grip with the washers, zh: 含垫圈的夹紧长度}
    source: Geometry
    when: grip_stated
    formula: grip_length + shim_thickness + (washers * washer_thickness if washers > 0 else 0)
  protrusion:
    unit: mm
    symbol: l_P
    title: {en: Length beyond the grip, zh: 螺栓伸出长度}
    source: Geometry
    when: given(length) and grip_stated
    formula: length - stack_height
  tapped_thickness:
    unit: mm
    symbol: t_M
    title: {en: Thickness of the tapped part, zh: 螺纹孔零件厚度}
    when: tapped and given(layers) and number_of_parts(layers) > 1
    formula: thickness_at(layers, "nut")
  engagement:
    when: tapped and not has_nut and known(protrusion)
    formula: >
      min(protrusion, tapped_thickness if known(tapped_thickness) else protrusion, hole_depth if given(hole_depth) else protrusion)
    assumed: true
  plain_nut_height:
    unit: mm
    symbol: m_N
    title: {en: Height of a nut, zh: 螺母高度}
    source: Our judgement
    formula: nuts_washers.nut_height(diameter) if known(nuts_washers.nut_height(diameter)) else plain_nut_ratio * diameter
  lock_nut_height:
    source: Our judgement
    formula: nuts_washers.lock_nut_height(diameter) if known(nuts_washers.lock_nut_height(diameter)) else lock_nut_ratio * diameter
    assumed: true
  nut_height:
    unit: mm
    symbol: m_Σ
    title: {en: Height of the nuts, zh: 螺母总高度}
    source: Geometry
    when: has_nut
    formula: >
      (lock_nut_height if lock_nut else plain_nut_height) + (plain_nut_height if two_nuts else 0)
      + (plain_nut_height if head == "stud" and not tapped else 0)
  usual_thread_length:
    unit: mm
    symbol: b
    title: {en: Thread length of a part-threaded bolt, zh: 半螺纹螺栓的螺纹长度}
    source: Shigley 8-13, 8-14
    cases:
      - {when: thread_system == "unified", formula: 2 * diameter + (6.35 if length <= 152.4 else 12.7)}
      - {when: length <= 125, formula: 2 * diameter + 6}
      - {when: length <= 200, formula: 2 * diameter + 12}
      - formula: 2 * diameter + 25
  plain_shank:
    unit: mm
    symbol: l_s
    title: {en: Length of the plain shank, zh: 光杆长度}
    source: Our judgement
    when: given(length)
    cases:
      - when: given(thread_length)
        formula: max(0, length - entered(thread_length))
      - when: given(threading) and threading == "part"
        formula: max(0, length - usual_thread_length)
        assumed: true
      - when: given(threading) and threading == "part_when_long" and length - (2 * diameter + 12) > least_shank * diameter
        formula: length - (2 * diameter + 12)
        assumed: true
      - when: given(threading)
        formula: 0
  thread_proven:
    type: boolean
    quiet: true
    title: {en: The thread was calculated and holds, zh: 螺纹强度经计算足够}
    formula: passed("bolt.stripping") and engagement >= fewest_turns * pitch
  thread_preload:
    unit: N
    quiet: true
    title: {en: Preload that the thread may meet, zh: 螺纹可能承受的预紧力}
    formula: preload if tightened else tightening_limit
  weakest_part:
    like: member_material
    quiet: true
    title: {en: Material of the weakest part, zh: 最弱零件的材料}
    cases:
      - when: not given(layers)
        formula: member_material
      - when: known(weakest_material(parts))
        formula: weakest_material(parts)
      - unknown: {en: A clamped part has no known material., zh: 某个被连接件的材料未知。}
        needs: [member_yield]
  member_yield:
    formula: materials.design_strength(weakest_part)
  length:
    source: Our judgement
    when: assumes_geometry
    formula: grip_length + 1.25 * diameter
    assumed: true
  thread_length:
    source: Geometry
    when: assumes_geometry
    cases:
      - when: given(threading) and given(length)
        formula: length - plain_shank
        assumed: true
      - formula: usual_thread_length
        assumed: true

constraints:
  - field: length
    when: grip_stated
    require: length > stack_height
    message: {en: "A bolt of {{ length }} does not reach through {{ stack_height }} of clamped parts.", zh: "长 {{ length }} 的螺栓穿不过总厚 {{ stack_height }} 的被连接件。"}
  - field: engagement
    when: given(length) and head != "stud"
    require: engagement <= (protrusion if grip_stated else length)
    message: {en: "A bolt of {{ length }} is too short for an engagement of {{ engagement }}.", zh: "长 {{ length }} 的螺栓达不到 {{ engagement }} 的旋合长度。"}

rules:
  bolt.engagement:
    severity: error
    when: tapped and not thread_proven
    cases:
      - when: not known(materials.family(tapped_material)) and engagement >= aluminium * diameter
        require: engagement >= aluminium * diameter
      - when: not known(materials.family(tapped_material)) and engagement < steel * diameter
        require: engagement >= steel * diameter
      - when: materials.family(tapped_material) in ("steel", "stainless")
        require: engagement >= steel * diameter
      - when: materials.family(tapped_material) == "cast_iron"
        require: engagement >= cast_iron * diameter
    require: engagement >= aluminium * diameter
    parameters: {steel: 1, cast_iron: 1.25, aluminium: 2}
    at: [engagement, length]
    title: {en: The thread engages far enough, zh: 旋合长度足够}
    message: {en: "Engagement {{ value }} is under the {{ limit }} that this material needs.", zh: "旋合长度 {{ value }} 小于该材料所需的 {{ limit }}。"}
    why: {en: A short thread in a soft part strips before the bolt is fully loaded. Copper alloys count as aluminium., zh: 较软零件中的螺纹过短时，螺栓未满载螺纹就会脱扣。铜合金按铝合金计。}
    fix: {en: "Use a longer screw and a deeper hole, or a thread insert.", zh: 加长螺钉并加深螺纹孔，或使用螺纹护套。}
    source: Handbook practice
    examples:
      pass: [{thread: M10, tapped_material: cast_iron, engagement: 12.5}, {thread: M10, tapped: true, engagement: 20}]
      fail:
        - {thread: M10, tapped_material: aluminium, engagement: 12}
        - {thread: M10, tapped: true, engagement: 9}
        - {thread: M10x25, tapped: true, layers: 18 mm steel; 30 mm steel}
      unchecked: [{thread: M10, tapped: true, engagement: 12}]

  bolt.engagement-short:
    severity: warning
    when: tapped and thread_proven
    follows: [bolt.tightening-window]
    # It is no matter where the bolt gives way first, or where the bill's own torque spares the thread.
    require: >
      not would_fail("bolt.engagement")
      or (engagement >= nut_like * diameter and known(thread_limit - thread_preload) and thread_limit >= thread_preload)
    parameters: {nut_like: 0.8}
    at: [engagement, length]
    title: {en: The engagement is the usual one, zh: 旋合长度符合常规}
    message:
      en: "Engagement {{ engagement }} is less than is usual in this material, though the thread holds the preload at which it was checked."
      zh: "旋合长度 {{ engagement }} 小于该材料的常规值，不过螺纹能承受校核所用的预紧力。"
    why: {en: "A short thread strips before the screw breaks, so overtightening goes unseen.", zh: 旋合过短时螺纹会先于螺钉破坏，拧得过紧不易察觉。}
    fix: {en: "Keep to the torque, or use a longer screw or a thread insert.", zh: 严格控制拧紧力矩，或加长螺钉、使用螺纹护套。}
    source: Handbook practice
    examples:
      pass: [{thread: M10, grade: 8.8, count: 4, axial_load: 4000, tapped_material: aluminium, engagement: 20}]
      fail: [{thread: M10, grade: 8.8, count: 4, axial_load: 4000, tapped_material: aluminium, engagement: 12}]

  bolt.hole-depth:
    severity: error
    when: tapped and (given(hole_depth) or (given(engagement) and known(tapped_thickness)))
    cases:
      - when: given(engagement) and known(tapped_thickness) and (engagement > tapped_thickness or not given(hole_depth))
        require: engagement <= tapped_thickness
        at: [engagement]
        message: {en: "An engagement of {{ value }} does not fit a tapped part {{ limit }} thick.", zh: "厚 {{ limit }} 的螺纹孔零件容不下 {{ value }} 的旋合长度。"}
        fix: {en: "Correct the engagement or the last of the clamped parts.", zh: 核对旋合长度，以及“被连接件”中的最后一个零件。}
      - when: has_nut or not known(protrusion)
        require: engagement + pitch <= hole_depth
    require: protrusion + pitch <= hole_depth
    at: [length, engagement, hole_depth]
    title: {en: The screw does not bottom in its hole, zh: 螺钉不会顶到孔底}
    message: {en: "The screw needs {{ value }} of thread, and the hole has {{ limit }}.", zh: "螺钉需要 {{ value }} 深的螺纹，而孔中只有 {{ limit }}。"}
    why: {en: A screw that bottoms takes its torque and clamps nothing., zh: 顶到孔底的螺钉虽能达到规定力矩，却没有夹紧力。}
    fix: {en: "Use a shorter screw, or tap deeper. For a through hole leave hole_depth blank.", zh: 改用较短的螺钉或加深螺纹；通孔不必填写螺纹孔深度。}
    source: Common practice
    examples:
      pass: [{thread: M10x30, layers: 10 mm; 40 mm, hole_depth: 21.5}]
      fail:
        - {thread: M10x30, layers: 10 mm; 40 mm, hole_depth: 21}
        - {thread: M10, layers: 10 mm; 2 mm, engagement: 15}

  # A part that is no thicker than the screw can only be tapped through.
  bolt.breakout:
    severity: warning
    when: not given(hole_depth) and not has_nut and known(protrusion) and known(tapped_thickness) and tapped_thickness > diameter
    require: protrusion <= tapped_thickness
    at: [length]
    title: {en: The screw stays within the tapped part, zh: 螺钉不穿出螺纹孔零件}
    message: {en: "The screw reaches {{ value }} into a part {{ limit }} thick.", zh: "螺钉伸入 {{ value }}，而零件只有 {{ limit }} 厚。"}
    why: {en: "It bottoms in a blind hole, or stands out behind the part.", zh: 若是盲孔，螺钉会顶到孔底；若是通孔，会从背面伸出。}
    fix: {en: "Use a shorter screw, or make sure that there is room behind the part.", zh: 改用较短的螺钉，或确认零件背面有足够空间。}
    source: Common practice
    examples:
      pass: [{thread: M10x25, tapped: true, layers: 10 mm; 15 mm}]
      fail: [{thread: M10x30, tapped: true, layers: 10 mm; 15 mm}]

  bolt.run-out:
    severity: error
    when: grip_stated and known(plain_shank) and head != "stud"
    require: plain_shank <= stack_height
    at: [length, thread_length]
    title: {en: The thread reaches into the grip, zh: 螺纹伸入夹紧长度之内}
    message: {en: "The plain shank of {{ value }} is longer than the grip of {{ limit }}.", zh: "光杆长 {{ value }}，超过夹紧长度 {{ limit }}。"}
    why: {en: The nut jams on the end of the thread before it clamps the parts., zh: 螺母尚未夹紧零件，就会卡在螺纹收尾处。}
    fix: {en: "Use a shorter bolt, or a fully threaded one.", zh: 改用较短的螺栓或全螺纹螺栓。}
    source: ISO 4014; ISO 4762
    examples:
      pass: [{thread: ISO 4014 M12x60, layers: 15 mm; 15 mm}]
      fail: [{thread: ISO 4014 M12x65, layers: 15 mm; 15 mm}, {thread: M12x65, thread_length: 30, grip_length: 30}]

  bolt.length:
    severity: error
    when: given(length) and grip_stated and has_nut
    require: length >= stack_height + max(nut_height, nut_ratio * diameter)
    parameters: {nut_ratio: 0.8}
    at: [length]
    title: {en: The bolt reaches through its nut, zh: 螺栓长度足以装上螺母}
    message: {en: "The bolt is {{ value }} long, and the clamped parts and the nut need {{ limit }}.", zh: "螺栓长 {{ value }}，而被连接件加螺母需要 {{ limit }}。"}
    why: {en: "A nut that is only partly engaged strips, and a lock nut does not lock.", zh: 螺母未完全旋合时会脱扣，锁紧螺母也起不到防松作用。}
    fix: {en: "Use a longer bolt. If it screws into a part, say so under tapped.", zh: 加长螺栓；若是拧入螺纹孔，请在“螺纹孔”中注明。}
    source: Common practice
    examples:
      pass: [{thread: M10x30, layers: 10 mm; 10 mm}]
      fail: [{thread: M10x25, layers: 10 mm; 10 mm}, {thread: M10x30, layers: 10 mm; 10 mm, locking: nyloc}]

  bolt.protrusion:
    severity: warning
    when: passed("bolt.length")
    cases:
      # The tall lock nut that is assumed stands about a turn higher than the common low one.
      - when: lock_nut and not given(lock_nut_height)
        require: length >= stack_height + nut_height + (turns - 1) * pitch
    require: length >= stack_height + nut_height + turns * pitch
    parameters: {turns: 2}
    at: [length]
    title: {en: The bolt stands out of its nut, zh: 螺栓末端伸出螺母}
    message:
      en: "The bolt is {{ value }} long; it takes {{ limit }} to stand far enough out of the nut."
      zh: "螺栓长 {{ value }}；要在螺母外露出足够的螺纹，需要 {{ limit }}。"
    why: {en: The last turns of a bolt are chamfered and carry little., zh: 螺栓末端的几圈螺纹有倒角，承载能力很小。}
    fix: {en: Take the next length., zh: 选用长一档的螺栓。}
    source: Common practice
    examples:
      pass: [{thread: M10x35, layers: 10 mm; 10 mm}, {thread: M10x35, layers: 10 mm; 11.5 mm, locking: nyloc}]
      fail:
        - {thread: M10x30, layers: 10 mm; 10 mm}
        - {thread: M10x35, layers: 10 mm; 11.7 mm, locking: nyloc}
        - {thread: M10x35, layers: 10 mm; 11.5 mm, locking: nyloc, lock_nut_height: 11.9}
