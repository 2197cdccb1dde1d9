# What a suggested fix may change. A step along `options`, or the use of a formula, costs `cost`; the cheapest fixes win.
# before(x) is the value in the bill. What is `provided` must hold after any change of its field, whichever remedy made it.
kind: bolted
subject: fixes
parameters:
  fix_least_share:
    value: 0.75
    title: {en: "Least share of a pattern, count or size that a fix keeps", zh: 修改建议中布置尺寸、数量和规格至少保留的比例}
  fix_most_diameter:
    value: 1.6
    title: {en: "Most that a fix enlarges a bolt that is strong enough ‡", zh: 强度已足够时修改建议加大螺栓规格的最大倍数 ‡}
  fix_most_count:
    value: 2
    title: {en: "Most that a fix multiplies the count, but on a sealed circle ‡", zh: 修改建议增加螺栓数量的最大倍数（密封圆周除外）‡}
  fix_most_plate:
    value: 2.5
    title: {en: "Most that a fix thickens a part, in its own thicknesses or the bolt's diameters ‡", zh: 修改建议加厚零件的上限（原厚度或螺栓直径的倍数）‡}
  fix_most_spread:
    value: 1.5
    title: {en: "Most that a fix enlarges a pattern ‡", zh: 修改建议加大布置尺寸的最大倍数 ‡}
quantities:
  too_weak:
    type: boolean
    quiet: true
    title: {en: The joint is too weak, zh: 连接强度不足}
    formula: strength_failed()
  too_far_apart:
    type: boolean
    quiet: true
    title: {en: The bolts stand too far apart, zh: 螺栓间距过大}
    formula: failed("bolt.spacing-max") or failed("bolt.spacing-pressure")
  too_close:
    type: boolean
    quiet: true
    title: {en: The bolts stand too close, zh: 螺栓间距过小}
    formula: failed("bolt.wrench-spacing") or failed("bolt.hole-overlap")
  too_thin:
    type: boolean
    quiet: true
    title: {en: An outer part is too thin, zh: 外侧零件过薄}
    formula: >
      failed("bolt.plate-bending") or failed("bolt.pull-through") or failed("bolt.thin-plate") or failed("bolt.prying")
      or failed("bolt.prying-opening") or failed("bolt.prying-leak") or failed("bolt.prying-fatigue") or failed("bolt.flat-cover")
      or failed("bolt.bearing") or failed("bolt.tear-out") or failed("bolt.net-section") or failed("bolt.slipped-bearing")
  usual_thickness:
    unit: mm
    quiet: true
    title: {en: Thickness that holds at a usual lever, zh: 常见力臂下所需的板厚}
    source: Strength of materials
    formula: plate_thickness * sqrt(bolt_axial_load / min(usual_capacity, plate_capacity))
  hole_too_wide:
    type: boolean
    quiet: true
    title: {en: A fitted bolt does not fill its hole, zh: 铰制孔螺栓与孔的间隙过大}
    formula: failed("bolt.fitted-clearance")
  fine_step:
    unit: mm
    quiet: true
    title: {en: Step of a short dimension, zh: 小尺寸的圆整步长}
    source: Common practice
    formula: 1.5875 if thread_system == "unified" else 1
  coarse_step:
    unit: mm
    quiet: true
    title: {en: Step of a bolt circle, zh: 分布圆直径的圆整步长}
    source: Common practice
    formula: 6.35 if thread_system == "unified" else 5
  holes_movable:
    type: boolean
    quiet: true
    title: {en: A fix may move the holes, zh: 修改建议可以调整孔位}
    formula: not pattern_fixed and not given(points) and count > 1
  coarse_thread:
    type: boolean
    quiet: true
    title: {en: The thread is coarse, zh: 粗牙螺纹}
    cases:
      - when: thread_system == "unified"
        formula: not known(unified_threads.coarse(diameter)) or pitch * unified_threads.coarse(diameter) > 25
        empirical: true
      - formula: not known(metric_threads.coarse(diameter)) or pitch >= metric_threads.coarse(diameter)
  pattern_rows:
    type: integer
    quiet: true
    title: {en: Rows of the pattern, zh: 螺栓排数}
    formula: rows if pattern == "grid" else 1
  pattern_length:
    unit: mm
    quiet: true
    title: {en: Length of the pattern, zh: 螺栓组长度}
    source: Geometry
    formula: bolt_circle if on_circle else spacing * (count / pattern_rows - 1)
  pattern_depth:
    unit: mm
    quiet: true
    title: {en: Depth of the pattern, zh: 螺栓组宽度}
    source: Geometry
    formula: row_spacing * (rows - 1) if pattern == "grid" else 0
  seal_outside:
    unit: mm
    quiet: true
    title: {en: Outside of the seal, zh: 密封面外径}
    formula: max(seal_diameter, contact_diameter) if known(contact_diameter) else seal_diameter
  seal_room:
    unit: mm
    quiet: true
    title: {en: Room between the seal and the nearest holes, zh: 密封面与最近螺栓孔之间的余量}
    source: Geometry
    when: known(seal_outside) and count > 1
    cases:
      - when: on_circle
        formula: bolt_circle - hole_diameter - seal_outside
      - formula: 2 * least_radius(positions, centroid_x, centroid_y) - hole_diameter - seal_outside
  screw_depth:
    unit: mm
    quiet: true
    title: {en: Depth that the screw reaches, zh: 螺钉拧入深度}
    cases:
      - when: known(protrusion) and not has_nut
        formula: protrusion
      - formula: engagement
  wanted_length:
    unit: mm
    quiet: true
    title: {en: Length that the stack calls for, zh: 按夹紧长度所需的螺栓长度}
    source: Common practice
    cases:
      - when: has_nut
        formula: stack_height + nut_height + 2 * pitch
      - when: given(engagement)
        formula: stack_height + engagement
fixes:
  # The size. A cell that says `auto` tries every size in turn; a fix keeps to the first choices and to its series of pitches.
  - field: thread
    when: [not known(thread) and not given(diameter), &metric thread_system == "metric", threaded, not inch_grade]
    options: [M3, M4, M5, M6, M8, M10, M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36, M39, M42, M45, M48, M52, M56, M60, M64]
    measure: diameter
    clears: &sized [diameter, pitch, hole_diameter, bearing_diameter, cone_diameter]
    auto: true
  - field: thread
    when: >
      (not known(thread) and not given(diameter) and (thread_system == "unified" or inch_grade))
      or (thread_system == "unified" and not pattern_fixed and coarse_thread)
    options: ["#4-40", "#6-32", "#8-32", "#10-24", 1/4-20, 5/16-18, 3/8-16, 7/16-14, 1/2-13, 9/16-12, 5/8-11, 3/4-10, 7/8-9, 1-8 UNC, 1-1/8-7, 1-1/4-7, 1-1/2-6]
    measure: diameter
    clears: *sized
    auto: true
  - field: thread
    when: [&resizable threaded and not pattern_fixed, *metric, coarse_thread]
    options: [M2, M2.5, M3, M4, M5, M6, M8, M10, M12, M16, M20, M24, M30, M36, M42, M48, M56, M64]
    measure: diameter
    clears: *sized
  - field: thread
    when: [*resizable, *metric, coarse_thread, diameter >= 10]
    options: [M14, M18, M22, M27, M33, M39, M45, M52, M60]
    measure: diameter
    clears: *sized
    last_resort: true
  - field: thread
    when: [*resizable, *metric, not coarse_thread]
    options: [M6x0.75, M8x1, M10x1.25, M12x1.5, M16x1.5, M20x1.5, M24x2, M30x2, M36x3, M42x3, M48x3, M56x4, M64x4]
    measure: diameter
    clears: *sized
  - field: thread
    when: [*resizable, &inch thread_system == "unified", not coarse_thread, pitch < 3]
    options: ["#4-48", "#6-40", "#8-36", "#10-32", 1/4-28, 5/16-24, 3/8-24, 7/16-20, 1/2-20, 5/8-18, 3/4-16, 7/8-14, 1-12 UNF, 1-1/8-12 UNF,
      1-1/4-12 UNF, 1-1/2-12 UNF]
    measure: diameter
    clears: *sized
  - field: thread
    when: [*resizable, *inch, not coarse_thread, pitch >= 3]
    options: [1-8 UNC, 1-1/8-8 UN, 1-1/4-8 UN, 1-3/8-8 UN, 1-1/2-8 UN, 1-5/8-8 UN, 1-3/4-8 UN, 2-8 UN]
    measure: diameter
    clears: *sized
  - field: thread
    provided:
      - not pattern_fixed or diameter == before(diameter)
      - diameter >= fix_least_share * before(diameter)
      # A new size empties the hole's cell, which must not pass for having reamed it.
      - not before(hole_too_wide)
      - diameter <= fix_most_diameter * before(diameter) or before(too_weak)
      - &clear_of_seal seal_room >= min(0, before(seal_room))
  - field: shank_diameter
    when: [&rivet not threaded and not pattern_fixed and too_weak, in_inches(shank_diameter) == 0]
    options: [2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36]
    clears: [hole_diameter, bearing_diameter]
  - field: shank_diameter
    when: [*rivet, in_inches(shank_diameter) == 1]
    options: [3/32 in, 1/8 in, 5/32 in, 3/16 in, 1/4 in, 5/16 in, 3/8 in, 1/2 in, 5/8 in, 3/4 in, 7/8 in, 1 in]
    clears: [hole_diameter, bearing_diameter]
  - {field: shank_diameter, provided: shank_diameter <= 2 * before(shank_diameter)}

  # A part that gives way grows to a stock thickness: the weaker one alone, or both outer ones.
  - field: layers
    when: given(layers) and not given(flange_standard) and too_thin
    formulas:
      - thickened(layers, seat_count, weaker_end, thicker_stock(plate_thickness, 1))
      - thickened(layers, seat_count, weaker_end, thicker_stock(plate_thickness, 2))
      - thickened(layers, seat_count, weaker_end, thicker_stock(plate_thickness, 3))
      - thickened(layers, seat_count, "both", thicker_stock(plate_thickness, 1))
      - thickened(layers, seat_count, "both", thicker_stock(plate_thickness, 2))
      - thickened(layers, seat_count, "both", thicker_stock(plate_thickness, 3))
    provided: plate_thickness <= max(fix_most_plate * before(plate_thickness), fix_most_plate * diameter)
    cost: 0.7
  # With no web distance, the plate that is worth having is the one that holds at a usual lever.
  - field: layers
    when: failed("bolt.prying") and known(usual_thickness) and usual_thickness > plate_thickness
    formulas:
      - thickened(layers, seat_count, weaker_end, stock_from(plate_thickness, usual_thickness))
      - thickened(layers, seat_count, "both", stock_from(plate_thickness, usual_thickness))
    cost: 0.7
  - field: layers
    when: failed("bolt.countersink")
    formulas:
      - thickened(layers, seat_count, "head", stock_from(head_part_thickness, head_depth))
    cost: 0.7

  # The grade only rises, and only to one that is kept in stock.
  - field: grade
    when: [&graded threaded and not given(yield_strength) and not given(allowable_stress), &iso grade_system == "iso" and not stainless,
      bolt_grades.class_strength(grade) < 800]
    options: [8.8]
    cost: 0.6
  - {field: grade, when: [*graded, *iso, bolt_grades.class_strength(grade) < 1000], options: [10.9], cost: 0.9}
  - {field: grade, when: [*graded, *iso, bolt_grades.class_strength(grade) < 1200], options: [12.9], cost: 2.2}
  - {field: grade, when: [*graded, grade == "A2-50"], options: [A2-70], cost: 0.6}
  - {field: grade, when: [*graded, grade == "A4-50"], options: [A4-70], cost: 0.6}
  - {field: grade, when: [*graded, 'grade in ("A2-50", "A2-70", "A4-50", "A4-70")'], options: [A4-80], cost: 1.1}
  - {field: grade, when: [*graded, 'grade in ("SAE 1", "SAE 2")'], options: [SAE 5], cost: 0.6}
  - {field: grade, when: [*graded, 'grade in ("SAE 1", "SAE 2", "SAE 5", "SAE 7")'], options: [SAE 8], cost: 0.9}

  # The pattern. More bolts stand on the same circle, or between the same end holes.
  - field: count
    when: not pattern_fixed and on_circle and count > 2
    options: [3, 4, 6, 8, 12, 16, 20, 24, 28, 32, 36, 40, 48, 60]
    cost: 1.3
  - field: count
    when: holes_movable and pattern == "row" and (given(pattern) or given(rows))
    formulas: &more [count + 1, count + 2]
    cost: 1.5
  - field: count
    when: holes_movable and pattern == "row" and not (given(pattern) or given(rows))
    formulas: *more
    sets: {pattern: row}
    cost: 1.5
  - field: count
    when: holes_movable and pattern == "grid" and rows < count
    formulas: [count + rows, count + 2 * rows]
    cost: 1.5
  - field: count
    provided:
      - not pattern_fixed
      - count >= fix_least_share * before(count)
      - count <= fix_most_count * before(count) or (on_circle and (sealed or before(too_weak)))
      - *clear_of_seal
  - field: rows
    when: holes_movable and pattern == "grid" and rows > 1 and too_far_apart and count == before(count)
    formulas: [rows + 1]
    provided: *clear_of_seal
    cost: 1.3
  - field: bolt_circle
    when: holes_movable and given(bolt_circle) and too_close
    formulas:
      - round_up(bolt_circle * max(wrench_spacing, 1.01 * bearing_diameter) / narrowest_gap, coarse_step)
    cost: 1.8
  - field: bolt_circle
    when: holes_movable and given(bolt_circle) and failed("bolt.seal-clear")
    formulas:
      - round_up((seal_outside + 1.5 * hole_diameter), coarse_step)
    cost: 1.8
  - field: bolt_circle
    when: holes_movable and given(bolt_circle) and too_weak and (total_torque != 0 or under_moment)
    formulas:
      - round_up(1.2 * bolt_circle, coarse_step)
    cost: 2.5
  - field: spacing
    when: [&spaced holes_movable and given(spacing) and not given(bolt_circle), too_far_apart]
    formulas:
      - round_down(min(spacing, 10 * diameter), fine_step)
      - round_down(min(spacing, sealed_spacing.ratio(min(pressure, 30)) * diameter), fine_step) if sealed else spacing
    cost: 2
  - field: spacing
    when: [*spaced, too_close]
    formulas:
      - round_up(max(1, wrench_spacing / narrowest_gap) * spacing, fine_step) if on_circle else round_up(max(spacing, wrench_spacing), fine_step)
    cost: 1.5
  - field: spacing
    when: [*spaced, failed("bolt.seal-clear")]
    formulas:
      - round_up(spacing * (seal_outside + 1.5 * hole_diameter) / (hole_circle + hole_diameter), fine_step)
    cost: 1.8
  - field: row_spacing
    when: holes_movable and given(row_spacing) and (too_far_apart or too_close)
    formulas:
      - round_down(min(row_spacing, 10 * diameter), fine_step)
      - round_up(max(row_spacing, wrench_spacing), fine_step)
    cost: 2
  - field: bolt_circle
    provided: &same_pattern
      - not pattern_fixed
      - fix_least_share * before(pattern_length) <= pattern_length <= fix_most_spread * before(pattern_length)
      - fix_least_share * before(pattern_depth) <= pattern_depth <= fix_most_spread * before(pattern_depth)
      - *clear_of_seal
      # Holes are drawn together only where that alone mends the spacing.
      - >
        (diameter == before(diameter) and count == before(count))
        or (pattern_length >= 0.995 * before(pattern_length) and pattern_depth >= 0.995 * before(pattern_depth))
  - {field: spacing, provided: *same_pattern}
  - {field: row_spacing, provided: *same_pattern}
  - field: wall_distance
    when: given(wall_distance) and not pattern_fixed and failed("bolt.wrench-wall")
    formulas:
      - round_up(tool_diameter / 2, fine_step)
    cost: 1.5
  - field: edge_distance
    when: >
      given(edge_distance) and not pattern_fixed
      and (failed("bolt.edge-distance") or failed("bolt.tear-out") or failed("bolt.edge-wall") or failed("bolt.slipped-bearing")
           or ((pries or tips_about_row) and too_weak))
    formulas:
      - round_up(max(edge_distance, 1.5 * diameter, diameter + 3), fine_step)
      - round_up(max(edge_distance, 2 * diameter), fine_step)
      - round_up(max(edge_distance, 3 * diameter), fine_step)
    cost: 1.2

  # The parts that go with the bolt, and the way it is fitted
  - field: locking
    when: &badly_locked >
      failed("bolt.locking") or failed("bolt.locking-weak") or failed("bolt.locking-removable") or failed("bolt.locking-temperature")
    options: [threadlocker]
    cost: 0.2
  - {field: locking, when: [*badly_locked, has_nut], options: [prevailing_torque_nut], cost: 0.25}
  - {field: locking, when: [*badly_locked, head != "countersunk"], options: [wedge_lock_washer], cost: 0.3}
  - field: preload_control
    when: takes_torque and not given(tightening_method) and preload_control != "controlled"
    options: [controlled]
    cost: 0.6
  - field: tool
    when: given(tool) and head == "hex" and (too_close or failed("bolt.wrench-wall"))
    options: [socket, open_end]
    cost: 0.2
  - field: head
    when: >
      head == "hex" and not given(bearing_diameter) and not given(flange_standard) and mode != "fitted"
      and (too_close or failed("bolt.wrench-wall"))
    options: [socket]
    clears: [tool]
    cost: 1.2
  - field: washers
    when: >
      takes_torque and head != "countersunk" and not washers_on_seats
      and (failed("bolt.surface-pressure") or failed("bolt.slot-washers") or (known(greatest_set_by) and greatest_set_by == "seat"))
    formulas:
      - 1 if tapped else 2
    cost: 0.4
  - {field: seat_fix, when: seat != "flat", options: [spot_face, spherical_washer], cost: 0.4}
  - field: threading
    when: failed("bolt.run-out") and mode != "fitted"
    options: [full]
    clears: [thread_length]
    cost: 0.6
  - field: hole_diameter
    when: hole_too_wide and given(hole_diameter) and not pattern_fixed
    formulas: [shank_diameter]
    cost: 1.2
  - field: threading
    when: in_bearing and too_weak and given(threading) and threading == "full" and head == "hex"
    options: [part]
    cost: 0.4
  - field: insert
    when: >
      tapped and not inserted and not pattern_fixed and materials.family(tapped_material) in ("aluminium", "magnesium", "zinc")
      and (failed("bolt.stripping") or failed("bolt.engagement") or (too_weak and greatest_set_by == "thread"))
    options: [wire]
    cost: 1.2

  # A tapped hole. In a bought-in part the screw goes no deeper than it did, unless the depth of thread is known.
  - field: engagement
    when: given(engagement) and tapped and (too_weak or failed("bolt.engagement") or failed("bolt.engagement-short"))
    formulas:
      - round_up(max(engagement, diameter), fine_step)
      - round_up(max(engagement, 1.25 * diameter), fine_step)
      - round_up(max(engagement, 1.5 * diameter), fine_step)
      - round_up(max(engagement, 2 * diameter), fine_step)
      - round_up(max(engagement, 2.5 * diameter), fine_step)
    cost: 0.5
  - field: engagement
    when: given(engagement) and failed("bolt.hole-depth")
    formulas:
      - round_down(hole_depth - pitch, fine_step) if given(hole_depth) else round_down(tapped_thickness, fine_step)
    cost: 0.5
  - field: length
    when: [&screwed given(length) and grip_stated and not has_nut and not given(engagement),
      too_weak or failed("bolt.engagement") or failed("bolt.engagement-short")]
    formulas:
      - bolt_lengths.length(thread_system, max(length, stack_height + diameter))
      - bolt_lengths.length(thread_system, max(length, stack_height + 1.25 * diameter))
      - bolt_lengths.length(thread_system, max(length, stack_height + 1.5 * diameter))
      - bolt_lengths.length(thread_system, max(length, stack_height + 2 * diameter))
      - bolt_lengths.length(thread_system, max(length, stack_height + 2.5 * diameter))
    cost: 0.5
  - field: length
    when: [*screwed, failed("bolt.hole-depth") or failed("bolt.breakout") or failed("bolt.run-out")]
    formulas:
      - bolt_lengths.shorter(thread_system, stack_height + (hole_depth - pitch if given(hole_depth) else tapped_thickness) + 0.01)
      - bolt_lengths.shorter(thread_system, length)
      - bolt_lengths.shorter(thread_system, length - max(0, plain_shank - stack_height) + 0.01)
    cost: 0.3
  - field: hole_depth
    when: given(hole_depth) and not pattern_fixed and failed("bolt.hole-depth")
    formulas:
      - round_up(screw_depth + 2 * pitch, fine_step)
    provided: not pattern_fixed and hole_depth <= tapped_thickness
    cost: 1
  - {field: engagement, provided: &no_deeper not pattern_fixed or given(hole_depth) or engagement <= before(engagement)}
  - {field: length, provided: *no_deeper}

  # What follows from the other changes, in this order. For each field, the first that applies is taken.
  - field: count
    follows: true
    when: pattern_rows != before(pattern_rows)
    formulas:
      - rows * before(count) / before(rows)
    cost: 0.1
  - field: row_spacing
    follows: true
    when: pattern == "grid" and rows > 1 and (rows != before(rows) or (count != before(count) and not given(row_spacing)))
    formulas:
      - round(100 * before(pattern_depth) / (rows - 1)) / 100
    cost: 0.1
  - field: spacing
    follows: true
    when: given(spacing) and (count != before(count) or (given(bolt_circle) and bolt_circle != before(bolt_circle)))
    formulas:
      - round(10 * pi * (bolt_circle if given(bolt_circle) else before(bolt_circle)) / count) / 10 if on_circle
        else round(100 * before(pattern_length) / (count / pattern_rows - 1)) / 100
    cost: 0.1
  - field: shank_diameter
    follows: true
    when: [given(shank_diameter) and threaded, &resized diameter != before(diameter)]
    formulas:
      - diameter + (2 if diameter <= 10 else 4) if head == "shoulder" and thread_system == "metric"
        else before(shank_diameter) + diameter - before(diameter)
    cost: 0.1
  - field: edge_distance
    follows: true
    when: [given(edge_distance), *resized, failed("bolt.edge-distance"), edge_distance >= before(diameter)]
    formulas:
      - round_up(max(1.5 * diameter if under_shear else 0, diameter + 3), fine_step)
    cost: 0.2
  - field: engagement
    follows: true
    when: given(engagement) and diameter > before(diameter) and (not tapped or would_fail("bolt.engagement"))
    formulas:
      - min(round_up(engagement * diameter / before(diameter), fine_step), tapped_thickness if known(tapped_thickness) else 3 * diameter)
    cost: 0.2
  - field: threading
    follows: true
    when: given(threading) and head != before(head)
    formulas: ['"part_when_long"']
    cost: 0.1
  - field: length
    follows: true
    when: >
      given(length) and grip_stated
      and (length < wanted_length or failed("bolt.run-out") or failed("bolt.hole-depth"))
    formulas:
      - bolt_lengths.length(thread_system, wanted_length)
    cost: 0.2
  # A screw through a thicker part keeps its depth.
  - field: length
    follows: true
    when: [*screwed, stack_height > before(stack_height), "protrusion < min(before(protrusion), 2 * diameter) - pitch"]
    formulas:
      - bolt_lengths.length(thread_system, stack_height + min(before(protrusion), 2 * diameter) - pitch)
    cost: 0.2
  # With no grip given, the bolt grows by what its nut or its engagement takes more.
  - field: length
    follows: true
    when: given(length) and not grip_stated and (diameter > before(diameter) or washers > before(washers) or engagement > before(engagement))
    formulas:
      - >
        bolt_lengths.length(thread_system, length + (washers - before(washers)) * washer_thickness
          + (engagement - before(engagement) if given(engagement) else 1.25 * max(0, diameter - before(diameter))))
    cost: 0.2
  - field: thread_length
    follows: true
    when: given(thread_length) and (diameter != before(diameter) or length != before(length))
    formulas:
      - length if before(thread_length) >= before(length) else min(length, thread_length + 2 * (diameter - before(diameter)))
    cost: 0.1
  - field: nut_grade
    follows: true
    when: [&weak_nut failed("bolt.nut-grade"), grade_system == "iso", bolt_grades.class_strength(grade) <= 800]
    formulas: ['"8"']
    cost: 0.2
  - {field: nut_grade, follows: true, when: [*weak_nut, grade == "12.9"], formulas: ['"12"'], cost: 0.2}
  - {field: nut_grade, follows: true, when: [*weak_nut, grade_system == "iso"], formulas: ['"10"'], cost: 0.2}
  - field: nut_grade
    follows: true
    when: [*weak_nut, known(nut_grades.class_strength(grade))]
    formulas: [grade]
    cost: 0.2
  - {field: nut_grade, follows: true, when: [*weak_nut, grade_system == "inch"], formulas: ['"2H"'], cost: 0.2}

  # A preload or torque moves only to the target, and only where it is outside its window, may be the cause, or is that of
  # another size. On a bought-in part it is the maker's, and stays.
  - field: preload
    follows: true
    when:
      - given(preload) and has_window and not layout_fixed
      - &mistightened >
        preload < preload_least or preload > torque_rounding * preload_greatest or strength_failed() or diameter != before(diameter)
        or (failed("bolt.locking") and known(preload_locking) and preload_locking in ("slack", "settles"))
    formulas:
      - preload_setting(preload_target, preload_least, preload_greatest)
    provided: preload_least <= preload <= preload_greatest
    cost: 0.2
  - field: tightening_torque
    follows: true
    when: [given(tightening_torque) and not given(preload) and has_window and not layout_fixed, *mistightened]
    formulas: &target
      - wrench_setting(torque_target, torque_least, torque_greatest)
    provided: torque_least <= tightening_torque <= torque_greatest
    cost: 0.2
  - field: tightening_torque
    follows: true
    when: given(tightening_torque) and given(preload) and (preload != before(preload) or diameter != before(diameter))
    formulas: *target
    cost: 0.1
  - field: tightening_torque
    follows: true
    when: not parts_at_target and not tightened and has_window and strength_failed()
    formulas: *target
    cost: 0.3
