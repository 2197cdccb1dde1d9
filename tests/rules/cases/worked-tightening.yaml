# The window of torque, and the rules that judge a preload against it (docs/tightening.md).
# The answers are from tests/worked/subjects/tightening.py. Add an `id` and a `joint`, and run `python -m tests.worked`.
- id: bearing-cap/shigley/no-length/swing
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 2, spacing: 120, axial_load: 36000, load_type: variable,
    locking: tab_washer, layers: 45 mm QT500; 50 mm QT500, tapped: true, method: shigley, temperature_swing: 60}
  values: {torque_target: null, thermal_gain: 1516.9, thermal_loss: 1516.9}
  utilisations: {bolt.derated: 0.78303}
  checks: {bolt.tightening-window: unchecked, bolt.derated: pass}
- id: bearing-cap/tight/swing
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 2, spacing: 120, axial_load: 36000, load_type: variable,
    locking: tab_washer, layers: 45 mm QT500; 50 mm QT500, tapped: true, length: 70, preload: 100000,
    temperature_swing: 60}
  values: {preload_least: 26562, least_set_by: opening, preload_greatest: 108400, greatest_set_by: seat,
    preload_target: 97563, torque_least: 82.535, torque_target: 303.15, torque_greatest: 336.83, thermal_gain: 1362.1,
    thermal_loss: 1362.1}
  utilisations: {bolt.tightening-window: 0.24503, bolt.tightening-scatter: 0.23643, bolt.overtightened: 0.9044,
    bolt.derated: 0.71171}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: pass,
    bolt.preload-high: fail, bolt.derated: pass}
- id: bolt-of-26
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 1, axial_load: 9000, load_type: static, method: vdi2230, length: 26}
  values: {preload_least: 29079, least_set_by: opening, preload_greatest: 63317, greatest_set_by: tightening,
    preload_target: 56985, torque_least: 56.387, torque_target: 110.5, torque_greatest: 122.78}
  utilisations: {bolt.tightening-window: 0.45926}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: bracket-tipping-at-its-foot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 100, row_spacing: 150, moment_x: 900,
    tipping_edge: bottom, edge_distance: 30, load_type: static}
  values: {preload_least: 2432.4, least_set_by: opening, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 7.5582, torque_target: 217.77, torque_greatest: 241.96}
  utilisations: {bolt.tightening-window: 0.031237, bolt.tightening-scatter: 0.041649}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: bracket-tipping-at-its-left
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 100, row_spacing: 150, moment_y: -900,
    tipping_edge: left, face_width: 150, face_height: 210, face_x: 6, load_type: static}
  values: {preload_least: 9000, least_set_by: face, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 27.965, torque_target: 217.77, torque_greatest: 241.96}
  utilisations: {bolt.tightening-window: 0.11558, bolt.tightening-scatter: 0.063139}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: bracket-tipping-at-its-top
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 100, row_spacing: 150, moment_x: -900,
    tipping_edge: top, face_width: 150, face_height: 210, face_y: 8, load_type: static}
  values: {preload_least: 6428.6, least_set_by: face, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 19.975, torque_target: 217.77, torque_greatest: 241.96}
  utilisations: {bolt.tightening-window: 0.082555, bolt.tightening-scatter: 0.039376}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: camera-mount/shigley/class-12.9
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M3, grade: '12.9', head: socket, count: 4, points: '0, 0; 16, 0; 16, 12; 0, 12', axial_load: 20,
    shear_y: -15, torque: 0.4, moment_x: 0.6, moment_y: 0.3, load_type: vibration, locking: threadlocker,
    method: shigley}
  values: {preload_least: 202.94, least_set_by: slip, preload_greatest: 4196.6, greatest_set_by: tightening,
    preload_target: 3776.9, torque_least: 0.12176, torque_target: 2.2661, torque_greatest: 2.5179}
  utilisations: {bolt.tightening-window: 0.048358, bolt.tightening-scatter: 0.066951}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: camera-mount/shigley/cycled/variable/smooth
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M3, grade: A2-70, head: socket, count: 4, points: '0, 0; 16, 0; 16, 12; 0, 12', axial_load: 20,
    shear_y: -15, torque: 0.4, moment_x: 0.6, moment_y: 0.3, load_type: variable, locking: threadlocker,
    method: shigley, temperature: 130, temperature_swing: 85, roughness: 0.008}
  values: {torque_target: null, thermal_gain: 0, thermal_loss: 432.09}
  checks: {bolt.tightening-window: unchecked, bolt.derated: unchecked}
- id: cover-on-a-rated-face
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '8.8', count: 8, bolt_circle: 150, gasket: rubber, face_diameter: 170,
    opening_diameter: 120, axial_load: 900, load_type: static}
  values: {torque_target: null}
  checks: {bolt.tightening-window: unchecked}
- id: crane-eye-plate/vdi2230/shear-x-reversing
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24, grade: '10.9', count: 5, points: '0, 0; 120, 0; 240, 0; 0, 110; 0, 220', axial_load: 60000,
    shear_x: 9000, shear_y: 5000, load_x: 110, load_y: 40, load_type: variable, locking: wedge_lock_washer,
    layers: 25 mm S355; 30 mm S355, length: 90, method: vdi2230, shear_x_min: -5400}
  values: {preload_least: 167350, least_set_by: slip, preload_greatest: 255260, greatest_set_by: seat,
    preload_target: 229740, torque_least: 634.9, torque_target: 871.57, torque_greatest: 968.41}
  utilisations: {bolt.tightening-window: 0.65561}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: cylinder-head/vdi2230/torqued-low/own-tapped
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '12.9', head: socket, count: 8, bolt_circle: 125, pressure: 14, seal_diameter: 90,
    gasket: o_ring, load_type: variable, locking: threadlocker, layers: 28 mm 45; 40 mm 42CrMo4, tapped: true,
    length: 45, method: vdi2230, tightening_torque: 84, tapped_strength: 280}
  values: {preload_least: 38827, least_set_by: opening, preload_greatest: 39550, greatest_set_by: thread,
    preload_target: 39189, torque_least: 76.023, torque_target: 76.731, torque_greatest: 77.439}
  utilisations: {bolt.tightening-window: 0.98172, bolt.overtightened: 1.0635}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: fail}
- id: cylinder-head/vdi2230/washer/driver
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '12.9', head: socket, count: 8, bolt_circle: 125, pressure: 14, seal_diameter: 90,
    gasket: o_ring, load_type: variable, locking: threadlocker, layers: 28 mm 45; 40 mm 42CrMo4, tapped: true,
    length: 45, method: vdi2230, washers: 1, tightening_method: power_driver}
  values: {preload_least: 48534, least_set_by: opening, preload_greatest: 74095, greatest_set_by: tightening,
    preload_target: 66685, torque_least: 95.029, torque_target: 130.57, torque_greatest: 145.08}
  utilisations: {bolt.tightening-window: 0.65503}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: fitted-lug/shigley/class-5.6/smooth
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '5.6', mode: fitted, count: 4, rows: 2, spacing: 45, row_spacing: 50, shear_load: 52000,
    axial_load: 12000, load_type: static, grip_length: 24, plate_width: 100, edge_distance: 22, method: shigley,
    roughness: 0.008}
  values: {preload_least: 2320.4, least_set_by: opening, preload_greatest: 18231, greatest_set_by: service,
    preload_target: 16408, torque_least: 5.569, torque_target: 39.379, torque_greatest: 43.755}
  utilisations: {bolt.tightening-window: 0.12728, bolt.tightening-scatter: 0.19669}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: fitted-lug/tight/hot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '6.8', mode: fitted, count: 4, rows: 2, spacing: 45, row_spacing: 50, shear_load: 52000,
    axial_load: 12000, load_type: static, grip_length: 24, plate_width: 100, edge_distance: 22, preload: 28000,
    temperature: 210}
  values: {preload_least: 3000, least_set_by: opening, preload_greatest: 29719, greatest_set_by: service,
    preload_target: 26747, torque_least: 7.0889, torque_target: 63.203, torque_greatest: 70.226}
  utilisations: {bolt.tightening-window: 0.10095, bolt.tightening-scatter: 0.12857, bolt.overtightened: 0.92368,
    bolt.derated: 0.94216}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: pass,
    bolt.preload-high: fail, bolt.derated: pass}
- id: flange-at-two-pressures
  source: worked independently
  tolerance: 0.0003
  joint: {flange_standard: EN 1092-1 PN63 DN100, grade: '8.8', pressure: 6, load_type: static, load_case: working}
  beside: [{load_case: test, pressure: 9}]
  values: {preload_least: 31176, least_set_by: gasket, preload_greatest: 171430, greatest_set_by: gasket,
    preload_target: 116330, torque_least: 144.66, torque_target: 539.78, torque_greatest: 795.47}
  utilisations: {bolt.tightening-window: 0.18186, bolt.tightening-scatter: 0.26801}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: frame-at-two-moments
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 100, row_spacing: 100, moment_x: 1500,
    load_type: static, face_width: 260, face_height: 260, allowable_face_pressure: 3, load_case: working}
  beside: [{load_case: storm, moment_x: 2200}]
  values: {preload_least: 12692, least_set_by: face, preload_greatest: 38008, greatest_set_by: face,
    preload_target: 34207, torque_least: 39.438, torque_target: 106.29, torque_greatest: 118.1}
  utilisations: {bolt.tightening-window: 0.33394, bolt.tightening-scatter: 0.2631}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: from-rest
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 6, rows: 2, spacing: 120, row_spacing: 90, shear_x: 2000, shear_x_min: 0,
    shear_y: 0, torque: 300, torque_min: 0, moment_x: 300, moment_x_min: 0, moment_y: 200, moment_y_min: 0,
    load_z: 40, load_y: 30, load_type: variable}
  values: {preload_least: 10866, least_set_by: slip, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 33.764, torque_target: 217.77, torque_greatest: 241.96}
  utilisations: {bolt.tightening-window: 0.13954, bolt.tightening-scatter: 0.18559}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: gearbox-cover
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '8.8', count: 8, bolt_circle: 180, axial_load: 24000, load_type: static,
    layers: 14 mm HT250; 30 mm HT250, tapped: true, length: 30}
  values: {preload_least: 3000, least_set_by: opening, preload_greatest: 28424, greatest_set_by: tightening,
    preload_target: 25582, torque_least: 5.9884, torque_target: 51.066, torque_greatest: 56.739}
  utilisations: {bolt.tightening-window: 0.10554, bolt.tightening-scatter: 0.14072}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: gearbox-cover/shigley/only-y/axial-swinging
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '8.8', count: 8, bolt_circle: 180, axial_load: 24000, load_type: static,
    layers: 14 mm HT250; 30 mm HT250, tapped: true, length: 30, method: shigley, load_y: 50, axial_load_min: -31200}
  values: {preload_least: 4779.1, least_set_by: opening, preload_greatest: 28424, greatest_set_by: tightening,
    preload_target: 25582, torque_least: 9.5581, torque_target: 51.164, torque_greatest: 56.849}
  utilisations: {bolt.tightening-window: 0.16813, bolt.tightening-scatter: 0.28418}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: guard-rail/moment-y-swinging/washer
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '4.8', count: 3, pattern: row, spacing: 80, axial_load: 2100, moment_y: 120,
    load_type: static, edge_distance: 18, moment_y_min: -156, washers: 1}
  values: {preload_least: 2345, least_set_by: opening, preload_greatest: 15101, greatest_set_by: tightening,
    preload_target: 13590, torque_least: 4.681, torque_target: 27.129, torque_greatest: 30.143}
  utilisations: {bolt.tightening-window: 0.15529, bolt.tightening-scatter: 0.1479}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: gusset/vdi2230/driver/one-bolt
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', mode: fitted, count: 18, rows: 2, spacing: 50, row_spacing: 60, shear_x: 300000,
    shear_y: 60000, load_type: static, layers: 16 mm S355; 20 mm S355, method: vdi2230,
    tightening_method: power_driver, loaded_bolt: '3'}
  values: {preload_least: 17060, least_set_by: opening, preload_greatest: 0, greatest_set_by: service,
    preload_target: null, torque_least: 43.336, torque_target: null, torque_greatest: 0}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent}
- id: hot-lid
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, load_type: static, axial_load: 76000, preload: 30000, temperature: 280}
  values: {preload_least: 19000, least_set_by: opening, preload_greatest: 35762, greatest_set_by: service,
    preload_target: 32186, torque_least: 44.897, torque_target: 76.054, torque_greatest: 84.505}
  utilisations: {bolt.tightening-window: 0.53129, bolt.tightening-scatter: 0.76, bolt.overtightened: 0.82243,
    bolt.derated: 1.1266}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: pass,
    bolt.preload-high: quiet, bolt.derated: fail}
- id: hot-pivot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', mode: fitted, count: 2, spacing: 50, shear_load: 50000, grip_length: 40,
    load_type: static, method: shigley, safety_factor: 1.6}
  values: {preload_least: 0, least_set_by: nothing, preload_greatest: 30547, greatest_set_by: service,
    preload_target: 27492, torque_least: 0, torque_target: 65.981, torque_greatest: 73.312}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: inch-clamp/shigley/proof-test/narrow/critical
  source: worked independently
  tolerance: 0.0003
  joint: {thread: 1/2-20 UNF, grade: SAE 8, count: 2, spacing: 75, torque: 160, friction_diameter: 50, interfaces: 2,
    load_type: variable, length: 165.1, grip_length: 140, method: shigley, load_case: working, cases_span: true,
    outer_diameter: 17, body_diameter: 38, critical: true}
  beside: [{load_case: proof test, torque: 240, load_type: static}]
  values: {preload_least: 36000, least_set_by: scatter, preload_greatest: 72695, greatest_set_by: tightening,
    preload_target: 65426, torque_least: 91.44, torque_target: 166.18, torque_greatest: 184.65}
  utilisations: {bolt.tightening-window: 0.49522, bolt.tightening-scatter: 0.37478}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: inch-cover/shigley/tilted/on-a-pad
  source: worked independently
  tolerance: 0.0003
  joint: {thread: 5/8-11 UNC, grade: SAE 5, count: 8, bolt_circle: 250, axial_load: 110000, load_type: variable,
    locking: safety_wire, layers: 19 mm 1018; 19 mm HT250, length: 57.15, method: shigley, moment_x: 1300,
    moment_y: 820, face_diameter: 298}
  values: {preload_least: 15037, least_set_by: face, preload_greatest: 68750, greatest_set_by: seat,
    preload_target: 61875, torque_least: 47.744, torque_target: 196.45, torque_greatest: 218.28}
  utilisations: {bolt.tightening-window: 0.21873, bolt.tightening-scatter: 0.28291}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: jib-bracket/vdi2230/tips-left/double-nut-locked
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '8.8', count: 6, rows: 3, spacing: 120, row_spacing: 90, axial_load: 18000,
    shear_x: 3000, shear_y: -7000, moment_x: 1400, moment_y: -600, torque: 250, load_x: 30, load_y: -45, load_z: 60,
    load_type: variable, locking: double_nut, method: vdi2230, tipping_edge: left, edge_distance: 40}
  values: {preload_least: 90545, least_set_by: slip, preload_greatest: 130480, greatest_set_by: tightening,
    preload_target: 117430, torque_least: 287.03, torque_target: 372.25, torque_greatest: 413.61}
  utilisations: {bolt.tightening-window: 0.69396}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: knob
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M3, grade: '8.8', count: 4, rows: 2, spacing: 16, row_spacing: 12, shear_x: 30, torque: 1,
    moment_x: 1, moment_y: 1, load_type: static}
  values: {preload_least: 480.83, least_set_by: slip, preload_greatest: 2441.6, greatest_set_by: tightening,
    preload_target: 2197.5, torque_least: 0.29655, torque_target: 1.3553, torque_greatest: 1.5059}
  utilisations: {bolt.tightening-window: 0.19693, bolt.tightening-scatter: 0.26166}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: long-bolt
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 1, axial_load: 9000, load_type: static, method: shigley, length: 210,
    grip_length: 185}
  values: {preload_least: 8198, least_set_by: opening, preload_greatest: 114370, greatest_set_by: tightening,
    preload_target: 102940, torque_least: 26.234, torque_target: 329.39, torque_greatest: 365.99}
  utilisations: {bolt.tightening-window: 0.071678, bolt.tightening-scatter: 0.12609}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: mill-frame/overtight/pushed
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M48, grade: '8.8', count: 4, rows: 2, spacing: 400, row_spacing: 300, axial_load: -180000,
    load_type: shock, locking: double_nut, grip_length: 180, length: 280, preload: 880000}
  values: {preload_least: 0, least_set_by: nothing, preload_greatest: 740160, greatest_set_by: tightening,
    preload_target: 666150, torque_least: 0, torque_target: 6187.3, torque_greatest: 6874.8}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: mill-frame/shigley/cold/slack
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M48, grade: '8.8', count: 4, rows: 2, spacing: 400, row_spacing: 300, axial_load: 420000,
    load_type: shock, locking: double_nut, grip_length: 180, length: 280, method: shigley, temperature_min: -40,
    preload: 190000}
  values: {torque_target: null, thermal_gain: 2.505e-11, thermal_loss: 0}
  checks: {bolt.tightening-window: unchecked, bolt.derated: unchecked}
- id: mixed-seats
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, axial_load: 8000, load_type: static, layers: 12 mm bronze; 12 mm HT200,
    member_yield: 110}
  values: {preload_least: 2000, least_set_by: opening, preload_greatest: 7461.4, greatest_set_by: seat,
    preload_target: 6715.3, torque_least: 4.726, torque_target: 15.868, torque_greatest: 17.631}
  utilisations: {bolt.tightening-window: 0.26805, bolt.tightening-scatter: 0.35739}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: motor-foot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 110, row_spacing: 90, shear_load: 2400, load_z: 130,
    load_type: vibration, locking: nylon_insert_nut, layers: 16 mm HT200; 12 mm Q235, length: 50}
  values: {preload_least: 8934.5, least_set_by: slip, preload_greatest: 35484, greatest_set_by: seat,
    preload_target: 31936, torque_least: 21.112, torque_target: 75.464, torque_greatest: 83.849}
  utilisations: {bolt.tightening-window: 0.25179, bolt.tightening-scatter: 0.3351}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: motor-foot/light/warm
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 110, row_spacing: 90, shear_load: 720, load_z: 130,
    load_type: vibration, locking: nylon_insert_nut, layers: 16 mm HT200; 12 mm Q235, length: 50, temperature: 110,
    temperature_min: -25}
  values: {preload_least: 3622.3, least_set_by: slip, preload_greatest: 35311, greatest_set_by: seat,
    preload_target: 31780, torque_least: 8.5594, torque_target: 75.096, torque_greatest: 83.44, thermal_gain: 470.97,
    thermal_loss: 941.93}
  utilisations: {bolt.tightening-window: 0.10258, bolt.tightening-scatter: 0.14548, bolt.derated: 0.37624}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.derated: pass}
- id: motor-foot/shigley/short/warm
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 110, row_spacing: 90, shear_load: 2400, load_z: 130,
    load_type: vibration, locking: nylon_insert_nut, layers: 16 mm HT200; 12 mm Q235, length: 45, method: shigley,
    temperature: 110, temperature_min: -25}
  values: {preload_least: 9717.7, least_set_by: slip, preload_greatest: 35009, greatest_set_by: seat,
    preload_target: 31508, torque_least: 23.322, torque_target: 75.619, torque_greatest: 84.021, thermal_gain: 466.83,
    thermal_loss: 933.65}
  utilisations: {bolt.tightening-window: 0.27758, bolt.tightening-scatter: 0.324, bolt.derated: 0.83727}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.derated: pass}
- id: narrow-sheet-gasket
  source: worked independently
  tolerance: 0.0003
  joint: {flange_standard: EN 1092-1 PN16 DN100, grade: '8.8', gasket_inner_diameter: 129, load_type: static}
  values: {preload_least: 9369.2, least_set_by: gasket, preload_greatest: 77812, greatest_set_by: gasket,
    preload_target: 50134, torque_least: 29.112, torque_target: 155.78, torque_greatest: 241.78}
  utilisations: {bolt.tightening-window: 0.12041, bolt.tightening-scatter: 0.28033}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: one-bolt-of-a-model
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 6, loaded_bolt: '4', axial_load: 3000, shear_x: 600, shear_y: 450,
    load_type: static}
  values: {preload_least: 12150, least_set_by: slip, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: 37263, torque_least: 28.71, torque_target: 88.053, torque_greatest: 97.836}
  utilisations: {bolt.tightening-window: 0.29345, bolt.tightening-scatter: 0.39852}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: one-tabled-seat
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, axial_load: 8000, load_type: static, layers: 12 mm Q235; 12 mm brass,
    member_yield: 110}
  values: {preload_least: 2000, least_set_by: opening, preload_greatest: 7461.4, greatest_set_by: seat,
    preload_target: 6715.3, torque_least: 4.726, torque_target: 15.868, torque_greatest: 17.631}
  utilisations: {bolt.tightening-window: 0.26805, bolt.tightening-scatter: 0.35739}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: oven-frame
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, load_type: static, axial_load: 20000, temperature: 110,
    temperature_min: 20, member_material: '6082'}
  values: {preload_least: 5000, least_set_by: opening, preload_greatest: 4477.1, greatest_set_by: seat,
    preload_target: null, torque_least: 11.815, torque_target: null, torque_greatest: 10.579, thermal_gain: 13077,
    thermal_loss: 0}
  utilisations: {bolt.tightening-window: 1.1168, bolt.derated: 0.14398}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.derated: pass}
- id: pipe-bending-its-flange
  source: worked independently
  tolerance: 0.0003
  joint: {flange_standard: EN 1092-1 PN16 DN100, grade: '8.8', pressure: 1, moment_x: 900, load_type: static}
  values: {preload_least: 13800, least_set_by: gasket, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 50134, torque_least: 42.879, torque_target: 155.78, torque_greatest: 241.96}
  utilisations: {bolt.tightening-window: 0.17721, bolt.tightening-scatter: 0.41289}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: pipe-pushing-and-bending
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '8.8', count: 8, bolt_circle: 150, gasket: rubber, gasket_inner_diameter: 110,
    gasket_outer_diameter: 134, pressure: 0.05, axial_load: -900, moment_x: 10, load_type: static}
  values: {preload_least: 402.44, least_set_by: gasket, preload_greatest: 5749.1, greatest_set_by: gasket,
    preload_target: 5174.2, torque_least: 0.64632, torque_target: 8.3098, torque_greatest: 9.2331}
  utilisations: {bolt.tightening-window: 0.07, bolt.tightening-scatter: 0.11667}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: post-base/shigley/removable/countersunk/own-ratio
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24, grade: '8.8', count: 4, points: '0, 0; 200, 0; 200, 160; 0, 160', axial_load: -12000,
    shear_load: 2500, moment_y: 2600, load_type: static, face_width: 300, face_height: 240, face_x: 100, face_y: 80,
    method: shigley, removable: true, head: countersunk, stiffness_ratio: 0.25}
  values: {preload_least: 10750, least_set_by: face, preload_greatest: 144550, greatest_set_by: tightening,
    preload_target: 130090, torque_least: 51.6, torque_target: 624.44, torque_greatest: 693.83}
  utilisations: {bolt.tightening-window: 0.07437, bolt.tightening-scatter: 0.083923, bolt.derated: 1.0974}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.derated: fail}
- id: press-bolt
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 1, axial_load: 55000, axial_load_min: 6000, load_type: variable,
    method: shigley, grip_length: 24, member_material: QT600, safety_factor: 1.3, stiffness_ratio: 0.45}
  values: {preload_least: 39325, least_set_by: opening, preload_greatest: 18609, greatest_set_by: service,
    preload_target: null, torque_least: 125.84, torque_target: null, torque_greatest: 59.547}
  utilisations: {bolt.tightening-window: 2.1133}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: pressed-lid
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '8.8', count: 8, bolt_circle: 150, gasket: rubber, gasket_inner_diameter: 110,
    gasket_outer_diameter: 134, pressure: 0.2, axial_load: -900, load_type: static}
  values: {preload_least: 407.23, least_set_by: gasket, preload_greatest: 5749.1, greatest_set_by: gasket,
    preload_target: 5174.2, torque_least: 0.65401, torque_target: 8.3098, torque_greatest: 9.2331}
  utilisations: {bolt.tightening-window: 0.070833, bolt.tightening-scatter: 0.11806}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: ring-joint-bonnet
  source: worked independently
  tolerance: 0.0003
  joint: {flange_standard: ASME B16.5 class 900 NPS 4, grade: B7, gasket: ring_joint, gasket_inner_diameter: 138,
    gasket_outer_diameter: 160.3, pressure: 10, load_type: static}
  values: {preload_least: 30819, least_set_by: gasket, preload_greatest: 288480, greatest_set_by: tightening,
    preload_target: 184580, torque_least: 170.66, torque_target: 1022.1, torque_greatest: 1597.5}
  utilisations: {bolt.tightening-window: 0.10683, bolt.tightening-scatter: 0.25045}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: rod-cap-bolted-off-centre
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 1, axial_load: 9000, load_type: variable, grip_length: 45,
    method: vdi2230, bolt_eccentricity: -0.8, opening_distance: 11, interface_area: 420, interface_inertia: 24000}
  values: {preload_least: 26739, least_set_by: opening, preload_greatest: 63317, greatest_set_by: tightening,
    preload_target: 56985, torque_least: 51.85, torque_target: 110.5, torque_greatest: 122.78}
  utilisations: {bolt.tightening-window: 0.42231}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: rod-cap-loaded-beside-the-bolt
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 1, axial_load: 9000, load_type: variable, grip_length: 45,
    method: vdi2230, load_eccentricity: 0.8, opening_distance: 11, interface_area: 420, interface_inertia: 24000}
  values: {preload_least: 26235, least_set_by: opening, preload_greatest: 63317, greatest_set_by: tightening,
    preload_target: 56985, torque_least: 50.872, torque_target: 110.5, torque_greatest: 122.78}
  utilisations: {bolt.tightening-window: 0.41434}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: rod-cap/half-tight/nut-factor
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12x1.25, grade: '12.9', head: socket, count: 1, axial_load: 14000, load_type: variable,
    locking: threadlocker, grip_length: 45, member_material: 34CrMo4, length: 60, tapped_material: 34CrMo4,
    method: vdi2230, bolt_eccentricity: 1.5, load_eccentricity: 9, opening_distance: 11, interface_area: 420,
    interface_inertia: 24000, body_inertia: 26000, load_introduction: 0.4, preload: 51000, nut_factor: 0.17}
  values: {preload_least: 60851, least_set_by: opening, preload_greatest: 76806, greatest_set_by: seat,
    preload_target: 69125, torque_least: 124.14, torque_target: 141.02, torque_greatest: 156.68}
  utilisations: {bolt.tightening-window: 0.79226, bolt.overtightened: 0.65099}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: pass}
- id: rod-cap/half-tight/own-clamp
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12x1.25, grade: '12.9', head: socket, count: 1, axial_load: 14000, load_type: variable,
    locking: threadlocker, grip_length: 45, member_material: 34CrMo4, length: 60, tapped_material: 34CrMo4,
    method: vdi2230, bolt_eccentricity: 1.5, load_eccentricity: 9, opening_distance: 11, interface_area: 420,
    interface_inertia: 24000, body_inertia: 26000, load_introduction: 0.4, preload: 51000, min_clamp_load: 5500}
  values: {preload_least: 60851, least_set_by: opening, preload_greatest: 76806, greatest_set_by: seat,
    preload_target: 69125, torque_least: 115.65, torque_target: 131.38, torque_greatest: 145.98}
  utilisations: {bolt.tightening-window: 0.79226, bolt.overtightened: 0.65099}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: pass}
- id: rod-cap/idling
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12x1.25, grade: '12.9', head: socket, count: 1, axial_load: 14000, load_type: variable,
    locking: threadlocker, grip_length: 45, member_material: 34CrMo4, length: 60, tapped_material: 34CrMo4,
    method: vdi2230, bolt_eccentricity: 1.5, load_eccentricity: 9, opening_distance: 11, interface_area: 420,
    interface_inertia: 24000, body_inertia: 26000, load_introduction: 0.4, load_case: working, cases_span: true}
  beside: [{load_case: idling, axial_load: 4200}]
  values: {preload_least: 60851, least_set_by: opening, preload_greatest: 76806, greatest_set_by: seat,
    preload_target: 69125, torque_least: 115.65, torque_target: 131.38, torque_greatest: 145.98}
  utilisations: {bolt.tightening-window: 0.79226}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: screw-through-a-thick-block
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 1, axial_load: 9000, load_type: static, method: shigley, length: 130,
    engagement: 18, tapped_material: '45'}
  values: {preload_least: 8108.4, least_set_by: opening, preload_greatest: 60812, greatest_set_by: tightening,
    preload_target: 54731, torque_least: 19.46, torque_target: 131.35, torque_greatest: 145.95}
  utilisations: {bolt.tightening-window: 0.13334, bolt.tightening-scatter: 0.23186}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: sensor-mount/own-strength/driver/hot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: A2-70, head: socket, count: 4, rows: 2, spacing: 40, row_spacing: 30, axial_load: 1500,
    shear_load: 250, load_type: static, layers: 8 mm 6061; 15 mm 6082, tapped: true, length: 20, yield_strength: 700,
    tensile_strength: 900, tightening_method: power_driver, temperature: 210}
  values: {preload_least: 1112.5, least_set_by: slip, preload_greatest: 5394.9, greatest_set_by: seat,
    preload_target: 4855.5, torque_least: 1.3732, torque_target: 5.9931, torque_greatest: 6.659, thermal_gain: 3564.2,
    thermal_loss: 0}
  utilisations: {bolt.tightening-window: 0.20621, bolt.tightening-scatter: 0.33339, bolt.derated: 0.17418}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.derated: pass}
- id: sensor-mount/vdi2230/shear-pulsing/keyed/warm
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: A2-70, head: socket, count: 4, rows: 2, spacing: 40, row_spacing: 30, axial_load: 1500,
    shear_load: 250, load_type: static, layers: 8 mm 6061; 15 mm 6082, tapped: true, length: 20, method: vdi2230,
    shear_load_min: 100, shear_relief: key, temperature: 110, temperature_min: -25}
  values: {preload_least: 5483, least_set_by: opening, preload_greatest: 6627, greatest_set_by: service,
    preload_target: 6031.3, torque_least: 5.5476, torque_target: 6.1024, torque_greatest: 6.7051,
    thermal_gain: 941.74, thermal_loss: 470.87}
  utilisations: {bolt.tightening-window: 0.82738, bolt.derated: 1.0803}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: fail}
- id: short-screw/shigley/snug/own-allowable/fixed
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 4, bolt_circle: 90, axial_load: 20000, load_type: static, length: 22,
    method: shigley, preload: 30000, allowable_stress: 180, layout_fixed: true}
  values: {preload_least: 3561.1, least_set_by: opening, preload_greatest: 13729, greatest_set_by: service,
    preload_target: 12356, torque_least: 8.5467, torque_target: 29.655, torque_greatest: 32.95}
  utilisations: {bolt.tightening-window: 0.25938, bolt.tightening-scatter: 0.17806}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: short-thread-in-hard-steel
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, axial_load: 5000, load_type: static, tapped_material: 34CrNiMo6,
    engagement: 5}
  values: {preload_least: 5000, least_set_by: opening, preload_greatest: 28216, greatest_set_by: thread,
    preload_target: 25394, torque_least: 11.815, torque_target: 60.006, torque_greatest: 66.674}
  utilisations: {bolt.tightening-window: 0.17721, bolt.tightening-scatter: 0.23627}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: single-bolt-near-an-edge
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '10.9', count: 1, axial_load: 9000, load_type: static, method: vdi2230,
    edge_distance: 16, grip_length: 40}
  values: {preload_least: 24092, least_set_by: opening, preload_greatest: 63317, greatest_set_by: tightening,
    preload_target: 56985, torque_least: 46.717, torque_target: 110.5, torque_greatest: 122.78}
  utilisations: {bolt.tightening-window: 0.3805}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: slew-ring/at-rest/into-iron/tab-washer-locked
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '10.9', count: 24, bolt_circle: 760, axial_load: -90000, moment_x: 95000,
    moment_y: 30000, shear_load: 14000, load_type: variable, locking: tab_washer, face_diameter: 820,
    opening_diameter: 690, member_material: 42CrMo4, grip_length: 95, load_case: working, cases_span: true,
    tapped_material: HT200, engagement: 22}
  beside: [{load_case: at rest, axial_load: 0, shear_load: 0, moment_x: 0, moment_y: 0}]
  values: {preload_least: 30586, least_set_by: opening, preload_greatest: 104030, greatest_set_by: thread,
    preload_target: 93627, torque_least: 118.56, torque_target: 362.92, torque_greatest: 403.25}
  utilisations: {bolt.tightening-window: 0.29402, bolt.tightening-scatter: 0.37347}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: slew-ring/shigley/tight/hot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '10.9', count: 24, bolt_circle: 760, axial_load: -90000, moment_x: 95000,
    moment_y: 30000, shear_load: 14000, load_type: variable, locking: threadlocker, face_diameter: 820,
    opening_diameter: 690, member_material: 42CrMo4, grip_length: 95, method: shigley, preload: 160000,
    temperature: 210}
  values: {preload_least: 25928, least_set_by: slip, preload_greatest: 165260, greatest_set_by: service,
    preload_target: 148730, torque_least: 103.71, torque_target: 594.93, torque_greatest: 661.03}
  utilisations: {bolt.tightening-window: 0.15689, bolt.tightening-scatter: 0.22667, bolt.overtightened: 0.9492,
    bolt.derated: 0.96818}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: pass, bolt.derated: pass}
- id: splice-plate/twisted/spigot/critical
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '8.8', count: 6, rows: 2, spacing: 70, row_spacing: 80, shear_load: 66000,
    interfaces: 2, interface_friction: 0.3, load_type: static, plate_width: 160, edge_distance: 40,
    layers: 10 mm Q345; 16 mm Q345; 10 mm Q345, length: 65, torque: -440, shear_relief: spigot, critical: true}
  values: {preload_least: 2733, least_set_by: scatter, preload_greatest: 125470, greatest_set_by: tightening,
    preload_target: 112930, torque_least: 10.594, torque_target: 437.74, torque_greatest: 486.37}
  utilisations: {bolt.tightening-window: 0.021781, bolt.tightening-scatter: 0.024201}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: splice-plate/vdi2230/slack/at-rest
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M20, grade: '8.8', count: 6, rows: 2, spacing: 70, row_spacing: 80, shear_load: 66000,
    interfaces: 2, interface_friction: 0.3, load_type: variable, plate_width: 160, edge_distance: 40,
    layers: 10 mm Q345; 16 mm Q345; 10 mm Q345, length: 65, method: vdi2230, preload: 32000, load_case: working,
    cases_span: true}
  beside: [{load_case: at rest, shear_load: 0}]
  values: {preload_least: 89029, least_set_by: slip, preload_greatest: 130480, greatest_set_by: tightening,
    preload_target: 117430, torque_least: 282.22, torque_target: 372.25, torque_greatest: 413.61}
  utilisations: {bolt.tightening-window: 0.68234, bolt.overtightened: 0.24045}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: pass}
- id: steam-flange/shigley/own-yield/own-safety/own-slip
  source: worked independently
  tolerance: 0.0003
  joint: {flange_standard: ASME B16.5 class 300 NPS 4, grade: B7, load_type: static, temperature: 220, pressure: 3.2,
    method: shigley, member_yield: 300, safety_factor: 1.25, slip_factor: 1.5, interface_friction: 0.2}
  values: {preload_least: 20970, least_set_by: gasket, preload_greatest: 87881, greatest_set_by: service,
    preload_target: 78102, torque_least: 79.897, torque_target: 297.57, torque_greatest: 334.83}
  utilisations: {bolt.tightening-window: 0.23862, bolt.tightening-scatter: 0.31588, bolt.derated: 1.1331}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.derated: fail}
- id: steam-flange/weld-locked/overloaded
  source: worked independently
  tolerance: 0.0003
  joint: {flange_standard: ASME B16.5 class 300 NPS 4, grade: B7, load_type: static, temperature: 220, pressure: 11,
    locking: weld}
  values: {preload_least: 40684, least_set_by: gasket, preload_greatest: 120590, greatest_set_by: tightening,
    preload_target: 78102, torque_least: 151.04, torque_target: 289.94, torque_greatest: 447.67}
  utilisations: {bolt.tightening-window: 0.33738, bolt.tightening-scatter: 0.78137, bolt.derated: 1.1059}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.derated: fail}
- id: tie-rods/vdi2230/sheared
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '10.9', count: 4, rows: 2, spacing: 100, row_spacing: 100, pressure: 6,
    seal_diameter: 80, gasket: o_ring, load_type: variable, locking: double_nut, grip_length: 240, length: 280,
    method: vdi2230, shear_x: 3100, shear_y: -1900}
  values: {preload_least: 51183, least_set_by: slip, preload_greatest: 118930, greatest_set_by: tightening,
    preload_target: 107040, torque_least: 130.01, torque_target: 271.9, torque_greatest: 302.11}
  utilisations: {bolt.tightening-window: 0.43036}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: valve-cover/vdi2230/narrow/warm/overloaded
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 6, points: '0, 0; 50, 0; 100, 0; 100, 70; 50, 70; 0, 70', pressure: 8.8,
    seal_diameter: 55, load_type: static, method: vdi2230, outer_diameter: 16, body_diameter: 36, temperature: 110,
    temperature_min: -25}
  values: {preload_least: 13216, least_set_by: opening, preload_greatest: 43110, greatest_set_by: tightening,
    preload_target: 38799, torque_least: 25.626, torque_target: 75.234, torque_greatest: 83.593}
  utilisations: {bolt.tightening-window: 0.30656, bolt.derated: 0.9461}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: pass}
- id: warm-day
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, load_type: static, axial_load: 20000, temperature: 21.5,
    member_material: '6082', stiffness_ratio: 0.2}
  values: {preload_least: 5000, least_set_by: opening, preload_greatest: 17805, greatest_set_by: seat,
    preload_target: 16025, torque_least: 11.815, torque_target: 37.866, torque_greatest: 42.073, thermal_gain: 249.09,
    thermal_loss: 0}
  utilisations: {bolt.tightening-window: 0.28082, bolt.tightening-scatter: 0.37442, bolt.derated: 0.86574}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.derated: pass}
- id: water-flange
  source: worked independently
  tolerance: 0.0003
  joint: {flange_standard: EN 1092-1 PN16 DN100, grade: '8.8', load_type: static}
  values: {preload_least: 11300, least_set_by: gasket, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 50134, torque_least: 35.111, torque_target: 155.78, torque_greatest: 241.96}
  utilisations: {bolt.tightening-window: 0.14511, bolt.tightening-scatter: 0.33809}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: window-frame
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 150, row_spacing: 120, moment_y: 1500,
    load_type: static, face_width: 200, face_height: 170, opening_width: 110, opening_height: 80,
    temperature_min: -40, member_material: '6082'}
  values: {preload_least: 25255, least_set_by: face, preload_greatest: 38424, greatest_set_by: seat,
    preload_target: 34581, torque_least: 78.474, torque_target: 107.45, torque_greatest: 119.39, thermal_gain: 0,
    thermal_loss: 16209}
  utilisations: {bolt.tightening-window: 0.65728, bolt.tightening-scatter: 0.87657}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: window-frame-by-vdi
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', method: vdi2230, count: 4, rows: 2, spacing: 150, row_spacing: 120,
    moment_y: 1500, load_type: static, face_width: 200, face_height: 170, temperature_min: -40,
    member_material: '6082'}
  values: {preload_least: 46152, least_set_by: face, preload_greatest: 38343, greatest_set_by: seat,
    preload_target: null, torque_least: 117.24, torque_target: null, torque_greatest: 97.397, thermal_gain: 0,
    thermal_loss: 7982.8}
  utilisations: {bolt.tightening-window: 1.2037}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent}
- id: window-frame-upright
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 150, row_spacing: 120, moment_x: 1500,
    load_type: static, face_width: 200, face_height: 170, opening_width: 110, opening_height: 80}
  values: {preload_least: 10406, least_set_by: face, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 32.334, torque_target: 217.77, torque_greatest: 241.96}
  utilisations: {bolt.tightening-window: 0.13363, bolt.tightening-scatter: 0.10702}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: slack-and-hot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, load_type: static, axial_load: 76000, preload: 5000, temperature: 280}
  values: {preload_least: 19000, least_set_by: opening, preload_greatest: 35762, greatest_set_by: service,
    preload_target: 32186, torque_least: 44.897, torque_target: 76.054, torque_greatest: 84.505}
  utilisations: {bolt.tightening-window: 0.53129, bolt.tightening-scatter: 4.56, bolt.overtightened: 0.13707,
    bolt.derated: 0.13981}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: fail, bolt.overtightened: pass,
    bolt.preload-high: quiet, bolt.derated: pass}
- id: cover-with-a-typed-face-pressure
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '8.8', count: 8, bolt_circle: 150, gasket: rubber, face_diameter: 170,
    opening_diameter: 120, allowable_face_pressure: 5, axial_load: 9000, load_type: static}
  values: {preload_least: 337.5, least_set_by: opening, preload_greatest: 7117.7, greatest_set_by: face,
    preload_target: 6405.9, torque_least: 0.54203, torque_target: 10.288, torque_greatest: 11.431}
  utilisations: {bolt.tightening-window: 0.047417, bolt.tightening-scatter: 0.026343}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: built/cover-pulsing
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 40000, layers: 15 mm S355; 20 mm S355, length: 50}
  values: {preload_least: 18106, least_set_by: opening, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: 37263, torque_least: 42.62, torque_target: 87.713, torque_greatest: 97.459}
  utilisations: {bolt.tightening-window: 0.43731}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/foot-pressed-and-sheared
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: -30000, shear_load: 25000}
  values: {preload_least: 61057, least_set_by: slip, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 188.98, torque_target: 216.92, torque_greatest: 241.03}
  utilisations: {bolt.tightening-window: 0.78408}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/foot-shaken
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 4, rows: 2, spacing: 80, load_type: vibration,
    axial_load: -10000, axial_load_min: -30000, shear_load: 25000, layers: 20 mm S355; 20 mm S355}
  values: {preload_least: 68367, least_set_by: slip, preload_greatest: 114370, greatest_set_by: tightening,
    preload_target: 102940, torque_least: 211.61, torque_target: 318.61, torque_greatest: 354.01}
  utilisations: {bolt.tightening-window: 0.59776}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/thin-sheet-settles-a-quarter
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '4.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 4000, shear_load: 600, shear_load_min: -600, layers: 2 mm S235; 2 mm S235, tightening_torque: 8}
  values: {preload_least: 3723.8, least_set_by: slip, preload_greatest: 9498.1, greatest_set_by: tightening,
    preload_target: 8548.3, torque_least: 5.9502, torque_target: 13.659, torque_greatest: 15.177}
  utilisations: {bolt.tightening-window: 0.39206, bolt.overtightened: 0.51679}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: pass,
    bolt.derated: absent}
- id: built/hot-stainless-in-steel
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: A4-70, count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 12000, shear_load: 3000, temperature: 120, grip_length: 40, lubricant: anti_seize}
  values: {preload_least: 20190, least_set_by: slip, preload_greatest: 30311, greatest_set_by: tightening,
    preload_target: 27280, torque_least: 39.15, torque_target: 52.899, torque_greatest: 58.776, thermal_gain: 0,
    thermal_loss: 5098.2}
  utilisations: {bolt.tightening-window: 0.66608}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/cold-aluminium
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 20000, temperature: 80, temperature_min: -30, layers: 20 mm 6061; 25 mm 6061, washers: 2,
    tightening_method: angle}
  values: {preload_least: 10909, least_set_by: opening, preload_greatest: 28424, greatest_set_by: tightening,
    preload_target: 25582, torque_least: 21.657, torque_target: 50.786, torque_greatest: 56.429, thermal_gain: 4377.2,
    thermal_loss: 3647.6}
  utilisations: {bolt.tightening-window: 0.38378}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/hot-and-pulled
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 800, shear_load: 500, temperature: 250, member_material: '304', grip_length: 30,
    preload_control: uncontrolled}
  values: {preload_least: 2714.2, least_set_by: slip, preload_greatest: 21238, greatest_set_by: service,
    preload_target: 19114, torque_least: 5.3884, torque_target: 37.946, torque_greatest: 42.163, thermal_gain: 8312.9,
    thermal_loss: 0}
  utilisations: {bolt.tightening-window: 0.1278}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/tapped-in-iron
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '10.9', head: socket, count: 4, rows: 2, spacing: 80,
    load_type: variable, axial_load: 30000, axial_load_min: 10000, tapped: true, layers: 12 mm S355; 30 mm HT250,
    length: 25, tightening_torque: 50}
  values: {preload_least: 15691, least_set_by: opening, preload_greatest: 40182, greatest_set_by: thread,
    preload_target: 36164, torque_least: 31.58, torque_target: 72.784, torque_greatest: 80.872}
  utilisations: {bolt.tightening-window: 0.3905, bolt.overtightened: 0.60614}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: pass,
    bolt.derated: absent}
- id: built/soft-gasket-hot
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: A4-80, count: 8, bolt_circle: 240, load_type: variable, pressure: 1,
    gasket: fibre, gasket_inner_diameter: 170, gasket_outer_diameter: 200, temperature: 240}
  values: {preload_least: 12868, least_set_by: gasket, preload_greatest: 65616, greatest_set_by: service,
    preload_target: 47001, torque_least: 39.829, torque_target: 145.48, torque_greatest: 203.1, thermal_gain: 0,
    thermal_loss: 6652.1}
  utilisations: {bolt.tightening-window: 0.19611}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/gasket-of-no-size
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 8, bolt_circle: 200, load_type: static, pressure: 2,
    seal_diameter: 150, gasket: fibre}
  values: {torque_target: null}
  checks: {bolt.tightening-window: unchecked, bolt.derated: absent}
- id: built/gasket-of-no-size-heavy
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 8, bolt_circle: 200, load_type: static, pressure: 9,
    seal_diameter: 150, gasket: fibre}
  values: {torque_target: null}
  checks: {bolt.tightening-window: unchecked, bolt.derated: absent}
- id: built/gasket-of-no-size-overloaded
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 8, bolt_circle: 200, load_type: variable, pressure: 32,
    seal_diameter: 150, gasket: fibre}
  values: {torque_target: null}
  checks: {bolt.tightening-window: unchecked, bolt.overtightened: absent, bolt.preload-high: absent,
    bolt.derated: absent}
- id: built/gasket-of-no-size-on-iron
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '10.9', count: 8, bolt_circle: 200, load_type: static, pressure: 0.2,
    seal_diameter: 150, gasket: rubber, tapped: true, tapped_material: '6061', engagement: 8}
  values: {torque_target: null}
  checks: {bolt.tightening-window: unchecked, bolt.derated: absent}
- id: built/gasket-of-no-size-soft-seat
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '10.9', count: 8, bolt_circle: 200, load_type: static, pressure: 0.2,
    seal_diameter: 150, gasket: metal, member_material: AlSi9Cu3}
  values: {torque_target: null}
  checks: {bolt.tightening-window: unchecked, bolt.derated: absent}
- id: built/opens-and-swings
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', coating: hot_dip, count: 4, rows: 2, spacing: 80,
    load_type: variable, axial_load: 110000, grip_length: 30}
  values: {preload_least: 41763, least_set_by: opening, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: null, torque_least: 98.304, torque_target: null, torque_greatest: 97.459}
  utilisations: {bolt.tightening-window: 1.0087}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/far-too-weak
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M6, grade: '8.8', count: 1, load_type: static, axial_load: 70000,
    stiffness_ratio: 0.25}
  values: {preload_least: 81564, least_set_by: opening, preload_greatest: -4621, greatest_set_by: service,
    preload_target: null, torque_least: 98.427, torque_target: null, torque_greatest: -5.5764}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: built/over-yield
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 4000, tightening_torque: 68}
  values: {preload_least: 2174, least_set_by: opening, preload_greatest: 28424, greatest_set_by: tightening,
    preload_target: 25582, torque_least: 4.316, torque_target: 50.786, torque_greatest: 56.429}
  utilisations: {bolt.tightening-window: 0.076484}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: built/over-the-window-yet-holding
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 70000, tightening_torque: 62}
  values: {preload_least: 28760, least_set_by: opening, preload_greatest: 28424, greatest_set_by: tightening,
    preload_target: null, torque_least: 57.095, torque_target: null, torque_greatest: 56.429}
  utilisations: {bolt.overtightened: 1.0772}
  checks: {bolt.tightening-window: absent, bolt.tightening-scatter: absent, bolt.overtightened: fail,
    bolt.derated: absent}
- id: built/typed-figures
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 90000, shear_load: 9000, shear_load_min: -9000, grip_length: 50, load_introduction: 0.4,
    embedding: 0.006, tightening_factor: 1.5, slip_factor: 1.5, interface_friction: 0.2, safety_factor: 3,
    min_clamp_load: 8000}
  values: {preload_least: 44133, least_set_by: slip, preload_greatest: 114370, greatest_set_by: tightening,
    preload_target: 102940, torque_least: 136.6, torque_target: 318.61, torque_greatest: 354.01}
  utilisations: {bolt.tightening-window: 0.38588}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/allowable-stress
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M20, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 90000, allowable_stress: 300}
  values: {preload_least: 40132, least_set_by: opening, preload_greatest: 69851, greatest_set_by: service,
    preload_target: 62866, torque_least: 155.01, torque_target: 242.82, torque_greatest: 269.8}
  utilisations: {bolt.tightening-window: 0.57454}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/countersunk
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M8, grade: '10.9', head: countersunk, count: 4, rows: 2, spacing: 80,
    load_type: static, axial_load: 9000, shear_load: 7000, layers: 8 mm S355; 10 mm S355, tightening_torque: 26,
    temperature: 150}
  values: {preload_least: 4948.9, least_set_by: opening, preload_greatest: 21008, greatest_set_by: tightening,
    preload_target: 18907, torque_least: 8.0431, torque_target: 30.728, torque_greatest: 34.142}
  utilisations: {bolt.tightening-window: 0.23558, bolt.overtightened: 0.74659}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: pass,
    bolt.derated: absent}
- id: built/tensioned
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M36, grade: '10.9', count: 1, load_type: static, axial_load: 200000,
    tightening_method: hydraulic, grip_length: 200}
  values: {preload_least: 296110, least_set_by: opening, preload_greatest: 690950, greatest_set_by: tightening,
    preload_target: 621850, torque_least: null, torque_target: null, torque_greatest: null}
  utilisations: {bolt.tightening-window: 0.42856}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/soft-middle
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 8000, layers: 10 mm S355; 6 mm POM; 10 mm S355, member_material: S355, tightening_torque: 30}
  values: {preload_least: 3051.5, least_set_by: opening, preload_greatest: 24745, greatest_set_by: layer,
    preload_target: 22270, torque_least: 6.0581, torque_target: 44.212, torque_greatest: 49.124}
  utilisations: {bolt.tightening-window: 0.12332, bolt.overtightened: 0.59873}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: pass,
    bolt.derated: absent}
- id: built/fin-plate-bears
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M20, grade: '8.8', count: 3, pattern: row, spacing: 70, load_type: static,
    shear_load: 100000, axial_load: 15000, layers: 10 mm S275; 8 mm S275}
  values: {preload_least: 10732, least_set_by: opening, preload_greatest: 108280, greatest_set_by: seat,
    preload_target: 97455, torque_least: 41.453, torque_target: 376.42, torque_greatest: 418.24}
  utilisations: {bolt.tightening-window: 0.099113}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/fin-plate-overloaded
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M20, grade: '8.8', count: 3, pattern: row, spacing: 70, load_type: static,
    shear_load: 150000, edge_distance: 30, layers: 10 mm S275; 8 mm S275}
  values: {preload_least: 528220, least_set_by: slip, preload_greatest: 109020, greatest_set_by: seat,
    preload_target: null, torque_least: 2040.2, torque_target: null, torque_greatest: 421.1}
  checks: {bolt.tightening-window: absent, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/slips-across-packing
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    shear_load: 30000, shear_load_min: 0, layers: 12 mm S355; 20 mm S355; 12 mm S355, shim_thickness: 2}
  values: {preload_least: 0, least_set_by: nothing, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 0, torque_target: 216.92, torque_greatest: 241.03}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/slips-in-double-shear
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 70000, interfaces: 2, layers: 4 mm S355; 9 mm 6061; 4 mm S355, washers: 2}
  values: {preload_least: 0, least_set_by: nothing, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: 37263, torque_least: 0, torque_target: 87.713, torque_greatest: 97.459}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/slips-in-typed-plate
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 30000, layers: 3 mm; 9 mm, member_tensile: 300}
  values: {preload_least: 0, least_set_by: nothing, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: 37263, torque_least: 0, torque_target: 87.713, torque_greatest: 97.459}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/thin-sheet-grips-better
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 8000, layers: 0.8 mm S355; 9 mm S355, interface_friction: 0.3}
  values: {preload_least: 0, least_set_by: nothing, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: 37263, torque_least: 0, torque_target: 87.713, torque_greatest: 97.459}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/may-be-alternating
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    shear_load: 20000, layers: 10 mm S355; 10 mm S355}
  values: {preload_least: 55071, least_set_by: slip, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: null, torque_least: 129.63, torque_target: null, torque_greatest: 97.459}
  utilisations: {bolt.tightening-window: 1.3301}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/reverses-between-cases
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    load_case: out, shear_load: 20000, layers: 10 mm S355; 10 mm S355}
  beside: [{load_case: back, shear_load: -4000}]
  values: {preload_least: 55071, least_set_by: slip, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: null, torque_least: 129.63, torque_target: null, torque_greatest: 97.459}
  utilisations: {bolt.tightening-window: 1.3301}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/reverses-across-between-cases
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    load_case: out, shear_y: 20000, layers: 10 mm S355; 10 mm S355}
  beside: [{load_case: back, shear_y: -4000}]
  values: {preload_least: 55071, least_set_by: slip, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: null, torque_least: 129.63, torque_target: null, torque_greatest: 97.459}
  utilisations: {bolt.tightening-window: 1.3301}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/twists-back-between-cases
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, bolt_circle: 100, load_type: static, load_case: out,
    torque: 1000, layers: 10 mm S355; 10 mm S355}
  beside: [{load_case: back, torque: -100}]
  values: {preload_least: 55071, least_set_by: slip, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: null, torque_least: 129.63, torque_target: null, torque_greatest: 97.459}
  utilisations: {bolt.tightening-window: 1.3301}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/slotted
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 12000, layers: 10 mm S355; 10 mm S355, hole_type: long_slot, washers: 2}
  values: {preload_least: 52690, least_set_by: slip, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: null, torque_least: 124.03, torque_target: null, torque_greatest: 97.459}
  utilisations: {bolt.tightening-window: 1.2726}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/wide-holes
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 12000, layers: 10 mm S355; 10 mm S355, hole_diameter: 15, washers: 2}
  values: {preload_least: 34702, least_set_by: slip, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: 38053, torque_least: 83.636, torque_target: 91.712, torque_greatest: 99.787}
  utilisations: {bolt.tightening-window: 0.83814}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/sealed-must-not-slip
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: static,
    shear_load: 20000, layers: 10 mm S355; 10 mm S355, pressure: 1, seal_diameter: 50}
  values: {preload_least: 55595, least_set_by: slip, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: null, torque_least: 130.86, torque_target: null, torque_greatest: 97.459}
  utilisations: {bolt.tightening-window: 1.3427}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/hanger
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '10.9', count: 1, mode: loose, load_type: variable, axial_load: 9000,
    axial_load_min: 4000, temperature: 200}
  checks: {bolt.tightening-window: absent, bolt.derated: absent}
- id: built/face-under-moment
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 120, load_type: static,
    moment_x: 3000, axial_load: 9000, face_width: 160, face_height: 160, temperature_min: -20,
    member_material: '6061', washers: 2, grip_length: 40}
  values: {preload_least: 46945, least_set_by: face, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 145.31, torque_target: 216.92, torque_greatest: 241.03, thermal_gain: 0,
    thermal_loss: 5868.7}
  utilisations: {bolt.tightening-window: 0.60286}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/face-under-light-moment
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 120, load_type: static,
    moment_x: 300, face_width: 160, face_height: 160, temperature_min: 10, member_material: '6061', washers: 2,
    grip_length: 10}
  values: {preload_least: 6072.3, least_set_by: face, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 18.795, torque_target: 216.92, torque_greatest: 241.03, thermal_gain: 0,
    thermal_loss: 729.69}
  utilisations: {bolt.tightening-window: 0.07798}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: vdi2230/tensioned
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M24, grade: '10.9', count: 1, load_type: static, axial_load: 50000,
    tightening_method: hydraulic}
  values: {preload_least: 93234, least_set_by: opening, preload_greatest: 298220, greatest_set_by: tightening,
    preload_target: 298220, torque_least: null, torque_target: null, torque_greatest: null}
  utilisations: {bolt.tightening-window: 0.31264}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: gb/tensioned
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24, grade: '10.9', count: 1, load_type: static, axial_load: 50000, tightening_method: hydraulic}
  values: {preload_least: 50000, least_set_by: opening, preload_greatest: 298220, greatest_set_by: tightening,
    preload_target: 268400, torque_least: null, torque_target: null, torque_greatest: null}
  utilisations: {bolt.tightening-window: 0.16766, bolt.tightening-scatter: 0.19374}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass}
- id: gb/hydraulic-wrench
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M24, grade: '10.9', count: 1, load_type: static, axial_load: 50000, tightening_method: hydraulic,
    tightening_torque: 900}
  values: {preload_least: 50000, least_set_by: opening, preload_greatest: 257340, greatest_set_by: tightening,
    preload_target: 231600, torque_least: 232.01, torque_target: 1074.7, torque_greatest: 1194.1}
  utilisations: {bolt.tightening-window: 0.1943, bolt.tightening-scatter: 0.2681, bolt.overtightened: 0.73893}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: pass,
    bolt.preload-high: quiet}
- id: shigley/soft-gasket
  source: worked independently
  tolerance: 0.0003
  joint: {method: shigley, thread: M16, grade: '8.8', count: 8, bolt_circle: 240, load_type: static,
    axial_load: 200000, gasket: fibre, preload: 9000}
  values: {torque_target: null}
  checks: {bolt.tightening-window: unchecked}
- id: shigley/slackest-opens
  source: worked independently
  tolerance: 0.0003
  joint: {method: shigley, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, load_type: variable,
    axial_load: 152000, tightening_method: torque_wrench, layers: 30 mm S355; 30 mm S355}
  values: {preload_least: 48299, least_set_by: opening, preload_greatest: 41404, greatest_set_by: tightening,
    preload_target: null, torque_least: 115.92, torque_target: null, torque_greatest: 99.369}
  utilisations: {bolt.tightening-window: 1.1665}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent}
- id: built/base-plate-tips
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 150, load_type: static,
    moment_x: 10000, face_width: 200, face_height: 200, tipping_edge: bottom, layers: 20 mm S355; 20 mm S355}
  values: {preload_least: 44791, least_set_by: opening, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: 70083, torque_least: 138.64, torque_target: 216.92, torque_greatest: 241.03}
  utilisations: {bolt.tightening-window: 0.5752}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: built/base-plate-rocks
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, rows: 2, spacing: 150, load_type: variable,
    moment_x: 10000, face_width: 200, face_height: 200, tipping_edge: bottom, layers: 20 mm S355; 20 mm S355}
  values: {preload_least: 95867, least_set_by: face, preload_greatest: 77871, greatest_set_by: tightening,
    preload_target: null, torque_least: 296.73, torque_target: null, torque_greatest: 241.03}
  utilisations: {bolt.tightening-window: 1.2311}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.derated: absent}
- id: cylinder-stud/yield
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm 42CrMo4; 30 mm 42CrMo4,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, tightening_method: yield}
  values: {preload_least: 132150, least_set_by: yield, preload_greatest: 99234, greatest_set_by: seat,
    preload_target: null, torque_least: null, torque_target: null, torque_greatest: null}
  utilisations: {bolt.tightening-window: 1.3317}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent}
- id: cylinder-stud/yield/seat
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, tightening_method: yield}
  values: {preload_least: 132150, least_set_by: yield, preload_greatest: 82343, greatest_set_by: seat,
    preload_target: null, torque_least: null, torque_target: null, torque_greatest: null}
  utilisations: {bolt.tightening-window: 1.6048}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent}
- id: cylinder-stud/yield/soft
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm 6061; 30 mm 6061,
    length: 80, axial_load: 100000, axial_load_min: 10000, load_type: variable, tightening_method: yield,
    stiffness_ratio: 0.8, temperature: 80}
  values: {preload_least: 132150, least_set_by: yield, preload_greatest: -10373, greatest_set_by: seat,
    preload_target: null, torque_least: null, torque_target: null, torque_greatest: null, thermal_gain: 10296,
    thermal_loss: 0}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: cylinder-stud/yield/opens
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 240000, axial_load_min: 10000, load_type: variable, tightening_method: yield}
  values: {preload_least: 134320, least_set_by: opening, preload_greatest: 82343, greatest_set_by: seat,
    preload_target: null, torque_least: null, torque_target: null, torque_greatest: null}
  utilisations: {bolt.tightening-window: 1.6312}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent}
- id: cylinder-stud/yield/face
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 0, axial_load_min: 0, load_type: variable, tightening_method: yield, moment_y: 9000,
    pattern: row, face_width: 160, face_height: 60}
  values: {preload_least: 187200, least_set_by: face, preload_greatest: 82343, greatest_set_by: seat,
    preload_target: null, torque_least: null, torque_target: null, torque_greatest: null}
  utilisations: {bolt.tightening-window: 2.2735}
  checks: {bolt.tightening-window: fail, bolt.tightening-scatter: absent}
- id: cylinder-stud/tensioned/full
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, tightening_method: hydraulic}
  values: {preload_least: 38118, least_set_by: opening, preload_greatest: 113640, greatest_set_by: seat,
    preload_target: 113640, torque_least: null, torque_target: null, torque_greatest: null}
  utilisations: {bolt.tightening-window: 0.33542}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent}
- id: cylinder-stud/hollow
  source: worked independently
  tolerance: 0.0003
  joint: {method: vdi2230, thread: M16, grade: '10.9', count: 2, spacing: 80, layers: 30 mm S355; 30 mm S355,
    length: 80, axial_load: 40000, axial_load_min: 10000, load_type: variable, waist_diameter: 12, waist_length: 25,
    bore_diameter: 7, shank_diameter: 17, safety_factor: 1.3}
  values: {preload_least: 45118, least_set_by: opening, preload_greatest: 49951, greatest_set_by: service,
    preload_target: 47535, torque_least: 114.61, torque_target: 120.75, torque_greatest: 126.89}
  utilisations: {bolt.tightening-window: 0.90324}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: absent, bolt.overtightened: absent,
    bolt.preload-high: absent, bolt.derated: absent}
- id: hot-countersunk/near-its-stress-limit
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '10.9', head: countersunk, count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 4000, shear_load: 3100, layers: 8 mm S355; 10 mm S355, tightening_torque: 26, temperature: 150}
  values: {preload_least: 10875, least_set_by: slip, preload_greatest: 21008, greatest_set_by: tightening,
    preload_target: 18907, torque_least: 17.789, torque_target: 30.927, torque_greatest: 34.364}
  utilisations: {bolt.tightening-window: 0.51767, bolt.tightening-scatter: 0.80688, bolt.overtightened: 0.74178,
    bolt.derated: 0.9762}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: pass,
    bolt.preload-high: quiet, bolt.derated: pass}
- id: hot-countersunk/too-tight-for-its-head
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '10.9', head: countersunk, count: 4, rows: 2, spacing: 80, load_type: static,
    axial_load: 4400, shear_load: 3100, layers: 8 mm S355; 10 mm S355, preload: 23000, thread_friction: 0.16}
  values: {preload_least: 10955, least_set_by: slip, preload_greatest: 20708, greatest_set_by: tightening,
    preload_target: 18637, torque_least: 18.385, torque_target: 31.278, torque_greatest: 34.753}
  utilisations: {bolt.tightening-window: 0.52902, bolt.tightening-scatter: 0.56283, bolt.overtightened: 1.0889,
    bolt.derated: 1.1107}
  checks: {bolt.tightening-window: pass, bolt.tightening-scatter: pass, bolt.overtightened: fail,
    bolt.preload-high: quiet, bolt.derated: fail}
