# The bolt's length against what it passes through (docs/bolted-joints.md, Stack-up).
# The answers are from tests/worked/subjects/stack.py. Add an `id` and a `joint`, and run `python -m tests.worked`.
- id: bearing-cap
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 2, spacing: 120, axial_load: 36000, load_type: variable,
    locking: tab_washer, layers: 45 mm QT500; 50 mm QT500, tapped: true, length: 70}
  values: {engagement: 25}
  utilisations: {bolt.breakout: 0.5}
  checks: {bolt.breakout: pass, bolt.engagement: absent, bolt.engagement-short: pass}
- id: bearing-cap/shigley/shallow
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 2, spacing: 120, axial_load: 36000, load_type: variable,
    locking: tab_washer, layers: 45 mm QT500; 50 mm QT500, tapped: true, length: 70, method: shigley, engagement: 13}
  values: {engagement: 13}
  utilisations: {bolt.breakout: 0.5, bolt.engagement: 1.5385}
  checks: {bolt.breakout: pass, bolt.engagement: fail, bolt.engagement-short: absent}
- id: mill-frame/idling/prevailing-torque-nut-locked/critical
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M48, grade: '8.8', count: 4, rows: 2, spacing: 400, row_spacing: 300, axial_load: 420000,
    load_type: shock, locking: prevailing_torque_nut, grip_length: 180, length: 280, load_case: working,
    cases_span: true, critical: true}
  beside: [{load_case: idling, axial_load: 126000}]
  utilisations: {bolt.length: 0.85714, bolt.protrusion: 0.875}
  checks: {bolt.length: pass, bolt.protrusion: pass}
- id: mill-frame/own-tool/adhesive-locked
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M48, grade: '8.8', count: 4, rows: 2, spacing: 400, row_spacing: 300, axial_load: 420000,
    load_type: shock, locking: adhesive, grip_length: 180, length: 280, tightening_factor: 1.7}
  utilisations: {bolt.length: 0.78, bolt.protrusion: 0.81429}
  checks: {bolt.length: pass, bolt.protrusion: pass}
- id: motor-foot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 110, row_spacing: 90, shear_load: 2400, load_z: 130,
    load_type: vibration, locking: nylon_insert_nut, layers: 16 mm HT200; 12 mm Q235, length: 50}
  utilisations: {bolt.length: 0.858, bolt.protrusion: 0.893}
  checks: {bolt.length: pass, bolt.protrusion: pass}
- id: tie-rods
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 4, rows: 2, spacing: 100, row_spacing: 100, pressure: 6,
    seal_diameter: 80, gasket: o_ring, load_type: variable, locking: double_nut, grip_length: 240, length: 280}
  utilisations: {bolt.length: 0.96286, bolt.protrusion: 0.97714}
  checks: {bolt.length: pass, bolt.protrusion: pass}
- id: two-turns-and-a-half
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, axial_load: 800, load_type: static, tapped_material: '45',
    engagement: 4.5}
  values: {engagement: 4.5}
  checks: {bolt.breakout: absent, bolt.engagement: absent, bolt.engagement-short: fail}
- id: wire-insert
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M6, grade: '10.9', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 8000, tapped_material: '6061', engagement: 9, insert: wire}
  values: {engagement: 9, insert_capacity: 19248, preload_greatest: 12640}
  utilisations: {bolt.stripping: 0.75125}
  checks: {bolt.breakout: absent, bolt.stripping: pass}
- id: wire-insert/vdi2230
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M6, grade: '10.9', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 8000, tapped_material: AlSi9Cu3, engagement: 12, insert: wire}
  values: {engagement: 12, insert_capacity: 15948, preload_greatest: 10354}
  utilisations: {bolt.stripping: 1.1939}
  checks: {bolt.breakout: absent, bolt.stripping: fail}
- id: solid-insert
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static, axial_load: 4000,
    tapped_material: '6061', engagement: 10, insert: solid, insert_strength: 15000, tightening_torque: 20}
  values: {engagement: 10, insert_capacity: 15000, preload_greatest: 9700}
  utilisations: {bolt.stripping: 1.0628}
  checks: {bolt.breakout: absent, bolt.stripping: fail}
- id: solid-insert-on-a-weak-screw
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '4.6', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 400, tapped_material: '6061', engagement: 3, insert: solid, insert_strength: 30000}
  values: {engagement: 3, insert_capacity: 30000, preload_greatest: 5839.8}
  utilisations: {bolt.stripping: 0.21945}
  checks: {bolt.breakout: absent, bolt.stripping: pass}
- id: shimmed
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static, axial_load: 4000, length: 35,
    layers: 10 mm; 10 mm, shim_thickness: 3}
  utilisations: {bolt.length: 0.89714, bolt.protrusion: 0.98286}
  checks: {bolt.length: pass, bolt.protrusion: pass}
- id: tapped-through-sheet
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static, axial_load: 400, length: 12,
    tapped: true, layers: 3 mm S235; 5 mm S235}
  values: {engagement: 5}
  checks: {bolt.breakout: absent, bolt.engagement: absent, bolt.engagement-short: fail}
- id: hanger-in-an-insert
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '8.8', count: 1, mode: loose, load_type: static, axial_load: 4000,
    tapped_material: '6061', engagement: 10, insert: wire}
  values: {engagement: 10, insert_capacity: 27835, preload_greatest: null}
  utilisations: {bolt.stripping: 0.35926}
  checks: {bolt.breakout: absent, bolt.stripping: pass}
