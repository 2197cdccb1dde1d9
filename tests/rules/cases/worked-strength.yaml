# The strength of a loose or preloaded bolt, by the joint's method.
# The answers are from tests/worked/subjects/strength.py. Add an `id` and a `joint`, and run `python -m tests.worked`.
- id: allowed-by-the-drawing
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 1, axial_load: 9000, load_type: static, preload: 60000,
    preload_control: uncontrolled, allowable_stress: 200}
  values: {total_bolt_load: 62700, bolt_stress: 542.21, allowable_stress: 200, required_minor_diameter: 9.4542,
    required_preload: 9000, residual_preload: 52800, preload: 60000, tightening_torque: 186.43}
  utilisations: {bolt.strength: 0.62533, bolt.separation: 0.15}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: angle-cleat/torqued-low/moment-x-pulsing/spring-washer-locked
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 3, rows: 3, row_spacing: 60, spacing: 60, shear_y: -14000, moment_x: 500,
    load_type: static, layers: 10 mm S275; 14 mm S355, plate_width: 80, length: 45, tightening_torque: 120,
    moment_x_min: 200, locking: spring_washer}
  values: {total_bolt_load: 39869, bolt_stress: 344.78, allowable_stress: 426.67, required_minor_diameter: 12.437,
    required_preload: 64000, residual_preload: 35286, preload: 38619, tightening_torque: 120, shear_capacity: 10424,
    stress_amplitude: 2.4945, allowable_amplitude: 24.012}
  utilisations: {bolt.strength: 0.80807, bolt.slip: 1.6572, bolt.separation: 0.15105, bolt.fatigue: 0.10389}
  checks: {bolt.strength: pass, bolt.slip: fail, bolt.separation: pass, bolt.fatigue: pass, bolt.shear-relief: quiet}
- id: angle-cleat/torqued/idling/own-seat
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 3, rows: 3, row_spacing: 60, spacing: 60, shear_y: -14000, moment_x: 500,
    load_type: variable, layers: 10 mm S275; 14 mm S355, plate_width: 80, length: 45, tightening_torque: 190,
    load_case: working, cases_span: true, allowable_surface_pressure: 420}
  beside: [{load_case: idling, shear_y: -4200, moment_x: 150}]
  values: {total_bolt_load: 62397, bolt_stress: 539.59, allowable_stress: 426.67, required_minor_diameter: 15.558,
    required_preload: 64000, residual_preload: 57814, preload: 61147, tightening_torque: 190, shear_capacity: 10424,
    stress_amplitude: 2.9103, allowable_amplitude: 24.012}
  utilisations: {bolt.strength: 1.2647, bolt.slip: 1.0467, bolt.separation: 0.095398, bolt.fatigue: 0.1212}
  checks: {bolt.strength: fail, bolt.slip: fail, bolt.separation: pass, bolt.fatigue: pass, bolt.shear-relief: quiet}
- id: bearing-cap/vdi2230/by-feel/adhesive-locked/own-safety
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 2, spacing: 120, axial_load: 36000, load_type: variable,
    locking: adhesive, layers: 45 mm QT500; 50 mm QT500, tapped: true, length: 70, method: vdi2230,
    preload_control: uncontrolled, safety_factor: 1.25}
  values: {bolt_resilience: 1.8093e-06, member_resilience: 5.2723e-07, stiffness_ratio: 0.19633,
    embedding_loss: 3423.8, required_preload_max: 85695, preload: 118930, tightening_torque: 302.11,
    residual_preload: 8308.8, bolt_stress: 820.37, stress_amplitude: 11.278}
  utilisations: {bolt.strength: 1.0909, bolt.separation: 0.72055, bolt.fatigue: 0.29282, bolt.stripping: 0.60053}
  checks: {bolt.strength: fail, bolt.separation: pass, bolt.fatigue: pass, bolt.stripping: pass}
- id: bearing-cap/very-tight/backwards/cold
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 2, spacing: 120, axial_load: 36000, load_type: variable,
    locking: tab_washer, layers: 45 mm QT500; 50 mm QT500, tapped: true, length: 70, preload: 120000,
    load_case: working, temperature_min: -40}
  beside: [{load_case: backwards, axial_load: -18000}]
  values: {total_bolt_load: 125400, bolt_stress: 1084.4, allowable_stress: 600, required_minor_diameter: 8.9135,
    required_preload: 25200, residual_preload: 104240, preload: 120000, tightening_torque: 372.87,
    stress_amplitude: 26.941, allowable_amplitude: 29.245}
  utilisations: {bolt.strength: 1.0492, bolt.separation: 0.22135, bolt.fatigue: 0.9212, bolt.stripping: 0.83158}
  checks: {bolt.strength: fail, bolt.separation: pass, bolt.fatigue: pass, bolt.stripping: pass}
- id: camera-mount/shigley/stake-locked/tips-right
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M3, grade: A2-70, head: socket, count: 4, points: '0, 0; 16, 0; 16, 12; 0, 12', axial_load: 20,
    shear_y: -15, torque: 0.4, moment_x: 0.6, moment_y: 0.3, load_type: vibration, locking: stake, method: shigley,
    tipping_edge: right, edge_distance: 6}
  values: {bolt_stiffness: 161830, member_stiffness: 685970, stiffness_ratio: 0.19088, preload: 1731.9,
    tightening_torque: 1.0391, bolt_stress: 345.63, proof_factor: 1.1067, load_factor: 27.737,
    separation_factor: 58.89, fatigue_factor: null}
  utilisations: {bolt.strength: 0.90361, bolt.separation: 0.016981, bolt.slip: 0.11601, bolt.amplitude-high: 0.012808}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.fatigue: unchecked,
    bolt.amplitude-high: pass, bolt.shear-relief: quiet}
- id: camera-mount/tight/nut-factor/warm
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M3, grade: A2-70, head: socket, count: 4, points: '0, 0; 16, 0; 16, 12; 0, 12', axial_load: 20,
    shear_y: -15, torque: 0.4, moment_x: 0.6, moment_y: 0.3, load_type: vibration, locking: threadlocker,
    preload: 1600, nut_factor: 0.17, temperature: 110, temperature_min: -25}
  values: {total_bolt_load: 1611.8, bolt_stress: 441.31, allowable_stress: 300, required_minor_diameter: 1.097,
    required_preload: 210.25, residual_preload: 1262.6, preload: 1600, tightening_torque: 0.816,
    shear_capacity: 285.02, stress_amplitude: 1.2439, allowable_amplitude: 24.322}
  utilisations: {bolt.strength: 0.71197, bolt.slip: 0.32256, bolt.separation: 0.22561, bolt.fatigue: 0.051145}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.shear-relief: quiet}
- id: camera-nodding
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M3, grade: '8.8', count: 4, rows: 2, spacing: 16, row_spacing: 12, axial_load: 20, moment_x: 0.6,
    load_type: variable, load_case: down}
  beside: [{load_case: up, moment_x: -0.4}]
  values: {total_bolt_load: 60, bolt_stress: 16.428, allowable_stress: 119.52, required_minor_diameter: 0.91156,
    required_preload: 51, residual_preload: 30, preload: 51, tightening_torque: 0.031454, stress_amplitude: 1.4743,
    allowable_amplitude: 13.8}
  utilisations: {bolt.strength: 0.13745, bolt.fatigue: 0.10683}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass}
- id: camera-shaking
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M3, grade: '8.8', count: 4, rows: 2, spacing: 16, row_spacing: 12, axial_load: 20, moment_y: 0.6,
    load_type: variable, load_case: left}
  beside: [{load_case: right, moment_y: -0.4}]
  values: {total_bolt_load: 47.5, bolt_stress: 13.005, allowable_stress: 119.47, required_minor_diameter: 0.81124,
    required_preload: 40.375, residual_preload: 23.75, preload: 40.375, tightening_torque: 0.024901,
    stress_amplitude: 1.1452, allowable_amplitude: 13.8}
  utilisations: {bolt.strength: 0.10886, bolt.fatigue: 0.082986}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass}
- id: crane-eye-plate/torqued
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24, grade: '10.9', count: 5, points: '0, 0; 120, 0; 240, 0; 0, 110; 0, 220', axial_load: 60000,
    shear_x: 9000, shear_y: 5000, load_x: 110, load_y: 40, load_type: variable, locking: wedge_lock_washer,
    layers: 25 mm S355; 30 mm S355, length: 90, tightening_torque: 930}
  values: {total_bolt_load: 206430, bolt_stress: 793.38, allowable_stress: 600, required_minor_diameter: 12.402,
    required_preload: 51754, residual_preload: 184410, preload: 200420, tightening_torque: 930, shear_capacity: 48894,
    stress_amplitude: 8.8752, allowable_amplitude: 24.875}
  utilisations: {bolt.strength: 0.62298, bolt.slip: 0.25822, bolt.separation: 0.1398, bolt.fatigue: 0.35679}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.shear-relief: quiet}
- id: crane-eye-plate/vdi2230/tips-top
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24, grade: '10.9', count: 5, points: '0, 0; 120, 0; 240, 0; 0, 110; 0, 220', axial_load: 60000,
    shear_x: 9000, shear_y: 5000, load_x: 110, load_y: 40, load_type: variable, locking: wedge_lock_washer,
    layers: 25 mm S355; 30 mm S355, length: 90, method: vdi2230, tipping_edge: top, edge_distance: 48}
  values: {bolt_resilience: 1.0874e-06, member_resilience: 2.6958e-07, stiffness_ratio: 0.13906,
    embedding_loss: 10685, required_preload_max: 123570, preload: 267590, tightening_torque: 1015.2,
    residual_preload: 100160, bolt_stress: 807.51, slip_safety: 3.5585, stress_amplitude: 4.527}
  utilisations: {bolt.strength: 0.85905, bolt.separation: 0.2514, bolt.slip: 0.50583, bolt.shear: 0.011965,
    bolt.fatigue: 0.1247}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: cylinder-head/shigley/torqued/with-peak
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '12.9', head: socket, count: 8, bolt_circle: 125, pressure: 14, seal_diameter: 90,
    gasket: o_ring, load_type: variable, locking: threadlocker, layers: 28 mm 45; 40 mm 42CrMo4, tapped: true,
    length: 45, method: shigley, tightening_torque: 130, load_case: working, cases_span: true}
  beside: [{load_case: idling, pressure: 5.6}, {load_case: peak, pressure: 26.6}]
  values: {bolt_stiffness: 578040, member_stiffness: 2376700, stiffness_ratio: 0.19563, preload: 54167,
    tightening_torque: 130, bolt_stress: 668.65, proof_factor: 1.4507, load_factor: 12.659, separation_factor: 6.0487,
    fatigue_factor: 8.5031}
  utilisations: {bolt.strength: 0.68933, bolt.separation: 0.16532, bolt.fatigue: 0.1176, bolt.amplitude-high: 0.19038,
    bolt.stripping: 0.32562}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.amplitude-high: pass,
    bolt.stripping: pass}
- id: deep-nut-by-vdi
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, axial_load: 9000, load_type: static, method: vdi2230,
    tapped_strength: 1000, tapped: false, engagement: 11, grip_length: 30}
  values: {bolt_resilience: 2.4563e-06, member_resilience: 7.2101e-07, stiffness_ratio: 0.15885, embedding_loss: 3462,
    required_preload_max: 24924, preload: 43110, tightening_torque: 83.593, residual_preload: 9092.7,
    bolt_stress: 557.23}
  utilisations: {bolt.strength: 0.87067, bolt.separation: 0.57816, bolt.stripping: 0.64507}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.stripping: pass}
- id: dust-cover
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '8.8', count: 8, bolt_circle: 150, gasket: rubber, gasket_inner_diameter: 110,
    gasket_outer_diameter: 134, axial_load: 900, load_type: static}
  values: {total_bolt_load: 180, bolt_stress: 6.7437, allowable_stress: 120, required_minor_diameter: 1.5757,
    required_preload: 78.75, residual_preload: 67.5, preload: 78.75, tightening_torque: 0.12647}
  utilisations: {bolt.strength: 0.056195}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent}
- id: feed-flange/very-tight/by-feel
  source: worked independently
  tolerance: 0.0003
  joint: {flange_standard: ASME B16.5 class 900 NPS 4, grade: B7, load_type: static, pressure: 11, preload: 300000,
    preload_control: uncontrolled}
  values: {total_bolt_load: 309970, bolt_stress: 811.93, allowable_stress: 296.14, required_minor_diameter: 16.269,
    required_preload: 39732, residual_preload: 284040, preload: 300000, tightening_torque: 1661.2}
  utilisations: {bolt.strength: 1.0399, bolt.separation: 0.13244}
  checks: {bolt.strength: fail, bolt.separation: pass}
- id: fine-small-screw
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16x1, grade: '8.8', count: 1, axial_load: 9000, load_type: static, method: vdi2230,
    tapped_strength: 1000, engagement: 16, grip_length: 40}
  values: {bolt_resilience: 1.5959e-06, member_resilience: 3.953e-07, stiffness_ratio: 0.184, embedding_loss: 4017.8,
    required_preload_max: 26036, preload: 94557, tightening_torque: 229.34, residual_preload: 34261,
    bolt_stress: 560.25}
  utilisations: {bolt.strength: 0.87538, bolt.separation: 0.27534, bolt.stripping: 0.8}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.stripping: pass}
- id: fine-strong-screw
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24x1, grade: '14.9', count: 1, axial_load: 30000, load_type: static, method: vdi2230,
    tapped_strength: 1600, engagement: 30, grip_length: 60}
  values: {bolt_resilience: 1.0341e-06, member_resilience: 2.6751e-07, stiffness_ratio: 0.18979,
    embedding_loss: 6146.2, required_preload_max: 72292, preload: 439740, tightening_torque: 1567.3,
    residual_preload: 183720, bolt_stress: 1102.8}
  utilisations: {bolt.strength: 0.87522, bolt.separation: 0.1644, bolt.stripping: 0.8}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.stripping: pass}
- id: gearbox-cover
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '8.8', count: 8, bolt_circle: 180, axial_load: 24000, load_type: static,
    layers: 14 mm HT250; 30 mm HT250, tapped: true, length: 30}
  values: {total_bolt_load: 4800, bolt_stress: 113.24, allowable_stress: 138.15, required_minor_diameter: 7.5835,
    required_preload: 3900, residual_preload: 1800, preload: 3900, tightening_torque: 7.785}
  utilisations: {bolt.strength: 0.81968, bolt.stripping: 0.15279}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.stripping: pass}
- id: gearbox-cover/shigley
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '8.8', count: 8, bolt_circle: 180, axial_load: 24000, load_type: static,
    layers: 14 mm HT250; 30 mm HT250, tapped: true, length: 30, method: shigley}
  values: {bolt_stiffness: 668610, member_stiffness: 1251000, stiffness_ratio: 0.34831, preload: 25225,
    tightening_torque: 50.451, bolt_stress: 453.02, proof_factor: 1.2803, load_factor: 8.0469,
    separation_factor: 12.903}
  utilisations: {bolt.strength: 0.78107, bolt.separation: 0.077504, bolt.stripping: 0.41811}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.stripping: pass}
- id: gearbox-cover/vdi2230
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '8.8', count: 8, bolt_circle: 180, axial_load: 24000, load_type: static,
    layers: 14 mm HT250; 30 mm HT250, tapped: true, length: 30, method: vdi2230}
  values: {bolt_resilience: 2.1632e-06, member_resilience: 7.0469e-07, stiffness_ratio: 0.22203,
    embedding_loss: 2789.5, required_preload_max: 11579, preload: 29603, tightening_torque: 48.436,
    residual_preload: 9012.1, bolt_stress: 551.45}
  utilisations: {bolt.strength: 0.86164, bolt.separation: 0.39114, bolt.stripping: 0.67831}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.stripping: pass}
- id: hanger-by-shigley
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '4.6', mode: loose, count: 1, axial_load: 21000, load_type: static, method: shigley}
  values: {bolt_stiffness: 1415200, member_stiffness: 4573100, stiffness_ratio: 1, preload: 0, tightening_torque: 0,
    bolt_stress: 85.786, proof_factor: 2.6228}
  utilisations: {bolt.strength: 0.38127}
  checks: {bolt.strength: pass}
- id: hanger-rod
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '4.6', mode: loose, count: 1, axial_load: 21000, load_type: static}
  values: {total_bolt_load: 21000, bolt_stress: 89.404, allowable_stress: 141.18, required_minor_diameter: 13.762}
  utilisations: {bolt.strength: 0.63328}
  checks: {bolt.strength: pass}
- id: hatch/cold/idling/slack
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: A4-80, count: 12, spacing: 50, pressure: 0.4, seal_diameter: 160, gasket: rubber,
    load_type: variable, member_material: '316', temperature_min: -40, load_case: working, cases_span: true,
    preload: 4400}
  beside: [{load_case: idling, pressure: 0.12}]
  values: {total_bolt_load: 5003.2, bolt_stress: 187.44, allowable_stress: 400, required_minor_diameter: 4.5501,
    required_preload: 1072.3, residual_preload: 4333, preload: 4400, tightening_torque: 7.0664,
    stress_amplitude: 6.0841, allowable_amplitude: 26.833}
  utilisations: {bolt.strength: 0.22778, bolt.separation: 0.24371, bolt.fatigue: 0.22674}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: hatch/shigley/slack/pressure-pulsing
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: A4-80, count: 12, spacing: 50, pressure: 0.4, seal_diameter: 160, gasket: rubber,
    load_type: static, member_material: '316', method: shigley, preload: 4400, pressure_min: 0.16}
  values: {bolt_stiffness: 473770, member_stiffness: 1713800, stiffness_ratio: 0.9, preload: 4400,
    tightening_torque: 7.04, bolt_stress: 136.67, proof_factor: 3.7317, load_factor: 23.658,
    separation_factor: 65.651, fatigue_factor: null}
  utilisations: {bolt.strength: 0.26797, bolt.separation: 0.015232, bolt.amplitude-high: 0.13683}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: unchecked, bolt.amplitude-high: pass}
- id: hoist-arm-pulled
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '8.8', count: 4, rows: 2, spacing: 150, row_spacing: 120, axial_load: 12000,
    shear_load: 4000, shear_load_min: 1000, shear_y: 3000, shear_y_min: 500, load_z: 70, load_type: variable,
    cases_span: true, load_case: lifting}
  beside: [{load_case: slewing, axial_load: 8000}]
  values: {total_bolt_load: 21058, bolt_stress: 116.55, allowable_stress: 192.14, required_minor_diameter: 13.469,
    required_preload: 19616, residual_preload: 16250, preload: 19616, tightening_torque: 76.036,
    shear_capacity: 9202.4, stress_amplitude: 1.5513, allowable_amplitude: 11.04}
  utilisations: {bolt.strength: 0.60659, bolt.fatigue: 0.14051}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: hoist-arm-swinging
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '8.8', count: 4, rows: 2, spacing: 150, row_spacing: 120, axial_load: 12000,
    shear_x: 4000, shear_x_min: 1000, shear_y: 3000, shear_y_min: 500, moment_x: 200, moment_x_min: 50, moment_y: 600,
    moment_y_min: 100, load_z: 70, load_type: variable, cases_span: true, load_case: lifting}
  beside: [{load_case: slewing, axial_load: 8000}]
  values: {total_bolt_load: 22225, bolt_stress: 123, allowable_stress: 195.42, required_minor_diameter: 13.72,
    required_preload: 20432, residual_preload: 16250, preload: 20432, tightening_torque: 79.202,
    shear_capacity: 9025.9, stress_amplitude: 2.2165, allowable_amplitude: 11.04}
  utilisations: {bolt.strength: 0.62944, bolt.fatigue: 0.20077}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: inch-clamp/deep-nut
  source: worked independently
  tolerance: 0.0003
  joint: {thread: 1/2-20 UNF, grade: SAE 8, count: 2, spacing: 75, torque: 160, friction_diameter: 50, interfaces: 2,
    load_type: static, length: 165.1, grip_length: 140, tapped: false, engagement: 11}
  values: {total_bolt_load: 20800, bolt_stress: 268.43, allowable_stress: 214.44, required_minor_diameter: 12.671,
    required_preload: 20800, residual_preload: 20800, preload: 20800, tightening_torque: 50.571, shear_capacity: 0}
  utilisations: {bolt.strength: 1.2518, bolt.stripping: 0.42129}
  checks: {bolt.strength: fail, bolt.slip: absent, bolt.separation: absent, bolt.stripping: pass}
- id: inch-clamp/slack/deep-nut
  source: worked independently
  tolerance: 0.0003
  joint: {thread: 1/2-20 UNF, grade: SAE 8, count: 2, spacing: 75, torque: 160, friction_diameter: 50, interfaces: 2,
    load_type: static, length: 165.1, grip_length: 140, preload: 18000, tapped: false, engagement: 11}
  values: {total_bolt_load: 18000, bolt_stress: 232.29, allowable_stress: 597.53, required_minor_diameter: 7.0613,
    required_preload: 20800, residual_preload: 18000, preload: 18000, tightening_torque: 43.763,
    shear_capacity: 7846.8}
  utilisations: {bolt.strength: 0.38875, bolt.slip: 1.1556, bolt.stripping: 0.36458}
  checks: {bolt.strength: pass, bolt.slip: fail, bolt.stripping: pass}
- id: inch-clamp/vdi2230/no-length/into-brass
  source: worked independently
  tolerance: 0.0003
  joint: {thread: 1/2-20 UNF, grade: SAE 8, count: 2, spacing: 75, torque: 160, friction_diameter: 50, interfaces: 2,
    load_type: static, grip_length: 140, method: vdi2230, tapped_material: brass, engagement: 19}
  values: {bolt_resilience: 6.3946e-06, member_resilience: 1.9021e-06, stiffness_ratio: 0.1741,
    embedding_loss: 1205.3, required_preload_max: 34411, preload: 75493, tightening_torque: 149.55,
    residual_preload: 36541, bolt_stress: 765.85, slip_safety: 2.2838}
  utilisations: {bolt.strength: 0.85445, bolt.slip: 0.52544, bolt.shear: 0.024426, bolt.stripping: 1.3707}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.shear: pass, bolt.stripping: fail}
- id: inch-stud
  source: worked independently
  tolerance: 0.0003
  joint: {thread: 1/2-13 UNC, grade: SAE 8, count: 1, axial_load: 5000, load_type: variable}
  values: {total_bolt_load: 10000, bolt_stress: 147.73, allowable_stress: 176, required_minor_diameter: 9.6977,
    required_preload: 8500, residual_preload: 5000, preload: 8500, tightening_torque: 21.307,
    stress_amplitude: 8.5231, allowable_amplitude: 16.393}
  utilisations: {bolt.strength: 0.83939, bolt.fatigue: 0.51991}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass}
- id: iron-stay-bolt
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, axial_load: 5000, load_type: variable, layers: 100 mm HT250}
  values: {total_bolt_load: 10000, bolt_stress: 162.08, allowable_stress: 157.09, required_minor_diameter: 10.265,
    required_preload: 8500, residual_preload: 5000, preload: 8500, tightening_torque: 20.085,
    stress_amplitude: 9.3508, allowable_amplitude: 13.8}
  utilisations: {bolt.strength: 1.0318, bolt.fatigue: 0.6776}
  checks: {bolt.strength: fail, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass}
- id: jib-bracket/axial-swinging/weld-locked
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '8.8', count: 6, rows: 3, spacing: 120, row_spacing: 90, axial_load: 18000,
    shear_x: 3000, shear_y: -7000, moment_x: 1400, moment_y: -600, torque: 250, load_x: 30, load_y: -45, load_z: 60,
    load_type: variable, locking: weld, axial_load_min: -23400}
  values: {total_bolt_load: 35714, bolt_stress: 197.66, allowable_stress: 227.62, required_minor_diameter: 16.115,
    required_preload: 31185, residual_preload: 20617, preload: 31185, tightening_torque: 120.88,
    shear_capacity: 10114, stress_amplitude: 14.526, allowable_amplitude: 11.04}
  utilisations: {bolt.strength: 0.86838, bolt.fatigue: 1.3158}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: fail,
    bolt.shear-relief: quiet}
- id: jib-bracket/vdi2230/shear-x-swinging/torque-swinging
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '8.8', count: 6, rows: 3, spacing: 120, row_spacing: 90, axial_load: 18000,
    shear_x: 3000, shear_y: -7000, moment_x: 1400, moment_y: -600, torque: 250, load_x: 30, load_y: -45, load_z: 60,
    load_type: variable, locking: wedge_lock_washer, method: vdi2230, shear_x_min: -3900, torque_min: -325}
  values: {bolt_resilience: 1.246e-06, member_resilience: 3.6751e-07, stiffness_ratio: 0.15944,
    embedding_loss: 8986.5, required_preload_max: 101390, preload: 130480, tightening_torque: 413.61,
    residual_preload: 42129, bolt_stress: 569.68, slip_safety: 1.5271, stress_amplitude: 5.1905}
  utilisations: {bolt.strength: 0.86315, bolt.separation: 0.35422, bolt.slip: 1.1787, bolt.shear: 0.02116,
    bolt.fatigue: 0.13958}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: fail, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: lever-pivot/vdi2230/half-tight/countersunk
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '10.9', count: 1, axial_load: 9000, load_type: variable, locking: threadlocker,
    length: 18, tapped_material: '45', method: vdi2230, preload: 27000, head: countersunk}
  values: {bolt_resilience: 1.5915e-06, member_resilience: 2.2397e-07, stiffness_ratio: 0.16539,
    embedding_loss: 4406.6, required_preload_max: 26813, preload: 27000, tightening_torque: 44.768,
    residual_preload: 93.355, bolt_stress: 517.36, stress_amplitude: 12.834}
  utilisations: {bolt.strength: 0.55038, bolt.separation: 0.99308, bolt.fatigue: 0.30198}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: lever-pivot/vdi2230/swing/aluminium
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '10.9', count: 1, axial_load: 9000, load_type: variable, locking: threadlocker,
    length: 18, tapped_material: '45', method: vdi2230, temperature_swing: 60, member_material: '6082'}
  values: {bolt_resilience: 1.6536e-06, member_resilience: 7.6389e-07, stiffness_ratio: 0.28054,
    embedding_loss: 3309.3, required_preload_max: 28872, preload: 43480, tightening_torque: 71.141,
    residual_preload: 7304.1, bolt_stress: 870.13, stress_amplitude: 21.77}
  utilisations: {bolt.strength: 0.92567, bolt.separation: 0.66402, bolt.fatigue: 0.51223}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: lever-with-a-far-load
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 1, axial_load: 3000, load_type: variable, grip_length: 45,
    method: vdi2230, bolt_eccentricity: -4, load_eccentricity: 60, opening_distance: 11, interface_area: 420,
    interface_inertia: 24000}
  values: {bolt_resilience: 3.1033e-06, member_resilience: 9.239e-07, stiffness_ratio: -0.21146,
    embedding_loss: 2731.4, required_preload_max: 332850, preload: 63317, tightening_torque: 122.78,
    residual_preload: 25927, bolt_stress: 787.72, stress_amplitude: 27.028}
  utilisations: {bolt.strength: 0.838, bolt.separation: 5.2569, bolt.fatigue: 0.66361}
  checks: {bolt.strength: pass, bolt.separation: fail, bolt.fatigue: pass}
- id: mill-bolt-by-feel
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M36, grade: '10.9', count: 1, axial_load: 120000, load_type: static, preload: 450000,
    preload_control: uncontrolled}
  values: {total_bolt_load: 486000, bolt_stress: 802.04, allowable_stress: 294.55, required_minor_diameter: 28.447,
    required_preload: 120000, residual_preload: 354000, preload: 450000, tightening_torque: 3128.3}
  utilisations: {bolt.strength: 0.80681, bolt.separation: 0.26667}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: motor-foot/shigley/galvanised/idling/driver
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 110, row_spacing: 90, shear_load: 2400, load_z: 130,
    load_type: vibration, locking: nylon_insert_nut, layers: 16 mm HT200; 12 mm Q235, length: 50, method: shigley,
    lubricant: dry, coating: hot_dip, load_case: working, cases_span: true, tightening_method: power_driver}
  beside: [{load_case: idling, shear_load: 720}]
  values: {bolt_stiffness: 761660, member_stiffness: 1635200, stiffness_ratio: 0.31778, preload: 36656,
    tightening_torque: 111.44, bolt_stress: 440.35, proof_factor: 1.3171, load_factor: 27.113,
    separation_factor: 37.887, fatigue_factor: 24.197}
  utilisations: {bolt.strength: 0.75922, bolt.separation: 0.046191, bolt.slip: 0.23918, bolt.fatigue: 0.041327,
    bolt.amplitude-high: 0.057447}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.fatigue: pass, bolt.amplitude-high: pass,
    bolt.shear-relief: quiet}
- id: motor-foot/vdi2230/heavy-hex/crowded
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 28, row_spacing: 90, shear_load: 2400, load_z: 130,
    load_type: vibration, locking: nylon_insert_nut, layers: 16 mm HT200; 12 mm Q235, length: 50, method: vdi2230,
    head: heavy_hex}
  values: {bolt_resilience: 2.2241e-06, member_resilience: 7.0816e-07, stiffness_ratio: 0.16905, embedding_loss: 4945,
    required_preload_max: 33033, preload: 43110, tightening_torque: 86.956, residual_preload: 11038,
    bolt_stress: 551.74, slip_safety: 1.8397, stress_amplitude: 5.5886}
  utilisations: {bolt.strength: 0.86209, bolt.separation: 0.48789, bolt.slip: 0.9784, bolt.shear: 0.013263,
    bolt.fatigue: 0.13721}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: opened-joint
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '4.6', count: 1, axial_load: 9000, load_type: static, preload: 13500,
    stiffness_ratio: 0.9, safety_factor: 1.2}
  values: {total_bolt_load: 21600, bolt_stress: 350.09, allowable_stress: 200, required_minor_diameter: 9.4542,
    required_preload: 2700, residual_preload: 12600, preload: 13500, tightening_torque: 31.9}
  utilisations: {bolt.strength: 1.068, bolt.separation: 0.2}
  checks: {bolt.strength: fail, bolt.separation: pass}
- id: pipe-pushing-and-bending
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '8.8', count: 8, bolt_circle: 150, gasket: rubber, gasket_inner_diameter: 110,
    gasket_outer_diameter: 134, pressure: 0.05, axial_load: -900, moment_x: 10, load_type: static}
  values: {total_bolt_load: 0, bolt_stress: 0, allowable_stress: 119.27, required_preload: 0, residual_preload: 0,
    preload: 0, tightening_torque: 0}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent}
- id: post-base/shear-pulsing/stand-off/snug
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24, grade: '8.8', count: 4, points: '0, 0; 200, 0; 200, 160; 0, 160', axial_load: -12000,
    shear_load: 2500, moment_y: 2600, load_type: static, face_width: 300, face_height: 240, face_x: 100, face_y: 80,
    shear_load_min: 1000, load_z: 80, preload: 88000}
  values: {total_bolt_load: 90100, bolt_stress: 346.29, allowable_stress: 426.67, required_minor_diameter: 18.696,
    required_preload: 13725, residual_preload: 82400, preload: 88000, tightening_torque: 408.34,
    shear_capacity: 32004, stress_amplitude: 4.4347, allowable_amplitude: 20.424}
  utilisations: {bolt.strength: 0.38727, bolt.slip: 0.15597, bolt.separation: 0.11136, bolt.fatigue: 0.21713}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.shear-relief: quiet}
- id: pulsing-air-line
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '8.8', count: 6, bolt_circle: 110, pressure: 1, seal_diameter: 80, load_type: variable}
  values: {total_bolt_load: 2345.7, bolt_stress: 55.34, allowable_stress: 128.67, required_minor_diameter: 5.4933,
    required_preload: 2094.4, residual_preload: 1508, preload: 2094.4, tightening_torque: 4.1807,
    stress_amplitude: 2.2805, allowable_amplitude: 13.8}
  utilisations: {bolt.strength: 0.4301, bolt.fatigue: 0.16525}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass}
- id: pump-coupling/shigley/own-sleeve/no-layers/own-head-friction
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 6, bolt_circle: 140, torque: 620, load_type: light_shock,
    locking: prevailing_torque_nut, length: 55, method: shigley, outer_diameter: 48, head_friction: 0.18}
  values: {bolt_stiffness: 518730, member_stiffness: 2224300, stiffness_ratio: 0.18911, preload: 52456,
    tightening_torque: 135.08, bolt_stress: 622.5, proof_factor: 1.3333}
  utilisations: {bolt.strength: 0.75, bolt.slip: 0.36584}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.shear-relief: quiet}
- id: pump-coupling/tight/turned/deep-nut
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 6, bolt_circle: 140, torque: 620, load_type: light_shock,
    locking: prevailing_torque_nut, layers: 18 mm 45; 18 mm 45, length: 55, preload: 55000, start_angle: 15,
    tapped: false, engagement: 11}
  values: {total_bolt_load: 55000, bolt_stress: 891.45, allowable_stress: 600, required_minor_diameter: 7.276,
    required_preload: 19190, residual_preload: 55000, preload: 55000, tightening_torque: 129.96,
    shear_capacity: 8228.3}
  utilisations: {bolt.strength: 0.69435, bolt.slip: 0.34892, bolt.stripping: 0.67304}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.stripping: pass, bolt.shear-relief: quiet}
- id: rocking-arm
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 120, row_spacing: 90, shear_x: -1500, moment_x: 100,
    moment_x_min: -400, moment_y: 300, moment_y_min: 50, axial_load: 4000, load_x: -30, load_z: 50,
    load_type: variable}
  values: {total_bolt_load: 10569, bolt_stress: 91.401, allowable_stress: 159.07, required_minor_diameter: 10.487,
    required_preload: 8984, residual_preload: 5284.7, preload: 8984, tightening_torque: 27.916,
    shear_capacity: 4033.8, stress_amplitude: 5.6196, allowable_amplitude: 12.006}
  utilisations: {bolt.strength: 0.5746, bolt.fatigue: 0.46807}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: rod-cap-with-the-bolt-outside
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12x1.25, grade: '12.9', head: socket, count: 1, axial_load: 9000, load_type: variable,
    grip_length: 45, length: 60, tapped_material: 34CrNiMo6, method: vdi2230, bolt_eccentricity: 4,
    load_eccentricity: 0.5, opening_distance: 11, interface_area: 420, interface_inertia: 24000, body_inertia: 2600,
    load_introduction: 0.4}
  values: {bolt_resilience: 2.8624e-06, member_resilience: 6.9546e-07, stiffness_ratio: 0.084395,
    embedding_loss: 2248.5, required_preload_max: 27830, preload: 82571, tightening_torque: 156.93,
    residual_preload: 30797, bolt_stress: 947.25, stress_amplitude: 8.3327}
  utilisations: {bolt.strength: 0.86114, bolt.separation: 0.33704, bolt.fatigue: 0.20459, bolt.stripping: 0.8}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.stripping: pass}
- id: rod-cap/idling
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12x1.25, grade: '12.9', head: socket, count: 1, axial_load: 14000, load_type: variable,
    locking: threadlocker, grip_length: 45, member_material: 34CrMo4, length: 60, tapped_material: 34CrMo4,
    method: vdi2230, bolt_eccentricity: 1.5, load_eccentricity: 9, opening_distance: 11, interface_area: 420,
    interface_inertia: 24000, body_inertia: 26000, load_introduction: 0.4, load_case: working, cases_span: true}
  beside: [{load_case: idling, axial_load: 4200}]
  values: {bolt_resilience: 2.8624e-06, member_resilience: 6.8221e-07, stiffness_ratio: 0.10825,
    embedding_loss: 2256.9, required_preload_max: 60851, preload: 82571, tightening_torque: 156.93,
    residual_preload: 26544, bolt_stress: 955.1, stress_amplitude: 15.491}
  utilisations: {bolt.strength: 0.86827, bolt.separation: 0.73695, bolt.fatigue: 0.38034, bolt.stripping: 0.8}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.stripping: pass}
- id: sensor-mount/torqued-low/only-y
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: A2-70, head: socket, count: 4, rows: 2, spacing: 40, row_spacing: 30, axial_load: 1500,
    shear_load: 250, load_type: static, layers: 8 mm 6061; 15 mm 6082, tapped: true, length: 20,
    tightening_torque: 4.1, load_y: 50}
  values: {total_bolt_load: 3809.2, bolt_stress: 260.74, allowable_stress: 300, required_minor_diameter: 4.5844,
    required_preload: 3737.5, residual_preload: 2021.7, preload: 3321.7, tightening_torque: 4.1,
    shear_capacity: 348.55}
  utilisations: {bolt.strength: 0.86913, bolt.slip: 1.1252, bolt.separation: 0.4892, bolt.stripping: 0.46698}
  checks: {bolt.strength: pass, bolt.slip: fail, bolt.separation: pass, bolt.stripping: pass,
    bolt.shear-relief: quiet}
- id: short-screw/tight/one-bolt/braking
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 4, bolt_circle: 90, axial_load: 5000, load_type: variable, length: 22,
    preload: 55000, loaded_bolt: '3', load_case: working, cases_span: true}
  beside: [{load_case: braking, axial_load: -3500}]
  values: {total_bolt_load: 56500, bolt_stress: 915.76, allowable_stress: 600, required_minor_diameter: 4.6978,
    required_preload: 7000, residual_preload: 51000, preload: 55000, tightening_torque: 129.96,
    stress_amplitude: 15.896, allowable_amplitude: 33.615}
  utilisations: {bolt.strength: 0.71329, bolt.separation: 0.12727, bolt.fatigue: 0.47289}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: side-thrust
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 120, row_spacing: 90, shear_y: 3000,
    shear_y_min: 1000, axial_load: 4000, load_type: static}
  values: {total_bolt_load: 10750, bolt_stress: 92.962, allowable_stress: 159.69, required_minor_diameter: 10.556,
    required_preload: 10450, residual_preload: 9750, preload: 10450, tightening_torque: 32.471,
    shear_capacity: 5374.3, stress_amplitude: 0.99781, allowable_amplitude: 12.006}
  utilisations: {bolt.strength: 0.58213, bolt.fatigue: 0.083109}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: stay-bolt
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, axial_load: 5000, load_type: variable, layers: 100 mm 304}
  values: {total_bolt_load: 10000, bolt_stress: 162.08, allowable_stress: 157.09, required_minor_diameter: 10.265,
    required_preload: 8500, residual_preload: 5000, preload: 8500, tightening_torque: 20.085,
    stress_amplitude: 6.2339, allowable_amplitude: 13.8}
  utilisations: {bolt.strength: 1.0318, bolt.fatigue: 0.45173}
  checks: {bolt.strength: fail, bolt.slip: absent, bolt.separation: absent, bolt.fatigue: pass}
- id: tie-rods/shigley/deep-nut/swing/adhesive-locked
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 4, rows: 2, spacing: 100, row_spacing: 100, pressure: 6,
    seal_diameter: 80, gasket: o_ring, load_type: variable, locking: adhesive, grip_length: 240, length: 280,
    method: shigley, tapped: false, engagement: 14, temperature_swing: 60}
  values: {bolt_stiffness: 170000, member_stiffness: 2117100, stiffness_ratio: 0.074332, preload: 117030,
    tightening_torque: 374.5, bolt_stress: 750.58, proof_factor: 1.1058, load_factor: 23.202,
    separation_factor: 16.768, fatigue_factor: 22.078}
  utilisations: {bolt.strength: 0.90431, bolt.separation: 0.059637, bolt.fatigue: 0.045294,
    bolt.amplitude-high: 0.046439, bolt.stripping: 0.63259}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.amplitude-high: pass,
    bolt.stripping: pass}
- id: tie-rods/snug/proof-test
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 4, rows: 2, spacing: 100, row_spacing: 100, pressure: 6,
    seal_diameter: 80, gasket: o_ring, load_type: variable, locking: double_nut, grip_length: 240, length: 280,
    preload: 56000, load_case: working, cases_span: true}
  beside: [{load_case: proof test, pressure: 9.0, load_type: static}]
  values: {total_bolt_load: 58262, bolt_stress: 503.83, allowable_stress: 600, required_minor_diameter: 12.678,
    required_preload: 10556, residual_preload: 49968, preload: 56000, tightening_torque: 174.01,
    stress_amplitude: 5.0155, allowable_amplitude: 29.245}
  utilisations: {bolt.strength: 0.39562, bolt.separation: 0.1885, bolt.fatigue: 0.1715}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: wall-bracket
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 100, row_spacing: 150, axial_load: 6000,
    shear_y: -4500, moment_x: 900, load_type: static, face_width: 150, face_height: 210,
    layers: 16 mm Q235; 20 mm Q345, length: 60}
  values: {total_bolt_load: 19125, bolt_stress: 165.39, allowable_stress: 186.52, required_minor_diameter: 13.027,
    required_preload: 17775, residual_preload: 14625, preload: 17775, tightening_torque: 55.231,
    shear_capacity: 5252.1}
  utilisations: {bolt.strength: 0.88668}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.shear-relief: quiet}
- id: water-flange/sheared
  source: worked independently
  tolerance: 0.0003
  joint: {flange_standard: EN 1092-1 PN16 DN100, grade: '8.8', load_type: static, shear_x: 6300, shear_y: -3800}
  values: {total_bolt_load: 15028, bolt_stress: 129.96, allowable_stress: 173.91, required_minor_diameter: 11.96,
    required_preload: 12570, residual_preload: 11956, preload: 12570, tightening_torque: 39.059,
    shear_capacity: 10485}
  utilisations: {bolt.strength: 0.74729}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent, bolt.shear-relief: quiet}
- id: cap-loaded-on-its-axis
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 1, axial_load: 9000, load_type: variable, grip_length: 45,
    method: vdi2230, bolt_eccentricity: 3, load_eccentricity: 0, opening_distance: -8, interface_area: 420,
    interface_inertia: 24000}
  values: {bolt_resilience: 3.1033e-06, member_resilience: 9.239e-07, stiffness_ratio: 0.15739,
    embedding_loss: 2731.4, required_preload_max: 36497, preload: 63317, tightening_torque: 122.78,
    residual_preload: 19927, bolt_stress: 810.74, stress_amplitude: 8.962}
  utilisations: {bolt.strength: 0.86249, bolt.separation: 0.57642, bolt.fatigue: 0.22004}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: built/cover-pulsing
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 40000, layers: 15 mm S355; 20 mm S355, length: 50}
  values: {stiffness_ratio: 0.15709, relief_ratio: 0.11221, preload: 37263, least_preload: 21649,
    total_bolt_load: 38834}
  utilisations: {bolt.strength: 0.27814, bolt.separation: 0.41008, bolt.fatigue: 0.22886}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: built/foot-pressed-and-sheared
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: -30000, shear_load: 25000}
  values: {stiffness_ratio: 0.15314, relief_ratio: 0.10939, preload: 70083, least_preload: 41245,
    total_bolt_load: 70083, group_preload: 52926}
  utilisations: {bolt.slip: 0.85787}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.slips-to-bearing: absent, bolt.slipped-bearing: absent,
    bolt.shear-relief: quiet}
- id: built/foot-shaken
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 4, rows: 2, spacing: 80, load_type: vibration,
    axial_load: -10000, axial_load_min: -30000, shear_load: 25000, layers: 20 mm S355; 20 mm S355}
  values: {stiffness_ratio: 0.15142, relief_ratio: 0.10816, preload: 102940, least_preload: 63734,
    total_bolt_load: 102940, group_preload: 80890}
  utilisations: {bolt.slip: 0.64388}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.slips-to-bearing: absent, bolt.slipped-bearing: absent,
    bolt.shear-relief: quiet}
- id: built/thin-sheet-settles-a-quarter
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '4.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 4000, shear_load: 600, shear_load_min: -600, layers: 2 mm S235; 2 mm S235, tightening_torque: 8}
  values: {stiffness_ratio: 0.10886, relief_ratio: 0.077758, preload: 5006.7, least_preload: 2086.1,
    total_bolt_load: 5115.5, group_preload: 2920.6}
  utilisations: {bolt.strength: 0.41099, bolt.separation: 0.44209, bolt.slip: 0.74377, bolt.fatigue: 0.041158}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.slips-to-bearing: absent,
    bolt.slipped-bearing: absent, bolt.fatigue: pass, bolt.shear-relief: quiet}
- id: built/hot-stainless-in-steel
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: A4-70, count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 12000, shear_load: 3000, temperature: 120, grip_length: 40, lubricant: anti_seize}
  values: {stiffness_ratio: 0.15271, relief_ratio: 0.10908, preload: 27280, least_preload: 10285,
    total_bolt_load: 27738, group_preload: 14831}
  utilisations: {bolt.strength: 0.13587, bolt.separation: 0.25988, bolt.slip: 0.60161, bolt.fatigue: 0.083428}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.slips-to-bearing: absent,
    bolt.slipped-bearing: absent, bolt.fatigue: pass, bolt.shear-relief: quiet}
- id: built/cold-aluminium
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 20000, temperature: 80, temperature_min: -30, layers: 20 mm 6061; 25 mm 6061, washers: 2,
    tightening_method: angle}
  values: {stiffness_ratio: 0.32368, relief_ratio: 0.21111, preload: 25582, least_preload: 16172,
    total_bolt_load: 31578}
  utilisations: {bolt.strength: 0.21464, bolt.separation: 0.2439}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/hot-and-pulled
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 800, shear_load: 500, temperature: 250, member_material: '304', grip_length: 30,
    preload_control: uncontrolled}
  values: {stiffness_ratio: 0.14178, relief_ratio: 0.10127, preload: 19114, least_preload: 4995.2,
    total_bolt_load: 27456, group_preload: 10729}
  utilisations: {bolt.strength: 0.010142, bolt.separation: 0.035984, bolt.slip: 0.11384}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.slips-to-bearing: absent,
    bolt.slipped-bearing: absent, bolt.shear-relief: quiet}
- id: built/tapped-in-iron
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '10.9', head: socket, count: 4, rows: 2, spacing: 80,
    load_type: variable, axial_load: 30000, axial_load_min: 10000, tapped: true, layers: 12 mm S355; 30 mm HT250,
    length: 25, tightening_torque: 50}
  values: {stiffness_ratio: 0.087779, relief_ratio: 0.0627, preload: 24843, least_preload: 13131,
    total_bolt_load: 25502}
  utilisations: {bolt.strength: 0.46783, bolt.separation: 0.53535, bolt.fatigue: 0.089042, bolt.stripping: 0.49953}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.stripping: pass}
- id: built/soft-gasket-hot
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: A4-80, count: 8, bolt_circle: 240, load_type: variable, pressure: 1,
    gasket: fibre, gasket_inner_diameter: 170, gasket_outer_diameter: 200, temperature: 240}
  values: {stiffness_ratio: 0.8, relief_ratio: 0.5, preload: 47001, least_preload: 24682, total_bolt_load: 49723}
  utilisations: {bolt.strength: 0.074709, bolt.separation: 0.042178, bolt.fatigue: 0.28203}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: built/gasket-of-no-size
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 8, bolt_circle: 200, load_type: static, pressure: 2,
    seal_diameter: 150, gasket: fibre}
  values: {stiffness_ratio: 0.8, relief_ratio: 0.5, preload: 26965, least_preload: 17977, total_bolt_load: 30500}
  utilisations: {bolt.strength: 0.12288, bolt.separation: 0.24575}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/gasket-of-no-size-heavy
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 8, bolt_circle: 200, load_type: static, pressure: 9,
    seal_diameter: 150, gasket: fibre}
  values: {stiffness_ratio: 0.8, relief_ratio: 0.5, preload: 32803, least_preload: 21868, total_bolt_load: 48707}
  utilisations: {bolt.strength: 0.55294, bolt.separation: 0.90909}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/gasket-of-no-size-overloaded
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 8, bolt_circle: 200, load_type: variable, pressure: 32,
    seal_diameter: 150, gasket: fibre}
  values: {stiffness_ratio: 0.8, relief_ratio: 0.5, preload: 4140.4, least_preload: 2760.2, total_bolt_load: 70686}
  utilisations: {bolt.strength: 1.966, bolt.separation: 25.609, bolt.fatigue: 12.784}
  checks: {bolt.strength: fail, bolt.separation: fail, bolt.fatigue: fail}
- id: built/gasket-of-no-size-on-iron
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '10.9', count: 8, bolt_circle: 200, load_type: static, pressure: 0.2,
    seal_diameter: 150, gasket: rubber, tapped: true, tapped_material: '6061', engagement: 8}
  values: {stiffness_ratio: 0.9, relief_ratio: 0.9, preload: 10934, least_preload: 7289.2, total_bolt_load: 11331}
  utilisations: {bolt.strength: 0.019257, bolt.separation: 0.044446, bolt.stripping: 0.72254}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.stripping: pass}
- id: built/gasket-of-no-size-soft-seat
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '10.9', count: 8, bolt_circle: 200, load_type: static, pressure: 0.2,
    seal_diameter: 150, gasket: metal, member_material: AlSi9Cu3}
  values: {stiffness_ratio: 0.27666, relief_ratio: 0.19762, preload: 8219.1, least_preload: 3558.6,
    total_bolt_load: 8341.3}
  utilisations: {bolt.strength: 0.019257, bolt.separation: 0.22376}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/opens-and-swings
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', coating: hot_dip, count: 4, rows: 2, spacing: 80,
    load_type: variable, axial_load: 110000, grip_length: 30}
  values: {stiffness_ratio: 0.15885, relief_ratio: 0.11346, preload: 41404, least_preload: 24140,
    total_bolt_load: 45772}
  utilisations: {bolt.strength: 0.76487, bolt.separation: 1.0099, bolt.fatigue: 0.83908}
  checks: {bolt.strength: pass, bolt.separation: fail, bolt.fatigue: pass}
- id: built/far-too-weak
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M6, grade: '8.8', count: 1, load_type: static, axial_load: 70000,
    stiffness_ratio: 0.25}
  values: {stiffness_ratio: 0.25, relief_ratio: 0.25, preload: 976.65, least_preload: 406.94, total_bolt_load: 70000}
  utilisations: {bolt.strength: 8.1528, bolt.separation: 129.01}
  checks: {bolt.strength: fail, bolt.separation: fail}
- id: built/over-yield
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 4000, tightening_torque: 68}
  values: {stiffness_ratio: 0.13182, relief_ratio: 0.094157, preload: 34253, least_preload: 19514,
    total_bolt_load: 34385}
  utilisations: {bolt.strength: 1.0633, bolt.separation: 0.04642}
  checks: {bolt.strength: fail, bolt.separation: pass}
- id: built/over-the-window-yet-holding
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 70000, tightening_torque: 62}
  values: {stiffness_ratio: 0.13182, relief_ratio: 0.094157, preload: 31231, least_preload: 17499,
    total_bolt_load: 33537}
  utilisations: {bolt.strength: 0.90365, bolt.separation: 0.90588}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/typed-figures
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 90000, shear_load: 9000, shear_load_min: -9000, grip_length: 50, load_introduction: 0.4,
    embedding: 0.006, tightening_factor: 1.5, slip_factor: 1.5, interface_friction: 0.2, safety_factor: 3,
    min_clamp_load: 8000}
  values: {stiffness_ratio: 0.088274, relief_ratio: 0.088274, preload: 102940, least_preload: 80017,
    total_bolt_load: 104920, group_preload: 90310}
  utilisations: {bolt.strength: 0.45835, bolt.separation: 0.35635, bolt.slip: 0.414, bolt.fatigue: 0.16458}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.slips-to-bearing: absent,
    bolt.slipped-bearing: absent, bolt.fatigue: pass, bolt.shear-relief: quiet}
- id: built/allowable-stress
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M20, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 90000, allowable_stress: 300}
  values: {stiffness_ratio: 0.15944, relief_ratio: 0.11388, preload: 62866, least_preload: 35093,
    total_bolt_load: 66453}
  utilisations: {bolt.strength: 0.30638, bolt.separation: 0.56813}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/countersunk
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '10.9', head: countersunk, count: 4, rows: 2, spacing: 80,
    load_type: static, axial_load: 9000, shear_load: 7000, layers: 8 mm S355; 10 mm S355, tightening_torque: 26,
    temperature: 150}
  values: {stiffness_ratio: 0.11696, relief_ratio: 0.083544, preload: 15998, least_preload: 8105.8,
    total_bolt_load: 16261, group_preload: 10772}
  utilisations: {bolt.strength: 0.66704, bolt.separation: 0.25439, bolt.slipped-bearing: 0.3188,
    bolt.slips-to-bearing: 1.5452}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slipped-bearing: pass, bolt.slips-to-bearing: fail,
    bolt.slip: absent, bolt.shear-relief: quiet}
- id: built/tensioned
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M36, grade: '10.9', count: 1, load_type: static, axial_load: 200000,
    tightening_method: hydraulic, grip_length: 200}
  values: {stiffness_ratio: 0.15051, relief_ratio: 0.10751, preload: 621850, least_preload: 382090,
    total_bolt_load: 651950}
  utilisations: {bolt.strength: 0.39077, bolt.separation: 0.46717}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/soft-middle
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 8000, layers: 10 mm S355; 6 mm POM; 10 mm S355, member_material: S355, tightening_torque: 30}
  values: {stiffness_ratio: 0.72852, relief_ratio: 0.36426, preload: 15112, least_preload: 9098.8,
    total_bolt_load: 16569}
  utilisations: {bolt.strength: 0.44643, bolt.separation: 0.13974, bolt.fatigue: 0.2956}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: built/fin-plate-bears
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M20, grade: '8.8', count: 3, pattern: row, spacing: 70, load_type: static,
    shear_load: 100000, axial_load: 15000, layers: 10 mm S275; 8 mm S275}
  values: {stiffness_ratio: 0.1479, relief_ratio: 0.10565, preload: 97455, least_preload: 55178,
    total_bolt_load: 98194, group_preload: 68908}
  utilisations: {bolt.strength: 0.046421, bolt.separation: 0.081042, bolt.slipped-bearing: 0.65184,
    bolt.slips-to-bearing: 4.096}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slipped-bearing: pass, bolt.slips-to-bearing: fail,
    bolt.slip: absent, bolt.shear-relief: quiet}
- id: built/fin-plate-overloaded
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M20, grade: '8.8', count: 3, pattern: row, spacing: 70, load_type: static,
    shear_load: 150000, edge_distance: 30, layers: 10 mm S275; 8 mm S275}
  values: {stiffness_ratio: 0.14208, relief_ratio: 0.10149, preload: 109020, least_preload: 62787,
    total_bolt_load: 109020, group_preload: 78146}
  utilisations: {bolt.slipped-bearing: 1.2576, bolt.slip: 1.2576}
  checks: {bolt.strength: pass, bolt.slipped-bearing: fail, bolt.slip: fail, bolt.shear-relief: quiet}
- id: built/slips-across-packing
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    shear_load: 30000, shear_load_min: 0, layers: 12 mm S355; 20 mm S355; 12 mm S355, shim_thickness: 2}
  values: {stiffness_ratio: 0.15173, relief_ratio: 0.10838, preload: 70083, least_preload: 42091,
    total_bolt_load: 70083, group_preload: 53771}
  utilisations: {bolt.slipped-bearing: 0.60463, bolt.slips-to-bearing: 1.1623}
  checks: {bolt.strength: pass, bolt.slipped-bearing: pass, bolt.slips-to-bearing: fail, bolt.slip: absent,
    bolt.shear-relief: quiet}
- id: built/slips-in-double-shear
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 70000, interfaces: 2, layers: 4 mm S355; 9 mm 6061; 4 mm S355, washers: 2}
  values: {stiffness_ratio: 0.23117, relief_ratio: 0.16512, preload: 37263, least_preload: 20956,
    total_bolt_load: 37263, group_preload: 27166}
  utilisations: {bolt.slipped-bearing: 0.77902, bolt.slips-to-bearing: 2.6841}
  checks: {bolt.strength: pass, bolt.slipped-bearing: pass, bolt.slips-to-bearing: fail, bolt.slip: absent,
    bolt.shear-relief: quiet}
- id: built/slips-in-typed-plate
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 30000, layers: 3 mm; 9 mm, member_tensile: 300}
  values: {stiffness_ratio: 0.15358, relief_ratio: 0.1097, preload: 37263, least_preload: 19533,
    total_bolt_load: 37263, group_preload: 25744}
  utilisations: {bolt.slipped-bearing: 0.86806, bolt.slips-to-bearing: 2.4278}
  checks: {bolt.strength: pass, bolt.slipped-bearing: pass, bolt.slips-to-bearing: fail, bolt.slip: absent,
    bolt.shear-relief: quiet}
- id: built/thin-sheet-grips-better
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 8000, layers: 0.8 mm S355; 9 mm S355, interface_friction: 0.3}
  values: {stiffness_ratio: 0.14788, relief_ratio: 0.10563, preload: 37263, least_preload: 18967,
    total_bolt_load: 37263, group_preload: 25177}
  utilisations: {bolt.slip: 0.33099}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.slips-to-bearing: absent, bolt.slipped-bearing: absent,
    bolt.shear-relief: quiet}
- id: built/may-be-alternating
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    shear_load: 20000, layers: 10 mm S355; 10 mm S355}
  values: {stiffness_ratio: 0.15544, relief_ratio: 0.11103, preload: 41404, least_preload: 23377,
    total_bolt_load: 41404, group_preload: 30277}
  utilisations: {bolt.slip: 1.3762}
  checks: {bolt.strength: pass, bolt.slip: fail, bolt.slips-to-bearing: absent, bolt.slipped-bearing: absent,
    bolt.shear-relief: quiet}
- id: built/reverses-between-cases
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    load_case: out, shear_load: 20000, layers: 10 mm S355; 10 mm S355}
  beside: [{load_case: back, shear_load: -4000}]
  values: {stiffness_ratio: 0.15544, relief_ratio: 0.11103, preload: 41404, least_preload: 23377,
    total_bolt_load: 41404, group_preload: 30277}
  utilisations: {bolt.slip: 1.3762}
  checks: {bolt.strength: pass, bolt.slip: fail, bolt.slips-to-bearing: absent, bolt.slipped-bearing: absent,
    bolt.shear-relief: quiet}
- id: built/reverses-across-between-cases
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    load_case: out, shear_y: 20000, layers: 10 mm S355; 10 mm S355}
  beside: [{load_case: back, shear_y: -4000}]
  values: {stiffness_ratio: 0.15544, relief_ratio: 0.11103, preload: 41404, least_preload: 23377,
    total_bolt_load: 41404, group_preload: 30277}
  utilisations: {bolt.slip: 1.3762}
  checks: {bolt.strength: pass, bolt.slip: fail, bolt.slips-to-bearing: absent, bolt.slipped-bearing: absent,
    bolt.shear-relief: quiet}
- id: built/twists-back-between-cases
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, bolt_circle: 100, load_type: static, load_case: out,
    torque: 1000, layers: 10 mm S355; 10 mm S355}
  beside: [{load_case: back, torque: -100}]
  values: {stiffness_ratio: 0.15544, relief_ratio: 0.11103, preload: 41404, least_preload: 23377,
    total_bolt_load: 41404, group_preload: 30277}
  utilisations: {bolt.slip: 1.3762}
  checks: {bolt.strength: pass, bolt.slip: fail, bolt.slips-to-bearing: absent, bolt.slipped-bearing: absent,
    bolt.shear-relief: quiet}
- id: built/slotted
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 12000, layers: 10 mm S355; 10 mm S355, hole_type: long_slot, washers: 2}
  values: {stiffness_ratio: 0.15544, relief_ratio: 0.11103, preload: 41404, least_preload: 23377,
    total_bolt_load: 41404, group_preload: 30277}
  utilisations: {bolt.slip: 1.3106}
  checks: {bolt.strength: pass, bolt.slip: fail, bolt.slips-to-bearing: absent, bolt.slipped-bearing: absent,
    bolt.shear-relief: quiet}
- id: built/wide-holes
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 12000, layers: 10 mm S355; 10 mm S355, hole_diameter: 15, washers: 2}
  values: {stiffness_ratio: 0.19504, relief_ratio: 0.13932, preload: 38053, least_preload: 21450,
    total_bolt_load: 38053, group_preload: 27792}
  utilisations: {bolt.slip: 0.89953}
  checks: {bolt.strength: pass, bolt.slip: pass, bolt.slips-to-bearing: absent, bolt.slipped-bearing: absent,
    bolt.shear-relief: quiet}
- id: built/sealed-must-not-slip
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 20000, layers: 10 mm S355; 10 mm S355, pressure: 1, seal_diameter: 50}
  values: {stiffness_ratio: 0.15544, relief_ratio: 0.11103, preload: 41404, least_preload: 23377,
    total_bolt_load: 41480, group_preload: 30277}
  utilisations: {bolt.strength: 0.013653, bolt.separation: 0.024967, bolt.slip: 1.3906}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: fail, bolt.slips-to-bearing: absent,
    bolt.slipped-bearing: absent, bolt.shear-relief: quiet}
- id: built/hanger
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 1, mode: loose, load_type: variable, axial_load: 9000,
    axial_load_min: 4000, temperature: 200}
  values: {total_bolt_load: 9000, bolt_stress: 59.868, allowable_stress: 529.41, stress_amplitude: 16.63,
    allowable_amplitude: 29.245}
  utilisations: {bolt.strength: 0.13462, bolt.fatigue: 0.56864}
  checks: {bolt.strength: pass, bolt.fatigue: pass}
- id: built/face-under-moment
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 120, load_type: static,
    moment_x: 3000, axial_load: 9000, face_width: 160, face_height: 160, temperature_min: -20,
    member_material: '6061', washers: 2, grip_length: 40}
  values: {stiffness_ratio: 0.39703, relief_ratio: 0.22827, preload: 70083, least_preload: 37463,
    total_bolt_load: 75940}
  utilisations: {bolt.strength: 0.22066, bolt.separation: 0.30385}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/face-under-light-moment
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 120, load_type: static,
    moment_x: 300, face_width: 160, face_height: 160, temperature_min: 10, member_material: '6061', washers: 2,
    grip_length: 10}
  values: {stiffness_ratio: 0.30362, relief_ratio: 0.2061, preload: 70083, least_preload: 39248,
    total_bolt_load: 70463}
  utilisations: {bolt.strength: 0.0187, bolt.separation: 0.025285}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: vdi2230/tensioned
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M24, grade: '10.9', count: 1, load_type: static, axial_load: 50000,
    tightening_method: hydraulic}
  values: {bolt_resilience: 1.0332e-06, member_resilience: 2.9665e-07, stiffness_ratio: 0.15614,
    embedding_loss: 8271.3, required_preload_max: 93234, preload: 298220, tightening_torque: null,
    residual_preload: 128120, bolt_stress: 868.15}
  utilisations: {bolt.strength: 0.92356, bolt.separation: 0.31264}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: gb/tensioned
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24, grade: '10.9', count: 1, load_type: static, axial_load: 50000, tightening_method: hydraulic}
  values: {total_bolt_load: 80000, bolt_stress: 307.47, allowable_stress: 600, required_minor_diameter: 14.856,
    required_preload: 65000, residual_preload: 30000, preload: 65000, tightening_torque: null}
  utilisations: {bolt.strength: 0.51245}
  checks: {bolt.strength: pass, bolt.slip: absent, bolt.separation: absent}
- id: gb/hydraulic-wrench
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24, grade: '10.9', count: 1, load_type: static, axial_load: 50000, tightening_method: hydraulic,
    tightening_torque: 900}
  values: {total_bolt_load: 208960, bolt_stress: 803.11, allowable_stress: 600, required_minor_diameter: 12.866,
    required_preload: 50000, residual_preload: 153960, preload: 193960, tightening_torque: 900}
  utilisations: {bolt.strength: 0.63062, bolt.separation: 0.25779}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: shigley/soft-gasket
  source: worked independently
  tolerance: 0.0003
  joint: {method: shigley, thread: M16, grade: '8.8', count: 8, bolt_circle: 240, load_type: static,
    axial_load: 200000, gasket: fibre, preload: 9000}
  values: {bolt_stiffness: 1121800, member_stiffness: 3658500, stiffness_ratio: 0.8, preload: 9000,
    tightening_torque: 28.8, bolt_stress: 185.1, proof_factor: 3.1334, load_factor: 4.0934, separation_factor: 0.72}
  utilisations: {bolt.strength: 0.31915, bolt.separation: 1.3889}
  checks: {bolt.strength: pass, bolt.separation: fail}
- id: shigley/slackest-opens
  source: worked independently
  tolerance: 0.0003
  joint: {method: shigley, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 152000, tightening_method: torque_wrench, layers: 30 mm S355; 30 mm S355}
  values: {bolt_stiffness: 359440, member_stiffness: 1995300, stiffness_ratio: 0.15264, preload: 36656,
    tightening_torque: 87.974, bolt_stress: 503.83, proof_factor: 1.1512, load_factor: 2.1065,
    separation_factor: 1.1384, fatigue_factor: 1.4726}
  utilisations: {bolt.strength: 0.86868, bolt.separation: 1.3176, bolt.fatigue: 0.67906, bolt.amplitude-high: 0.84503}
  checks: {bolt.strength: pass, bolt.separation: fail, bolt.fatigue: pass, bolt.amplitude-high: pass}
- id: built/base-plate-tips
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 150, load_type: static,
    moment_x: 10000, face_width: 200, face_height: 200, tipping_edge: bottom, layers: 20 mm S355; 20 mm S355}
  values: {stiffness_ratio: 0.15142, relief_ratio: 0.10816, preload: 70083, least_preload: 41833,
    total_bolt_load: 74323}
  utilisations: {bolt.strength: 0.41888, bolt.separation: 0.59693}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/base-plate-rocks
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 150, load_type: variable,
    moment_x: 10000, face_width: 200, face_height: 200, tipping_edge: bottom, layers: 20 mm S355; 20 mm S355}
  values: {stiffness_ratio: 0.15142, relief_ratio: 0.10816, preload: 77871, least_preload: 47024,
    total_bolt_load: 82110}
  utilisations: {bolt.strength: 0.41888, bolt.separation: 0.53103, bolt.fatigue: 0.35132}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: built/thin-plate-pulsing
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 120000, layers: 14 mm S355; 13 mm S355}
  values: {stiffness_ratio: 0.15057, relief_ratio: 0.10755, preload: 100960, least_preload: 61346,
    total_bolt_load: 105480}
  utilisations: {bolt.strength: 0.30556, bolt.separation: 0.43643, bolt.fatigue: 0.3743}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: built/o-ring-cover
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 8, bolt_circle: 170, load_type: static, pressure: 7,
    seal_diameter: 140, gasket: o_ring}
  values: {stiffness_ratio: 0.13182, relief_ratio: 0.094157, preload: 25612, least_preload: 13754,
    total_bolt_load: 27388}
  utilisations: {bolt.strength: 0.5444, bolt.separation: 0.88714}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built/hanger-in-aluminium
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 1, mode: loose, load_type: static, axial_load: 12000,
    tapped_material: '6061', engagement: 12}
  values: {total_bolt_load: 12000, bolt_stress: 149.61, allowable_stress: 376.47}
  utilisations: {bolt.strength: 0.39741, bolt.stripping: 0.7662}
  checks: {bolt.strength: pass, bolt.stripping: pass}
- id: cylinder-stud/waisted
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, waist_diameter: 12, shear_load: 2000}
  values: {bolt_resilience: 3.0409e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.11987,
    embedding_loss: 3951.8, required_preload_max: 67904, preload: 82803, tightening_torque: 210.34,
    residual_preload: 17450, bolt_stress: 804.6, slip_safety: 1.745, stress_amplitude: 5.7383}
  utilisations: {bolt.strength: 0.85596, bolt.separation: 0.57852, bolt.slip: 1.0315, bolt.shear: 0.017004,
    bolt.fatigue: 0.14899}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: fail, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: cylinder-stud/waisted/threaded
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 76, axial_load: 40000, axial_load_min: 10000, load_type: variable, waist_diameter: 12, waist_length: 50,
    thread_length: 76, shear_load: 2000}
  values: {bolt_resilience: 3.1152e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.11749,
    embedding_loss: 3873.4, required_preload_max: 67747, preload: 82803, tightening_torque: 210.34,
    residual_preload: 17528, bolt_stress: 804.21, slip_safety: 1.7528, stress_amplitude: 5.6245}
  utilisations: {bolt.strength: 0.85554, bolt.separation: 0.57663, bolt.slip: 1.0269, bolt.shear: 0.017004,
    bolt.fatigue: 0.14603}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: fail, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: cylinder-stud/waisted/thick
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 100, axial_load: 40000, axial_load_min: 10000, load_type: variable, waist_diameter: 15, waist_length: 80,
    shear_load: 2000}
  values: {bolt_resilience: 2.2764e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15142,
    embedding_loss: 4991.9, required_preload_max: 69984, preload: 118930, tightening_torque: 302.11,
    residual_preload: 34473, bolt_stress: 817.29, slip_safety: 3.4473, stress_amplitude: 7.2487}
  utilisations: {bolt.strength: 0.86946, bolt.separation: 0.42028, bolt.slip: 0.52214, bolt.shear: 0.010882,
    bolt.fatigue: 0.1882}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: cylinder-stud/waisted/thick/threaded
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, waist_diameter: 15,
    threads_in_shear: true, shear_load: 2000}
  values: {bolt_resilience: 2.3888e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.14578, embedding_loss: 4806,
    required_preload_max: 69612, preload: 118930, tightening_torque: 302.11, residual_preload: 34659,
    bolt_stress: 816.61, slip_safety: 3.4659, stress_amplitude: 6.9787}
  utilisations: {bolt.strength: 0.86873, bolt.separation: 0.41715, bolt.slip: 0.51934, bolt.shear: 0.013343,
    bolt.fatigue: 0.18119}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: cylinder-stud/hollow
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, bore_diameter: 8, shear_load: 2000,
    load_eccentricity: 12, bolt_eccentricity: 1.5, opening_distance: 12, interface_area: 700,
    interface_inertia: 40000}
  values: {bolt_resilience: 3.124e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.1406, embedding_loss: 3864.3,
    required_preload_max: 114800, preload: 83338, tightening_torque: 211.69, residual_preload: 17805,
    bolt_stress: 832.68, slip_safety: 1.7805, stress_amplitude: 29.42}
  utilisations: {bolt.strength: 0.88584, bolt.separation: 1.3775, bolt.slip: 1.011, bolt.shear: 0.012753,
    bolt.fatigue: 0.76385}
  checks: {bolt.strength: pass, bolt.separation: fail, bolt.slip: fail, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: cylinder-stud/hollow/vented
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M4, grade: '10.9', count: 2, spacing: 80, layers: 5 mm S355; 5 mm S355, length: 16,
    axial_load: 1000, axial_load_min: 0, load_type: variable, bore_diameter: 0.9, shear_load: 100}
  values: {bolt_resilience: 9.1142e-06, member_resilience: 1.7307e-06, stiffness_ratio: 0.11171, embedding_loss: 1337,
    required_preload_max: 4674.1, preload: 6099.1, tightening_torque: 4.091, residual_preload: 1212.5,
    bolt_stress: 798.85, slip_safety: 2.425, stress_amplitude: 3.4298}
  utilisations: {bolt.strength: 0.84984, bolt.separation: 0.6024, bolt.slip: 0.74227, bolt.shear: 0.0080597,
    bolt.fatigue: 0.058693}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: cylinder-stud/hollow/waisted
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, waist_diameter: 12, waist_length: 25,
    bore_diameter: 7, shank_diameter: 17, load_eccentricity: 12, bolt_eccentricity: 1.5, opening_distance: 12,
    interface_area: 700, interface_inertia: 40000, shear_load: 2000}
  values: {bolt_resilience: 3.6703e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.1228,
    embedding_loss: 3373.2, required_preload_max: 113820, preload: 56983, tightening_torque: 144.75,
    residual_preload: 5118.2, bolt_stress: 826.43, slip_safety: 0.51182, stress_amplitude: 20.389}
  utilisations: {bolt.strength: 0.87918, bolt.separation: 1.9974, bolt.slip: 3.5169, bolt.shear: 0.010202,
    bolt.fatigue: 0.52937}
  checks: {bolt.strength: pass, bolt.separation: fail, bolt.slip: fail, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: cylinder-stud/hollow/tapped
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355, length: 44,
    axial_load: 40000, axial_load_min: 10000, load_type: variable, tapped_material: 42CrMo4, engagement: 14,
    thread_length: 20, bore_diameter: 8}
  values: {bolt_resilience: 1.8909e-06, member_resilience: 3.1488e-07, stiffness_ratio: 0.14058,
    embedding_loss: 3626.9, required_preload_max: 47254, preload: 83338, tightening_torque: 211.69,
    residual_preload: 18042, bolt_stress: 832.68, stress_amplitude: 9.9091}
  utilisations: {bolt.strength: 0.88583, bolt.separation: 0.56701, bolt.fatigue: 0.25727, bolt.stripping: 0.70965}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.stripping: pass}
- id: cylinder-stud/waisted/tapped
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16x1, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355, length: 44,
    axial_load: 40000, axial_load_min: 10000, load_type: variable, tapped_material: 42CrMo4, engagement: 14,
    thread_length: 20, waist_diameter: 13}
  values: {bolt_resilience: 1.6026e-06, member_resilience: 3.1488e-07, stiffness_ratio: 0.16171,
    embedding_loss: 4172.1, required_preload_max: 48344, preload: 100880, tightening_torque: 244.68,
    residual_preload: 26270, bolt_stress: 822.6, stress_amplitude: 6.8071}
  utilisations: {bolt.strength: 0.8751, bolt.separation: 0.47921, bolt.fatigue: 0.17674, bolt.stripping: 0.77841}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass, bolt.stripping: pass}
- id: cylinder-stud/hollow/as_built
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, waist_diameter: 12, waist_length: 25,
    bore_diameter: 7, shank_diameter: 17}
  values: {stiffness_ratio: 0.10232, relief_ratio: 0.073084, preload: 49412, least_preload: 30382,
    total_bolt_load: 51458}
  utilisations: {bolt.strength: 0.42774, bolt.separation: 0.61017, bolt.fatigue: 0.16858}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/hollow/as_built/open
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, waist_diameter: 12, waist_length: 25,
    bore_diameter: 7, shank_diameter: 17, preload: 20000}
  values: {stiffness_ratio: 0.10232, relief_ratio: 0.073084, preload: 20000, least_preload: 10774,
    total_bolt_load: 22046}
  utilisations: {bolt.strength: 0.42774, bolt.separation: 1.7206, bolt.fatigue: 1.0214}
  checks: {bolt.strength: pass, bolt.separation: fail, bolt.fatigue: fail}
- id: cylinder-stud/waisted/loose
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, waist_diameter: 12, bore_diameter: 5,
    mode: loose}
  values: {total_bolt_load: 20000, bolt_stress: 213.99, allowable_stress: 529.41, stress_amplitude: 80.246,
    allowable_amplitude: 29.245}
  utilisations: {bolt.strength: 0.4042, bolt.fatigue: 2.7439}
  checks: {bolt.strength: pass, bolt.fatigue: fail}
- id: cylinder-stud/yield
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, tightening_method: yield,
    shear_load: 2000}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 5040.5, required_preload_max: 35041, preload: 132150, tightening_torque: null,
    residual_preload: 96778, bolt_stress: 906.24, slip_safety: 9.6778, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.83833, bolt.separation: 0.20556, bolt.slip: 0.18599, bolt.shear: 0.0095646,
    bolt.fatigue: 0.19003}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slip: pass, bolt.shear: pass, bolt.fatigue: pass,
    bolt.shear-relief: quiet}
- id: cylinder-stud/yield/hollow
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, tightening_method: yield,
    waist_diameter: 12, waist_length: 25, bore_diameter: 7, shank_diameter: 17, thread_friction_max: 0.2,
    tightening_factor: 1.1}
  values: {bolt_resilience: 3.6703e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.10232,
    embedding_loss: 2558.9, required_preload_max: 24815, preload: 63314, tightening_torque: null,
    residual_preload: 29218, bolt_stress: 909.44, stress_amplitude: 6.4931}
  utilisations: {bolt.strength: 0.8413, bolt.separation: 0.43569, bolt.fatigue: 0.16858}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/yield/hot
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, tightening_method: yield,
    temperature: 200}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 23824, preload: 132150, tightening_torque: null,
    residual_preload: 97994, bolt_stress: 906.24, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.99801, bolt.separation: 0.19557, bolt.fatigue: 0.19003}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/yield/rolled
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, tightening_method: yield,
    rolled_after_hardening: true}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 23824, preload: 132150, tightening_torque: null,
    residual_preload: 97994, bolt_stress: 906.24, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.83833, bolt.separation: 0.19557, bolt.fatigue: 0.19003}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/tensioned/as_built
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, tightening_method: hydraulic,
    shear_load: 2000}
  values: {stiffness_ratio: 0.15289, relief_ratio: 0.10921, preload: 102280, least_preload: 60100,
    total_bolt_load: 105340, group_preload: 60100}
  utilisations: {bolt.strength: 0.20371, bolt.separation: 0.29644, bolt.slipped-bearing: 0.41135,
    bolt.slips-to-bearing: 0.43509, bolt.fatigue: 0.19003}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.slipped-bearing: pass, bolt.slips-to-bearing: pass,
    bolt.slip: absent, bolt.fatigue: pass, bolt.shear-relief: quiet}
- id: cylinder-stud/rolled
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, rolled_after_hardening: true,
    stiffness_ratio: 0.4}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.4, embedding_loss: 3823.8,
    required_preload_max: 31648, preload: 118930, tightening_torque: 302.11, residual_preload: 43641,
    bolt_stress: 847.57, stress_amplitude: 19.149}
  utilisations: {bolt.strength: 0.90167, bolt.separation: 0.2661, bolt.fatigue: 0.42916}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/rolled/slack
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, rolled_after_hardening: true,
    preload: 25000}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 47648, preload: 25000, tightening_torque: 63.505,
    residual_preload: -11324, bolt_stress: 186.58, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.19849, bolt.separation: 1.9059, bolt.fatigue: 0.11178}
  checks: {bolt.strength: pass, bolt.separation: fail, bolt.fatigue: pass}
- id: cylinder-stud/rolled/hot
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm 6061; 30 mm 6061,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, rolled_after_hardening: true,
    temperature: 80, preload: 60000}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 1.9123e-06, stiffness_ratio: 0.32173,
    embedding_loss: 2643.8, required_preload_max: 45288, preload: 60000, tightening_torque: 152.41,
    residual_preload: 7356.2, bolt_stress: 505.61, stress_amplitude: 15.402}
  utilisations: {bolt.strength: 0.53789, bolt.separation: 0.75479, bolt.fatigue: 0.26742}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/rolled/yielded
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, rolled_after_hardening: true,
    preload: 160000}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 47648, preload: 160000, tightening_torque: 406.43,
    residual_preload: 56176, bolt_stress: 1093.3, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 1.3453, bolt.separation: 0.2978, bolt.fatigue: 0.19003}
  checks: {bolt.strength: fail, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/rolled/no
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, rolled_after_hardening: false}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 47648, preload: 118930, tightening_torque: 302.11,
    residual_preload: 35641, bolt_stress: 817.47, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.86965, bolt.separation: 0.40063, bolt.fatigue: 0.19003}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/rolled/long-life
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, rolled_after_hardening: true,
    cycles: 1500000, preload: 60000}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 47648, preload: 60000, tightening_torque: 152.41,
    residual_preload: 6176.2, bolt_stress: 421.63, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.44855, bolt.separation: 0.79413, bolt.fatigue: 0.11467}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/rolled/short-life
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, rolled_after_hardening: true,
    cycles: 20000}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 47648, preload: 118930, tightening_torque: 302.11,
    residual_preload: 35641, bolt_stress: 817.47, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.86965, bolt.separation: 0.40063, bolt.fatigue: 0.040942}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/rolled/dipped
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, rolled_after_hardening: true,
    coating: hot_dip}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 47648, preload: 118930, tightening_torque: 302.11,
    residual_preload: 35641, bolt_stress: 817.47, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.86965, bolt.separation: 0.40063, bolt.fatigue: 0.23754}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/life/short
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, cycles: 500}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 47648, preload: 118930, tightening_torque: 302.11,
    residual_preload: 35641, bolt_stress: 817.47, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.86965, bolt.separation: 0.40063, bolt.fatigue: 0.032495}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/life/dipped
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, cycles: 200000, coating: hot_dip}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 47648, preload: 118930, tightening_torque: 302.11,
    residual_preload: 35641, bolt_stress: 817.47, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.86965, bolt.separation: 0.40063, bolt.fatigue: 0.11026}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: cylinder-stud/life/endless
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, cycles: 100000000}
  values: {bolt_resilience: 2.2484e-06, member_resilience: 6.2832e-07, stiffness_ratio: 0.15289,
    embedding_loss: 3823.8, required_preload_max: 47648, preload: 118930, tightening_torque: 302.11,
    residual_preload: 35641, bolt_stress: 817.47, stress_amplitude: 7.3193}
  utilisations: {bolt.strength: 0.86965, bolt.separation: 0.40063, bolt.fatigue: 0.19003}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: built-far-edge-bears-in-full
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 80000, edge_distance: 60, layers: 4 mm S235; 4 mm S235}
  values: {stiffness_ratio: 0.11411, relief_ratio: 0.081505, preload: 75241, least_preload: 39826,
    total_bolt_load: 75241, group_preload: 52367}
  utilisations: {bolt.slipped-bearing: 1.0851, bolt.slip: 1.0851}
  checks: {bolt.strength: pass, bolt.slipped-bearing: fail, bolt.slip: fail, bolt.shear-relief: quiet}
- id: built-just-opens
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 1, axial_load: 20000, axial_load_min: 0,
    load_type: variable, preload: 31000, stiffness_ratio: 0.2, layers: 20 mm S355; 20 mm S355}
  values: {stiffness_ratio: 0.2, relief_ratio: 0.2, preload: 31000, least_preload: 17715, total_bolt_load: 35000}
  utilisations: {bolt.strength: 0.64898, bolt.separation: 0.90317, bolt.fatigue: 0.58273}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: built-nearly-opens
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 1, axial_load: 20000, axial_load_min: 0,
    load_type: variable, preload: 34000, stiffness_ratio: 0.2, layers: 20 mm S355; 20 mm S355}
  values: {stiffness_ratio: 0.2, relief_ratio: 0.2, preload: 34000, least_preload: 19715, total_bolt_load: 38000}
  utilisations: {bolt.strength: 0.70461, bolt.separation: 0.81155, bolt.fatigue: 0.58273}
  checks: {bolt.strength: pass, bolt.separation: pass, bolt.fatigue: pass}
- id: built-opens-a-little
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 1, axial_load: 20000, axial_load_min: 0,
    load_type: variable, preload: 28000, stiffness_ratio: 0.2, layers: 20 mm S355; 20 mm S355}
  values: {stiffness_ratio: 0.2, relief_ratio: 0.2, preload: 28000, least_preload: 15715, total_bolt_load: 32000}
  utilisations: {bolt.strength: 0.59336, bolt.separation: 1.0181, bolt.fatigue: 0.6242}
  checks: {bolt.strength: pass, bolt.separation: fail, bolt.fatigue: pass}
- id: built-cold-soft-gasket
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 8, bolt_circle: 150, load_type: static, pressure: 1,
    seal_diameter: 110, gasket: fibre, temperature_min: -40, layers: 20 mm 6061; 20 mm 6061}
  values: {stiffness_ratio: 0.8, relief_ratio: 0.5, preload: 16294, least_preload: 8395.5, total_bolt_load: 17244}
  utilisations: {bolt.strength: 0.03304, bolt.separation: 0.12887}
  checks: {bolt.strength: pass, bolt.separation: pass}
- id: built-unsized-gasket-in-two-cases
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 1000, gasket: fibre}
  beside: [{axial_load: 110000}]
  values: {stiffness_ratio: 0.8, relief_ratio: 0.5, preload: 26965, least_preload: 17977, total_bolt_load: 27165}
  utilisations: {bolt.strength: 0.0069534, bolt.separation: 0.0046356}
  checks: {bolt.strength: pass, bolt.separation: pass}
