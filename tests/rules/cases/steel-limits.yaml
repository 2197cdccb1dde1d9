# Where the steel codes hold, what stays quiet under them, and their corners. Each case gives its reason.
- id: outside-m10
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M10, grade: '8.8', count: 1, shear_load: 9000}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-stainless
  source: "outside the range of the code"
  joint: {method: aisc_lrfd, load_type: static, thread: M20, grade: A2-70, count: 1, shear_load: 9000}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-aluminium
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    layers: 10 mm 6061; 10 mm S235}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-unknown-part
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    layers: 10 mm pine; 10 mm S235}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-tapped-aluminium
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    tapped_material: '6061', engagement: 40}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-hot
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, temperature: 151}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-sealed
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, pressure: 1,
    seal_diameter: 50}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-gasket
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, gasket: rubber}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-hub
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    friction_diameter: 50}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-bent
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, mode: fitted,
    load_z: 20}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-wide-hole
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    hole_diameter: 23.1}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-class-12
  source: "outside the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '12.9', count: 1, shear_load: 9000}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-aisc-class-12
  source: "outside the range of the code"
  joint: {method: aisc_asd, load_type: static, thread: M20, grade: '12.9', count: 1, shear_load: 9000}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-aisc-stronger
  source: "outside the range of the code"
  joint: {method: aisc_asd, load_type: static, thread: M20, count: 1, shear_load: 9000, tensile_strength: 1100}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-aisc-service
  source: "outside the range of the code"
  joint: {method: aisc_asd, load_type: static, thread: M20, grade: A325M, count: 1, shear_load: 9000,
    connection: slip_service}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-gb-service
  source: "outside the range of the code"
  joint: {method: gb50017, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    connection: slip_service}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-gb-class-6
  source: "outside the range of the code"
  joint: {method: gb50017, load_type: static, thread: M20, grade: '6.8', count: 1, shear_load: 9000}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-gb-class-5
  source: "outside the range of the code"
  joint: {method: gb50017, load_type: static, thread: M20, grade: '5.6', count: 1, shear_load: 9000}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: outside-gb-packing
  source: "outside the range of the code"
  joint: {method: gb50017, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    shim_thickness: 1}
  checks: {bolt.shear: unchecked}
  outcome: stopped
- id: inside-m12
  source: "at the edge of the range of the code"
  joint: {method: en1993, load_type: static, thread: M12, grade: '8.8', count: 1, shear_load: 9000}
  checks: {bolt.shear: pass}
  outcome: clean
- id: inside-warm
  source: "at the edge of the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, temperature: 150}
  checks: {bolt.shear: pass}
  outcome: clean
- id: inside-hole
  source: "at the edge of the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, hole_diameter: 23}
  checks: {bolt.shear: pass}
  outcome: clean
- id: inside-tapped-steel
  source: "at the edge of the range of the code"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    tapped_material: S355, engagement: 30}
  checks: {bolt.shear: pass}
  outcome: clean
- id: inside-aisc-typed
  source: "at the edge of the range of the code"
  joint: {method: aisc_asd, load_type: static, thread: M20, count: 1, shear_load: 9000, tensile_strength: 1040}
  checks: {bolt.shear: pass}
  outcome: clean
- id: no-preload-en
  source: "the code preloads no such bolt"
  joint: {method: en1993, load_type: static, thread: M20, grade: '4.6', count: 1, shear_load: 9000, connection: slip}
  checks: {bolt.strength: unchecked}
  outcome: stopped
- id: no-preload-aisc
  source: "the code preloads no such bolt"
  joint: {method: aisc_lrfd, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    connection: slip}
  checks: {bolt.strength: unchecked}
  outcome: stopped
- id: no-preload-gb
  source: "the code preloads no such bolt"
  joint: {method: gb50017, load_type: static, thread: M18, grade: '8.8', count: 1, shear_load: 9000, connection: slip}
  checks: {bolt.strength: unchecked}
  outcome: stopped
- id: no-preload-loose
  source: "the code preloads no such bolt"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, mode: loose, axial_load: 9000,
    connection: slip}
  checks: {bolt.strength: unchecked}
  outcome: stopped
- id: gb-packing-pulled
  source: "packing matters only in shear"
  joint: {method: gb50017, load_type: static, thread: M20, grade: '8.8', count: 1, shim_thickness: 5,
    axial_load: 9000}
  checks: {bolt.strength: pass, bolt.prying: fail}
- id: unloaded
  source: "no load is no pass"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1}
  checks: {bolt.strength: unchecked}
  outcome: stopped
- id: pushed
  source: "a bolt that is only pushed is checked, and carries nothing"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, axial_load: -9000}
  checks: {bolt.strength: pass, bolt.prying: absent}
- id: fin-plate
  source: "a standard fin plate"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 4, shear_load: 150000, pattern: row,
    spacing: 70, end_distance: 40, edge_distance: 50, layers: 10 mm S275; 8.5 mm S355, wall_distance: none,
    load_basis: factored, load_y: 50}
  outcome: clean
- id: fin-plate-upright
  source: "the same fin plate, turned by a right angle; the web bears 2.5 × 40/66 × 470 × 20 × 8.5/1.25"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 4, end_distance: 40, edge_distance: 50,
    layers: 10 mm S275; 8.5 mm S355, wall_distance: none, load_basis: factored, rows: 4, row_spacing: 70,
    shear_y: -150000, load_x: 50}
  values: {bearing_resistance: 96848}
  outcome: clean
- id: used-in-full
  source: "93 of 94 kN meets the code, and leaves less than the 10 % that the core rule wants"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 93000,
    load_basis: factored}
  checks: {bolt.shear: pass, joint.reserve: fail}
  outcome: passed
- id: second-choice-size
  source: "M22 at 1.3 d from the edge is usual in steelwork"
  joint: {method: en1993, load_type: static, thread: M22, grade: '8.8', count: 1, shear_load: 9000, edge_distance: 29}
  checks: {bolt.size-series: absent, bolt.edge-distance: absent, bolt.code-spacing: pass}
- id: painted
  source: "a snug bolt needs no preload, so paint may creep"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, axial_load: 9000,
    flange_form: rigid, layers: 12 mm S355; 0.2 mm paint; 12 mm S355}
  checks: {bolt.creep: absent}
  outcome: clean
- id: no-spacing
  source: "with layers, bearing must be worked out"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 2, shear_load: 9000,
    layers: 10 mm; 10 mm}
  values: {joint_length: 48.4}
  checks: {bolt.bearing: unchecked, bolt.shear: pass}
  outcome: stopped
- id: no-spacing-tears-no-sooner-than-one-bolt
  source: "two holes of 22 stand at least 2.2 × 22 apart, so 30 + 48.4 − 1.5 × 22 of the tear is left"
  joint: {method: gb50017, load_type: static, thread: M20, grade: '8.8', count: 2, shear_load: 30000,
    layers: 10 mm; 10 mm}
  values: {net_tear: 45.4}
  checks: {bolt.block-tearing: pass}
- id: long-row-no-spacing
  source: "a longer row may be a long joint"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 3, shear_load: 9000, pattern: row}
  checks: {bolt.shear: unchecked}
- id: end-broken
  source: "the hole breaks out"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, end_distance: 11}
  values: {end_distance: null}
  outcome: stopped
- id: end-thin
  source: "the hole keeps a wall, but not the least distance"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, end_distance: 12}
  values: {end_distance: 12}
  checks: {bolt.code-spacing: fail}
- id: no-width-left
  source: "the hole takes the whole plate"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    layers: 10 mm; 10 mm, plate_width: 22}
  values: {net_resistance: 0}
  checks: {bolt.net-section: fail}
- id: no-side-left
  source: "at 0.6 d₀ from the edge k₁ is below zero"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    layers: 10 mm; 10 mm, edge_distance: 13}
  values: {bearing_resistance: 0}
  checks: {bolt.bearing: fail}
- id: holes-run-together
  source: "nothing is left between holes that touch"
  joint: {method: aisc_lrfd, load_type: static, thread: M20, grade: '8.8', count: 4, shear_load: 9000,
    layers: 10 mm; 10 mm, rows: 2, spacing: 22, edge_distance: 11.5}
  values: {bearing_resistance: 0, block_resistance: 0}
  outcome: stopped
- id: thick-s355
  source: "table 3.1 keeps 355 MPa to 40 mm: 355 × 30 × 200"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    layers: 30 mm S355; 30 mm S355, plate_width: 200, member_tensile: 600}
  values: {net_resistance: 2130000}
  tolerance: 0.001
- id: typed-yield
  source: "a typed yield strength wins: 200 × 30 × 200"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    layers: 30 mm S355; 30 mm S355, plate_width: 200, member_yield: 200, member_tensile: 470}
  values: {net_resistance: 1200000}
  tolerance: 0.001
- id: low-head
  source: "a button head has 0.8 of the strength: 0.8 × 0.9 × 800 × 244.8/1.25"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, head: button}
  values: {tension_resistance: 112803}
  tolerance: 0.001
- id: locked-by-preload
  source: "a connection that does not slip is locked by its preload"
  joint: {method: en1993, load_type: variable, thread: M20, grade: '8.8', count: 1, shear_load: ±9 kN,
    connection: slip, locking: preload}
  checks: {bolt.locking: pass, bolt.fatigue: absent}
  outcome: clean
- id: slipping-unlocked
  source: "one that slips is not"
  joint: {method: en1993, load_type: variable, thread: M20, grade: '8.8', count: 1, shear_load: ±30 kN,
    connection: slip, locking: preload}
  checks: {bolt.locking: fail}
- id: slack-unlocked
  source: "nor is one that is tightened too little"
  joint: {method: en1993, load_type: variable, thread: M20, grade: '8.8', count: 1, shear_load: ±9 kN,
    connection: slip, locking: preload, preload: 90000}
  checks: {bolt.locking: fail, bolt.code-preload: fail}
- id: snug-unlocked
  source: "nor is a snug bolt"
  joint: {method: en1993, load_type: variable, thread: M20, grade: '8.8', count: 1, shear_load: ±9 kN,
    locking: preload}
  checks: {bolt.locking: fail}
- id: tapped-preloaded
  source: "the thread carries the preload: 2 × 137,085/(π × 20 × 20) is over 0.6 × 360"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    tapped_material: S235, engagement: 20, connection: slip}
  checks: {bolt.stripping: fail}
- id: tapped-tightened
  source: "and so it does that of a typed torque"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    tapped_material: S235, engagement: 20, preload: 137000}
  checks: {bolt.stripping: fail}
- id: tapped-snug
  source: "a snug screw in shear does not load its thread"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000,
    tapped_material: S235, engagement: 20}
  checks: {bolt.stripping: pass}
- id: typed-torque
  source: "1.1 × 0.13 × 20 mm × 140 kN is 400.4 N·m"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, connection: slip,
    nut_factor: 0.13, tightening_torque: 400.4}
  values: {preload: 140000}
  limits: {bolt.code-preload: 161564}
  checks: {bolt.code-preload: pass}
  tolerance: 0.001
- id: snug-preload-limit
  source: "660 × 244.8"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, preload: 170000}
  limits: {bolt.code-preload: 161564}
  checks: {bolt.code-preload: fail}
  tolerance: 0.001
- id: thick-a325
  source: "the code preloads a thick A325 past its tabled yield: 1.1 × 64 kips"
  joint: {method: aisc_lrfd, load_type: static, thread: 1-1/8-7 UNC, grade: A325, count: 1, shear_load: 9000,
    connection: slip, preload: 66 kip}
  limits: {bolt.code-preload: 313155}
  checks: {bolt.code-preload: pass}
  tolerance: 0.001
- id: tensioned
  source: "a tensioner takes no torque"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, connection: slip,
    nut_factor: 0.13, tightening_method: hydraulic}
  values: {tightening_torque: null, prescribed_preload: 137085}
  tolerance: 0.001
- id: pried-snug
  source: "λ = 1 + 30/20, and a snug bolt feels all of it: 2.5 × 4,000/244.8"
  joint: {method: en1993, load_type: variable, thread: M20, grade: '8.8', count: 1, axial_load: 4000,
    layers: 20 mm; 20 mm, web_distance: 30, edge_distance: 40}
  values: {stress_range: 40.85}
  checks: {bolt.fatigue: fail}
  tolerance: 0.003
- id: cases-reverse
  source: "the shear reverses between two load cases"
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, load_case: A}
  beside: [{load_case: B, shear_load: -9000}]
  checks: {bolt.slip-needed: fail}
- id: a490-pulled-once
  source: "one case that pulls has the bolts pretensioned in all"
  joint: {method: aisc_lrfd, load_type: static, thread: M20, grade: A490M, count: 1, shear_load: 9000, load_case: A}
  beside: [{load_case: B, axial_load: 9000}]
  values: {prescribed_preload: 179000}
- id: outside-weak-bolt
  source: outside the range of the code
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, yield_strength: 630}
  checks: {bolt.shear: unchecked}
- id: inside-typed-bolt
  source: at the edge of the range of the code
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, yield_strength: 640}
  checks: {bolt.shear: pass}
- id: machine-rules-quiet
  source: the code's own checks take their place
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, axial_load: 9000,
    layers: 10 mm; 10 mm, edge_distance: 30}
  values: {preload: 0, prying_force: 0}
  checks: {bolt.tear-out: absent, bolt.tightening-window: absent, bolt.separation: absent, bolt.surface-pressure: absent}
- id: torque-unproven
  source: nothing says what preload this torque gives
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, connection: slip,
    tightening_torque: 400}
  outcome: stopped
- id: block-unproven
  source: with layers, the block must be worked out
  joint: {method: gb50017, load_type: static, thread: M20, grade: '8.8', count: 2, rows: 2, shear_load: 9000, connection: slip,
    layers: 10 mm; 10 mm}
  checks: {bolt.block-tearing: unchecked}
  outcome: stopped
- id: shear-backwards
  source: a shear along -x still runs along the row
  joint: {method: en1993, load_type: static, thread: M20, grade: '8.8', count: 3, pattern: row, spacing: 70, shear_x: -9000}
  values: {joint_length: 140}
- id: gb-on-a36
  source: a steel over 235 MPa takes 1.125, so f is 250/1.125
  joint: {method: gb50017, load_type: static, thread: M20, grade: '8.8', count: 1, shear_load: 9000, layers: 10 mm A36; 10 mm A36}
  values: {head_plate_strength: 222.22, nut_plate_strength: 222.22, tear_in_tension: 2222.2}
