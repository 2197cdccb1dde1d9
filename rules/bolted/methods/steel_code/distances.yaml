# The holes as a steel code sees them: their size, and their distances along and across the shear. Where the shear follows no
# line of bolts, the lesser distance counts both ways.
kind: bolted
method: steel_code
subject: steel_distances
part: geometry
fields:
  end_distance:
    unit: mm
    above: 0
    takes_notes: true
    symbol: e_1
    title: {en: End distance, zh: 端距}
    help: {en: "From the last bolt to the end of the part, along the shear. Blank is the edge distance.", zh: 沿剪力方向，最外侧螺栓中心到零件端部的距离；留空取边距。}
parameters:
  hole_allowance: {value: 1, unit: mm, title: {en: "How much wider than normal a hole may be ‡", zh: 孔径可大于标准孔的量 ‡}}
quantities:
  normal_hole:
    unit: mm
    symbol: d_0n
    title: {en: Normal hole of the code, zh: 规范的标准孔径}
  hole_diameter:
    refines: interface
    source: Common practice
    cases:
      - {when: mode == "fitted", formula: shank_diameter, assumed: true}
      - when: hole_type == "oversize"
        formula: diameter + (4 if diameter <= 20 else (6 if diameter <= 26 else 8))
        assumed: true
        empirical: true
      - {formula: normal_hole, assumed: true}
  edge_distance:
    refines: interface
    source: Our judgement
    when: given(layers)
    formula: 1.5 * diameter
    assumed: true
  end_distance: {formula: edge_distance, assumed: true}

  lined_up:
    type: boolean
    quiet: true
    title: {en: The bolts stand in a row or grid, zh: 螺栓成排或成阵列布置}
    formula: pattern in ("row", "grid") and not given(points)
  along_y:
    type: boolean
    quiet: true
    title: {en: The shear runs mainly along y, zh: 剪力主要沿 y 方向}
    formula: abs(total_shear_y) > abs(total_shear_x)
  askew:
    type: boolean
    quiet: true
    title: {en: The shear follows no line of bolts, zh: 剪力方向与螺栓排列方向不一致}
    formula: not lined_up or total_torque != 0 or (total_shear_x != 0 and total_shear_y != 0)
  bolts_across:
    type: integer
    symbol: r
    title: {en: Bolts across the shear, zh: 垂直于剪力方向的螺栓数}
    source: Geometry
    cases:
      - when: not lined_up
        formula: most_in_line(positions, shear_direction + 90)
      - {when: pattern == "row", formula: count if along_y else 1}
      - formula: count / rows if along_y else rows
  bolts_along:
    type: integer
    symbol: c
    title: {en: Bolts along the shear, zh: 沿剪力方向的螺栓数}
    source: Geometry
    formula: count / bolts_across
  pitch_along:
    unit: mm
    symbol: p_1
    title: {en: Spacing along the shear, zh: 沿剪力方向的间距}
    formula: row_spacing if along_y else spacing
  pitch_across:
    unit: mm
    symbol: p_2
    title: {en: Spacing across the shear, zh: 垂直于剪力方向的间距}
    formula: spacing if along_y else row_spacing
  joint_length:
    unit: mm
    symbol: L_j
    title: {en: Length of the joint along the shear, zh: 沿剪力方向的连接长度}
    source: Geometry
    cases:
      - {when: shear_force == 0 or on_circle, formula: 0}
      - when: not lined_up
        formula: reach(positions, shear_direction) + reach(positions, shear_direction + 180)
      - {when: bolts_along == 1, formula: 0}
      # No code lets two holes stand closer than EN 1993-1-8 does.
      - {when: bolts_along == 2 and not known(pitch_along), formula: 2.2 * hole_diameter, assumed: true}
      - formula: (bolts_along - 1) * pitch_along

  # What the worst placed bolt has before and beside it
  has_bolt_ahead:
    type: boolean
    quiet: true
    title: {en: A bolt bears towards another, zh: 螺栓受力方向上有相邻螺栓}
    formula: count > 1 and (askew or bolts_along > 1)
  has_bolt_beside:
    type: boolean
    quiet: true
    title: {en: A bolt has another beside it, zh: 螺栓侧向有相邻螺栓}
    formula: count > 1 and (askew or bolts_across > 1)
  end_ahead:
    unit: mm
    symbol: e′_1
    title: {en: End distance that counts, zh: 计算端距}
    source: Our judgement
    formula: min(end_distance, edge_distance) if askew else end_distance
  edge_beside:
    unit: mm
    symbol: e′_2
    title: {en: Edge distance that counts, zh: 计算边距}
    source: Our judgement
    formula: end_ahead if askew else edge_distance
  gap_ahead:
    unit: mm
    symbol: p′_1
    title: {en: Spacing that counts along the force, zh: 沿受力方向的计算间距}
    formula: narrowest_gap if askew else pitch_along
  gap_beside:
    unit: mm
    symbol: p′_2
    title: {en: Spacing that counts across the force, zh: 垂直于受力方向的计算间距}
    formula: narrowest_gap if askew else pitch_across

  least_edge: {unit: mm, symbol: e_2min, title: {en: Least edge distance, zh: 最小边距}}
  least_end: {unit: mm, symbol: e_1min, title: {en: Least end distance, zh: 最小端距}}
  least_gap_ahead: {unit: mm, symbol: p_1min, title: {en: Least spacing along the force, zh: 沿受力方向的最小间距}}
  least_gap_beside: {unit: mm, symbol: p_2min, title: {en: Least spacing across the force, zh: 垂直于受力方向的最小间距}}
  edge_use:
    quiet: true
    title: {en: Least edge distance over the given one, zh: 最小边距与实际边距之比}
    source: By definition
    formula: least_edge / edge_distance if given(edge_distance) else 0
  end_use:
    quiet: true
    title: {en: Least end distance over the given one, zh: 最小端距与实际端距之比}
    source: By definition
    cases:
      - {when: given(edge_distance) and sheared, formula: least_end / end_ahead}
      - formula: least_end / end_distance if given(end_distance) else 0
  gap_ahead_use:
    quiet: true
    title: {en: Least spacing along the force over the given one, zh: 沿受力方向的最小间距与实际间距之比}
    source: By definition
    formula: least_gap_ahead / gap_ahead if has_bolt_ahead and known(gap_ahead) else 0
  gap_beside_use:
    quiet: true
    title: {en: Least spacing across the force over the given one, zh: 垂直于受力方向的最小间距与实际间距之比}
    source: By definition
    formula: least_gap_beside / gap_beside if has_bolt_beside and known(gap_beside) else 0
  distance_use:
    quiet: true
    title: {en: The tightest of the distances, zh: 各项距离中最不利的比值}
    formula: max(edge_use, end_use, gap_ahead_use, gap_beside_use)

constraints:
  - field: end_distance
    require: end_distance > hole_diameter / 2
    message: {en: "At {{ end_distance }} from the end, the hole breaks out of the part.", zh: "端距仅 {{ end_distance }}，孔已破边。"}

rules:
  bolt.code-spacing:
    severity: error
    when: known(distance_use) and distance_use > 0
    cases:
      - when: edge_use == distance_use
        require: edge_distance >= least_edge
        at: [edge_distance]
        message: {en: "Edge distance {{ value }} is under the code's {{ limit }}.", zh: "边距 {{ value }} 小于规范要求的 {{ limit }}。"}
      - when: end_use == distance_use
        require: (end_ahead if given(edge_distance) and sheared else end_distance) >= least_end
        at: [end_distance, edge_distance]
        message: {en: "End distance {{ value }} is under the code's {{ limit }}.", zh: "端距 {{ value }} 小于规范要求的 {{ limit }}。"}
      - when: gap_ahead_use == distance_use
        require: gap_ahead >= least_gap_ahead
    require: gap_beside >= least_gap_beside
    at: [spacing, row_spacing, points, bolt_circle]
    title: {en: The holes keep the code's least distances, zh: 螺栓的间距、边距和端距符合规范}
    message: {en: "Spacing {{ value }} is under the code's {{ limit }}.", zh: "间距 {{ value }} 小于规范要求的 {{ limit }}。"}
    why: {en: The code's resistances hold only for holes that keep these distances., zh: 规范的承载力公式以满足这些距离为前提。}
    fix: {en: "Move the holes apart or inward, or use smaller bolts.", zh: 加大间距或将孔内移，或改用较小的螺栓。}
    source: EN 1993-1-8 table 3.3; AISC 360-22 J3; GB 50017-2017 table 11.5.2
    examples:
      pass: [{method: en1993, thread: M20, count: 2, spacing: 48.4, edge_distance: 26.4, shear_load: 1 kN}]
      fail: [{method: en1993, thread: M20, count: 2, spacing: 48, shear_load: 1 kN}]

usual_ranges:
  end_distance: [×2]

fixes:
  - field: edge_distance
    when: [given(edge_distance) and not pattern_fixed, &cramped failed("bolt.code-spacing") or failed("bolt.bearing") or failed("bolt.block-tearing")]
    formulas:
      - 5 * ceil(max(edge_distance, least_edge) / 5)
      - 5 * ceil(max(edge_distance, 2 * hole_diameter) / 5)
      - 5 * ceil(max(edge_distance, 3 * hole_diameter) / 5)
    cost: 1.2
  - field: end_distance
    when: [given(end_distance) and not pattern_fixed, *cramped]
    formulas:
      - 5 * ceil(max(end_distance, least_end) / 5)
      - 5 * ceil(max(end_distance, 2 * hole_diameter) / 5)
      - 5 * ceil(max(end_distance, 3 * hole_diameter) / 5)
    cost: 1.2
  - field: spacing
    when: [holes_movable and given(spacing) and lined_up, *cramped]
    formulas:
      - 5 * ceil(max(spacing, least_gap_beside) / 5)
      - 5 * ceil(max(spacing, 3.75 * hole_diameter) / 5)
    cost: 1.5
  - field: row_spacing
    when: [holes_movable and given(row_spacing), *cramped]
    formulas:
      - 5 * ceil(max(row_spacing, least_gap_beside) / 5)
      - 5 * ceil(max(row_spacing, 3.75 * hole_diameter) / 5)
    cost: 1.5
