# What a suggested fix may change. A step along `options`, or the use of a formula, costs `cost`; the cheapest fixes win.
kind: bolted
fixes:
  - field: thread
    when: thread_system == "metric"
    options: [M3, M4, M5, M6, M8, M10, M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36, M39, M42, M45, M48, M52, M56, M60, M64]
    measure: diameter
    clears: &sized [diameter, pitch, hole_diameter, bearing_diameter, shank_diameter, cone_diameter]
    auto: true
  - field: thread
    when: thread_system == "unified"
    options: ["#4-40", "#6-32", "#8-32", "#10-24", 1/4-20, 5/16-18, 3/8-16, 7/16-14, 1/2-13, 9/16-12, 5/8-11, 3/4-10, 7/8-9, 1-8 UNC, 1-1/8-7, 1-1/4-7, 1-1/2-6]
    measure: diameter
    clears: *sized
    auto: true
  - field: grade
    when: [&graded not given(yield_strength) and not given(allowable_stress), grade_system == "iso"]
    options: [4.6, 4.8, 5.6, 5.8, 6.8, 8.8, 10.9, 12.9]
    cost: 0.8
  - {field: grade, when: [*graded, 'grade in ("A2-50", "A2-70")'], options: [A2-50, A2-70, A2-80], cost: 0.8}
  - {field: grade, when: [*graded, 'grade in ("A4-50", "A4-70")'], options: [A4-50, A4-70, A4-80], cost: 0.8}
  - {field: grade, when: [*graded, 'grade in ("SAE 1", "SAE 2", "SAE 5", "SAE 7")'], options: [SAE 1, SAE 2, SAE 5, SAE 8], cost: 0.8}
  - field: count
    when: on_circle and given(bolt_circle)
    options: &on_circle [3, 4, 6, 8, 12, 16, 20, 24, 28, 32, 36, 40, 48, 60]
    clears: [spacing]
  - {field: count, when: on_circle and not given(bolt_circle), options: *on_circle}
  - {field: count, when: 'count > 1 and pattern == "row" and not given(points)', formulas: [count + 1, count + 2, 2 * count]}
  - {field: count, when: pattern == "grid" and not given(points), formulas: [count + rows, count + 2 * rows, 2 * count]}
  - field: spacing
    when: given(spacing) and not given(bolt_circle) and not given(points)
    formulas:
      - floor(10 * diameter)
      - floor(sealed_spacing.ratio(min(pressure, 30)) * diameter) if sealed else floor(7 * diameter)
      - ceil(spacing * wrench_spacing / narrowest_gap)
    cost: 0.9
  - field: row_spacing
    when: given(row_spacing) and not given(points)
    formulas: [floor(10 * diameter), ceil(wrench_spacing)]
  - {field: locking, options: [threadlocker, tab_washer, prevailing_torque_nut], cost: 0.2}
  - {field: preload_control, when: mode != "loose" and not given(tightening_method), options: [controlled], cost: 0.6}
  - {field: tool, when: given(tool) and head == "hex", options: [socket, open_end], cost: 0.2}
  - {field: head, when: head == "hex" and not given(bearing_diameter), options: [socket], clears: [tool], cost: 1.2}
  - {field: gasket, when: 'gasket not in ("none", "metal") and not given(stiffness_ratio)', options: [metal, leather, copper_asbestos, rubber], cost: 1.5}
  - field: tightening_torque
    when: given(tightening_torque) and not given(preload)
    formulas:
      - floor(0.95 * permissible_preload * torque_lever / 1000)
      - floor(0.75 * permissible_preload * torque_lever / 1000)
      - floor(0.55 * permissible_preload * torque_lever / 1000)
      - floor(0.4 * permissible_preload * torque_lever / 1000)
      - ceil(max(1.12 * required_preload, 0.25 * permissible_preload) * torque_lever / 1000)
    cost: 0.5
  - field: preload
    when: mode != "loose" and not given(tightening_torque) and (given(preload) or method != "gb" or (under_moment and has_face))
    formulas:
      - 100 * floor(0.95 * permissible_preload / 100)
      - 100 * floor(0.75 * permissible_preload / 100)
      - 100 * floor(0.55 * permissible_preload / 100)
      - 100 * floor(0.4 * permissible_preload / 100)
      - 100 * ceil(max(1.12 * required_preload, 0.25 * permissible_preload) / 100)
      - 100 * ceil(1.12 * face_preload / 100)
    cost: 0.6
  - {field: length, when: given(length) and not tapped, formulas: [5 * ceil((grip_length + 1.1 * diameter) / 5)], clears: [thread_length], cost: 0.2}
  - field: engagement
    when: given(engagement)
    formulas: [ceil(diameter), ceil(1.25 * diameter), ceil(1.5 * diameter), ceil(2 * diameter), ceil(2.5 * diameter), ceil(3 * diameter)]
    clears: [length]
    cost: 0.5
  - field: length
    when: tapped and given(length) and not given(engagement)
    formulas: [5 * ceil((grip_length + 1.25 * diameter) / 5), 5 * ceil((grip_length + 2 * diameter) / 5), 5 * ceil((grip_length + 3 * diameter) / 5)]
    cost: 0.5
  - {field: nut_grade, when: given(nut_grade), options: ["4", "5", "6", "8", "10", "12"], cost: 0.2}
  - {field: seat_fix, options: [spot_face, spherical_washer], cost: 0.4}
  - {field: wall_distance, when: given(wall_distance), formulas: [ceil(tool_diameter / 2)], cost: 1.5}
  - {field: edge_distance, when: given(edge_distance), formulas: [ceil(1.5 * diameter + 2), ceil(2 * diameter), ceil(3 * diameter)], cost: 1.2}
