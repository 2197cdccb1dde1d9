# The lengths that the search for a fix measures of a bolted joint. Each can be seen from the row.
- id: row
  source: Two bolts 20 mm apart make a row 20 long with no depth
  joint: {thread: M12, grade: '8.8', load_type: static, count: 2, spacing: 20}
  values: {pattern_length: 20, pattern_depth: 0}
- id: grid
  source: Four bolts in each of three rows span 3 × 90 by 2 × 60
  joint: {thread: M12, grade: '8.8', load_type: static, count: 12, rows: 3, spacing: 90, row_spacing: 60}
  values: {pattern_length: 270, pattern_depth: 120}
- id: gasket-inside-a-circle
  source: The circle of 120 less a hole of 13.5 leaves 26.5 round a gasket of 80
  joint: {thread: M12, grade: '8.8', load_type: static, count: 6, bolt_circle: 120, seal_diameter: 70,
    gasket: graphite, gasket_inner_diameter: 60, gasket_outer_diameter: 80}
  values: {seal_room: 26.5}
- id: seal-between-two-bolts
  source: 100 less a hole of 13.5 leaves 46.5 round a seal of 40
  joint: {thread: M12, grade: '8.8', load_type: static, count: 2, spacing: 100, seal_diameter: 40}
  values: {seal_room: 46.5}
- id: seal-round-one-bolt
  source: One bolt encloses no seal
  joint: {thread: M12, grade: '8.8', load_type: static, count: 1, seal_diameter: 40}
  values: {seal_room: null}
- id: through-bolt
  source: A grip of 30, a nut of 10.8 and two turns of 1.75 make 44.3
  tolerance: 0.001
  joint: {thread: M12, grade: '8.8', load_type: static, count: 1, grip_length: 30, length: 50, engagement: 9,
    nut_grade: 8}
  values: {screw_depth: 9, wanted_length: 44.3}
- id: screw
  source: A screw of 50 reaches 20 beyond its grip of 30, and needs 30 + 14
  joint: {thread: M12, grade: '8.8', load_type: static, count: 1, grip_length: 30, length: 50, engagement: 14}
  values: {screw_depth: 20, wanted_length: 44}
- id: thickness-at-a-usual-lever
  source: "1.5 × 7000 N × 27 mm = (58 − 13.5) × 235 t² / 4"
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, axial_load: 28000, layers: 2 mm S235; 20 mm S355}
  values: {usual_thickness: 10.413}
- id: thickness-of-a-wide-plate
  source: "no plate is given more than t² f_y, so 2000 N needs √(2000 / 235)"
  joint: {thread: M6, grade: '8.8', count: 2, spacing: 400, axial_load: 4000, layers: 2 mm S235; 20 mm S355}
  values: {usual_thickness: 2.9173}
