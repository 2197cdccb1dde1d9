# Where the rules of method as_built, of shanks and of doubtful figures begin and end. Each status follows from the manual.
- {id: lever-in-metres-below, joint: {thread: M12, grade: '8.8', count: 4, bolt_circle: 100, shear_load: 1 kN, load_z: -0.2}, checks: {bolt.lever-doubtful: fail}}
- {id: lever-in-metres-behind, joint: {thread: M12, grade: '8.8', count: 4, bolt_circle: 100, shear_y: 1 kN, load_x: -0.2}, checks: {bolt.lever-doubtful: fail}}
- id: pressed-and-in-another-case-sheared
  joint: {thread: M8, grade: '8.8', count: 2, axial_load: -200 kN, load_type: static}
  beside: [{shear_load: 100}]
  checks: {bolt.sign-doubtful: absent}
- id: pressed-and-in-another-case-pulled
  joint: {thread: M8, grade: '8.8', count: 2, axial_load: -200 kN, load_type: static}
  beside: [{axial_load: 100}]
  checks: {bolt.sign-doubtful: absent}
- {id: no-load-has-no-sign, joint: {thread: M8, grade: '8.8', count: 2, axial_load: 0, load_type: static}, checks: {bolt.sign-doubtful: absent}}
- id: friction-that-carries-nothing
  joint: {thread: M8, grade: '8.8', count: 2, axial_load: 1 kN, interface_friction: 0.7}
  checks: {bolt.friction-doubtful: absent}
- {id: fibre-is-no-rubber, joint: {thread: M8, count: 4, pressure: 3, gasket: fibre}, checks: {bolt.rubber-pressure: absent, bolt.seal-doubtful: absent}}
- {id: seal-of-unknown-size, joint: {thread: M8, count: 4, bolt_circle: 100, pressure: 3}, checks: {bolt.seal-doubtful: absent}}
- {id: seal-with-no-pressure, joint: {thread: M8, count: 4, bolt_circle: 100, seal_diameter: 2}, checks: {bolt.seal-doubtful: absent}}
- id: an-insert-needs-a-tapped-hole
  joint: {thread: M6, grade: '8.8', count: 1, axial_load: 100, load_type: static, tapped: false, insert: wire}
  outcome: stopped
- id: a-nut-needs-no-insert
  joint: {thread: M6, grade: '8.8', count: 1, axial_load: 100, load_type: static, tapped: false, insert: none}
  outcome: passed
- id: a-steady-load-may-be-slack
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, axial_load: 1 kN, load_type: static, preload: 2 kN}
  checks: {bolt.slack: absent, bolt.needs-wrench: absent}
- id: the-target-is-not-slack
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, axial_load: 0~1 kN}
  checks: {bolt.slack: absent}
- id: a-fitted-bolt-may-be-slack
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, mode: fitted, shear_load: 0~1 kN, preload: 2 kN}
  checks: {bolt.slack: absent}
- id: no-window-and-no-wrench
  joint: {method: as_built, thread: M6, grade: '8.8', count: 1, axial_load: 50 kN, preload_control: uncontrolled}
  checks: {bolt.needs-wrench: absent}
- id: a-thin-plate-with-its-web
  joint: {method: as_built, thread: M12, grade: '8.8', count: 1, axial_load: 0~2 kN, layers: 8 mm S355; 20 mm S355, web_distance: 20}
  checks: {bolt.thin-plate: absent}
- id: a-thin-plate-that-is-backed
  joint: {method: as_built, thread: M12, grade: '8.8', count: 1, axial_load: 0~2 kN, layers: 8 mm S355; 20 mm S355, flange_form: rigid}
  checks: {bolt.thin-plate: absent}
- id: no-edge-is-guessed-without-a-moment-about-the-row
  joint: {method: as_built, thread: M12, grade: '8.8', count: 3, pattern: row, spacing: 50, moment_y: 100, load_type: static}
  values: {edge_distance: null}
- id: no-edge-is-guessed-on-a-face
  joint: {method: as_built, thread: M12, grade: '8.8', count: 3, pattern: row, spacing: 50, moment_x: 100, face_length: 150, face_width: 60, load_type: static}
  values: {edge_distance: null}
- id: a-steady-stud-does-not-tire
  joint: {thread: M20, grade: '8.8', count: 1, mode: fitted, shear_load: 1 kN, load_z: 20, load_type: static}
  checks: {bolt.bending-fatigue: absent}
- id: a-group-of-fitted-bolts-is-not-bent
  joint: {thread: M20, grade: '8.8', count: 2, mode: fitted, shear_load: 0~1 kN}
  checks: {bolt.bending-fatigue: absent}
- id: a-torque-that-reverses-in-one-case
  joint: {thread: M16, count: 4, bolt_circle: 100, mode: fitted, hole_diameter: 18, torque: 0~100}
  beside: [{torque: -50~100}]
  checks: {bolt.fitted-clearance: fail}
- id: a-slip-into-bearing-undoes-locking-by-preload
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, shear_load: 0~20 kN, layers: 10 mm S355; 10 mm S355, preload: 35 kN, locking: preload}
  checks: {bolt.slips-to-bearing: fail, bolt.locking: fail}
- id: layers-would-allow-a-slip
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, shear_load: 30 kN, load_type: static}
  values: {lacks_layers: true}
- id: layers-would-not-allow-a-reversing-slip
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, shear_load: ±30 kN}
  values: {lacks_layers: false}
- id: a-gasket-layer-of-known-modulus-is-a-spring
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, axial_load: 10 kN, load_type: static, layers: 20 mm S355; 2 mm gasket @ 2 GPa; 20 mm S355}
  values: {soft_stack: false}
- id: a-gasket-layer-of-no-modulus-is-soft
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, axial_load: 10 kN, load_type: static, layers: 20 mm S355; 2 mm gasket; 20 mm S355}
  values: {soft_stack: true}
- id: a-carriage-bolt-is-tightened-by-its-nut
  source: The face of an M10 nut is 14.6 mm
  joint: {method: as_built, thread: M10x30 carriage bolt, grade: '8.8', count: 2, spacing: 50, shear_load: 60, load_type: vibration, locking: nyloc, layers: 3 mm S235; 6 mm S235}
  values: {bearing_diameter: 14.6}
  outcome: passed
- id: a-nut-turns-on-its-washer
  source: 0.16 x 1.25 + 0.58 x 7.188 x 0.12 + 0.12 x (12 + 9) / 4
  joint: {method: as_built, thread: M8, grade: '8.8', count: 1, axial_load: 100, washers: 2, bearing_diameter: 14.1, lubricant: oil}
  values: {torque_lever: 1.330}
- id: a-wide-face-with-no-washer-rubs-in-full
  source: 0.16 x 1.25 + 0.58 x 7.188 x 0.12 + 0.12 x (24 + 9) / 4
  joint: {method: as_built, thread: M8, grade: '8.8', count: 1, axial_load: 100, bearing_diameter: 24, lubricant: oil}
  values: {torque_lever: 1.690}
- id: a-screw-of-few-turns-cannot-bear
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, shear_load: 30 kN, load_type: static, tapped: true, engagement: 12.5, layers: 20 mm S355; 30 mm S355}
  values: {slips_only_once: false}
- id: a-light-load-on-a-standard-flange
  joint: {method: as_built, flange_standard: PN16 DN100, grade: '8.8', pressure: 0, axial_load: 20, gasket: none, load_type: static}
  checks: {joint.oversized: quiet}
- {id: a-light-load-on-a-seal, joint: {method: as_built, thread: M12, grade: '8.8', count: 4, axial_load: 20, gasket: o_ring, load_type: static}, checks: {joint.oversized: pass}}
- {id: a-light-pressure, joint: {method: as_built, thread: M12, grade: '8.8', count: 4, pressure: 0.01, seal_diameter: 50, load_type: static}, checks: {joint.oversized: pass}}
- {id: a-light-load-and-no-seal, joint: {method: as_built, thread: M12, grade: '8.8', count: 4, axial_load: 20, load_type: static}, checks: {joint.oversized: fail}}
- {id: no-load-is-not-too-light, joint: {method: as_built, thread: M12, grade: '8.8', count: 4, axial_load: 0, load_type: static}, checks: {joint.oversized: quiet}}
- {id: layers-show-a-nut, joint: {thread: M10 carriage bolt, layers: 3 mm S235; 6 mm S235}, values: {bearing_diameter: 14.6}}
- {id: no-tapped-hole-shows-a-nut, joint: {thread: M10 carriage bolt, tapped: false}, values: {bearing_diameter: 14.6}}
- {id: a-nut-grade-shows-a-nut, joint: {thread: M10 carriage bolt, nut_grade: 8}, values: {bearing_diameter: 14.6}}
- {id: one-washer-is-enough-to-turn-on, joint: {thread: M8, washers: 1, bearing_diameter: 24}, values: {rubbing_diameter: 12}}
- {id: a-head-typed-beside-washers-rubs-in-full, joint: {thread: M8, washers: 1, bearing_diameter: 13}, values: {rubbing_diameter: 13}}
- id: a-screw-of-enough-turns-can-bear
  joint: {method: as_built, thread: M16, grade: '8.8', count: 4, shear_load: 30 kN, load_type: static, tapped: true, engagement: 13, layers: 20 mm S355; 30 mm S355}
  values: {slips_only_once: true}
- id: a-weak-hole-fails-where-friction-is-the-better-way
  joint: {method: as_built, thread: M20, grade: '8.8', count: 2, shear_load: 70 kN, load_type: static, edge_distance: 20, layers: 3 mm S235; 8 mm S235, preload: 120 kN, interface_friction: 0.3}
  checks: {bolt.slip: fail, bolt.slipped-bearing: fail}
- id: a-screw-just-holds-in-a-strong-insert
  source: 2 x 1.85 kN / (pi x 4.773 x 1) = 247 MPa, under 0.6 x 420 = 252
  joint: {method: as_built, thread: M6, grade: '4.8', count: 1, axial_load: 1, engagement: 1, insert: solid, insert_strength: 50 kN, preload: 1.85 kN}
  checks: {bolt.stripping: pass}
- id: a-screw-just-strips-in-a-strong-insert
  source: 2 x 1.93 kN / (pi x 4.773 x 1) = 257 MPa, over 0.6 x 420 = 252
  joint: {method: as_built, thread: M6, grade: '4.8', count: 1, axial_load: 1, engagement: 1, insert: solid, insert_strength: 50 kN, preload: 1.93 kN}
  checks: {bolt.stripping: fail}
- id: a-torque-too-low-for-a-joint-that-slips
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, shear_load: ±10 kN, tightening_torque: 30}
  values: {torque_to_apply: null, torque_setting: 30}
  checks: {bolt.slip: fail}
- id: a-torque-a-little-above-the-window
  joint: {thread: M10, grade: '8.8', count: 1, axial_load: 1 kN, load_type: static, member_material: ADC12, tightening_torque: 35}
  values: {torque_to_apply: 35}
  checks: {bolt.overtightened: fail}
- id: a-tensioner-has-a-load-and-no-torque
  joint: {method: as_built, thread: M36, grade: '8.8', count: 4, axial_load: 100 kN, load_type: static, tightening_method: hydraulic}
  values: {torque_to_apply: null, torque_setting: null}
- {id: a-wrench-has-no-tensioner-load, joint: {method: as_built, thread: M12, grade: '8.8', count: 4, axial_load: 10 kN, load_type: static}, values: {tensioner_load: null}}
- {id: a-loose-bolt-does-not-relax, joint: {thread: M12, grade: '8.8', count: 4, mode: loose, temperature: 400}, checks: {bolt.relaxation: absent}}
- {id: a-bolt-of-no-class-is-not-said-to-relax, joint: {thread: M12, temperature: 400}, checks: {bolt.relaxation: absent}}
- {id: a-bolt-that-is-not-hot-does-not-relax, joint: {thread: M12, grade: '8.8', count: 4}, checks: {bolt.relaxation: absent}}
- {id: soft-bolts-suit-a-low-rating, joint: {flange_standard: PN16 DN100, grade: '4.6'}, checks: {bolt.flange-grade: absent}}
- id: one-bolt-lets-its-parts-grow
  joint: {thread: M12, grade: '8.8', count: 1, temperature: 150, layers: 10 mm 6061; 10 mm S235}
  values: {expansion_slide: null}
- id: parts-at-room-temperature-do-not-slide
  joint: {thread: M12, grade: '8.8', count: 4, bolt_circle: 300, layers: 10 mm 6061; 10 mm S235}
  values: {expansion_slide: null}
- id: a-washer-under-the-nut-lies-beyond-the-shear-plane
  source: 10 + 12 + 2.5 mm, less the last part and the washer
  joint: {thread: M12, washers: 1, washer_thickness: 2.5, layers: 10 mm S235; 12 mm S235}
  values: {last_shear_plane: 10}
- id: a-bent-stud-of-no-grade-cannot-pass
  joint: {thread: M20, count: 1, mode: fitted, shear_load: 1 kN, load_z: 20, load_type: static}
  checks: {bolt.combined: unchecked, joint.unchecked: fail}
- id: a-stud-beyond-its-table-is-too-hot
  source: B7 is tabled up to 400 °C
  joint: {thread: M20, grade: B7, temperature: 500}
  values: {too_hot: true}
- id: parts-slide-in-the-cold
  source: (23.4 - 11.5) x 10^-6 x 80 K x 150 mm, within the spread of the handbooks
  joint: {thread: M12, grade: '8.8', count: 4, bolt_circle: 300, temperature: -60, layers: 10 mm 6061; 10 mm S235}
  values: {expansion_slide: 0.143}
  tolerance: 0.05
- id: a-cold-soft-gasket-needs-what-the-cold-takes
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, axial_load: 40 kN, load_type: static, temperature_min: -40, gasket: rubber, layers: 20 mm 6061; 20 mm 6061}
  source: 0.1 x 10 kN, and (23.4 - 11.5) x 10^-6 x 60 K x 205000 x 84.3 x 0.1 = 1234 N
  values: {closing_preload: 2234}
  tolerance: 0.05
- id: f835-is-a574-with-a-reduced-head
  joint: {thread: 1/2-13, grade: ASTM F835}
  values: {grade: A574, head_share: 0.8}
- id: a-lock-nut-swallows-the-torque-for-soft-plastic
  joint: {method: as_built, thread: DIN 7991 M6x30, grade: A2-70, count: 1, shear_load: 10, load_type: static, locking: DIN 985, layers: 15 mm PE-UHMW; 4 mm 304}
  values: {torque_to_apply: null, running_torque: 0.432}
  limits: {bolt.running-torque: 0.864}
  checks: {bolt.running-torque: fail}
- id: a-pin-takes-shear-and-torque
  source: 200 + (4000 x 30 + 3000 x 20) / 1000 = 380 N·m; 5000 / 4 + 380000 / 200 = 3150 N
  joint: {thread: M12, grade: '8.8', count: 4, bolt_circle: 100, shear_relief: pin, shear_x: 3000, shear_y: -4000, load_x: 30, load_y: -20, torque: -200, load_type: static}
  values: {handed_torque: 380, handed_shear: 3150}
- id: a-pin-takes-the-greater-end-of-a-torque
  joint: {thread: M12, grade: '8.8', count: 4, bolt_circle: 100, shear_relief: pin, torque: -300~100}
  values: {handed_torque: 300, handed_shear: 1500}
- id: friction-left-beside-a-spigot
  source: The torque takes 1.3 x 500 / (0.1 x 2) = 3250 N; 0.1 x 2 x (30000 / 1.5 - 5000 - 3250) / 1.3 = 1808 N
  joint: {thread: M12, grade: '8.8', count: 4, bolt_circle: 100, shear_relief: spigot, shear_load: 1 kN, torque: 100, axial_load: 20 kN, interfaces: 2, preload: 30 kN, load_type: static}
  values: {spare_friction: 1808}
- id: a-column-off-the-middle-of-its-face
  joint: {thread: M12, grade: '8.8', load_type: static, points: "(10, -40); (10, 40)", face_width: 100, face_height: 200, face_x: 30, moment_y: 100}
  values: {row_lever: 30}
- id: a-row-off-the-middle-of-its-face
  joint: {thread: M12, grade: '8.8', load_type: static, points: "(-40, 10); (40, 10)", face_width: 120, face_height: 200, face_y: 30, moment_x: 100}
  values: {row_lever: 80}
- id: one-bolt-near-the-side-of-its-face
  joint: {thread: M12, grade: '8.8', load_type: static, points: "(10, 5)", face_width: 100, face_height: 200, face_x: 30, face_y: 25, moment_x: 100}
  values: {row_lever: 30}
- id: one-bolt-near-the-end-of-its-face
  joint: {thread: M12, grade: '8.8', load_type: static, points: "(10, 5)", face_width: 200, face_height: 80, face_x: 30, face_y: 25, moment_x: 100}
  values: {row_lever: 20}
- {id: a-shear-placed-along-x-has-a-direction, joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, shear_load: 1 kN, load_x: 30}, values: {bare_shear: false}}
- {id: a-shear-placed-along-y-has-a-direction, joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, shear_load: 1 kN, load_y: 30}, values: {bare_shear: false}}
- {id: a-shear-with-a-component-has-a-direction, joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 80, shear_load: 1 kN, shear_y: 300}, values: {bare_shear: false}}
- {id: steps-of-a-metric-drawing, joint: {thread: M12}, values: {fine_step: 1, coarse_step: 5}}
- {id: steps-of-an-inch-drawing, source: 1/16 and 1/4 in, joint: {thread: 1/2-13}, values: {fine_step: 1.5875, coarse_step: 6.35}}
- id: a-nut-like-thread-at-a-gentle-preload
  joint: {method: as_built, thread: M10, grade: '8.8', count: 1, axial_load: 100, load_type: static, tapped_material: 6061, engagement: 8.2, preload: 3 kN}
  checks: {bolt.engagement-short: pass}
- id: a-shorter-thread-at-a-gentle-preload
  joint: {method: as_built, thread: M10, grade: '8.8', count: 1, axial_load: 100, load_type: static, tapped_material: 6061, engagement: 7.8, preload: 3 kN}
  checks: {bolt.engagement-short: fail}
- {id: a-steady-pull-has-no-amplitude, joint: {method: shigley, thread: M12, grade: '8.8', count: 4, axial_load: 10 kN, load_type: static}, checks: {bolt.amplitude-high: absent}}
- {id: a-shear-has-no-amplitude, joint: {method: shigley, thread: M12, grade: '8.8', count: 4, shear_load: 0~1 kN}, checks: {bolt.amplitude-high: absent}}
- id: an-insert-keeps-plastic-out-of-the-thread
  joint: {thread: M6, grade: '8.8', count: 1, axial_load: 100, tapped_material: POM, engagement: 9, insert: wire}
  values: {has_plastic: false}
- id: a-bolt-on-a-wide-shank-near-the-edge
  source: Half of the 13 mm shank is more than the edge distance
  joint: {thread: M12, mode: fitted, shank_diameter: 13, edge_distance: 6.3}
  values: {edge_distance: null}
- id: a-pipe-that-only-bends-its-flange
  source: 16 x 1000 N·m / (pi x 0.15³ m³)
  joint: {flange_standard: PN16 DN100, grade: '8.8', pressure: 0, seal_diameter: 150, moment_x: 1000, load_type: static}
  values: {equivalent_pressure: 1.509}
- id: two-fixed-bolts-too-far-apart-for-a-seal
  joint: {thread: M10, count: 2, spacing: 71, pressure: 1, layout_fixed: true}
  checks: {bolt.layout-fixed: fail}
- {id: a-structural-bolt-has-a-heavy-head, source: ASTM F3125, joint: {thread: 3/4-10, grade: A325}, values: {head: heavy_hex}}
- {id: a-plain-nut-takes-no-torque-to-run, joint: {thread: M6, grade: '8.8', count: 1, axial_load: 10}, checks: {bolt.running-torque: absent}}
- {id: a-plain-nut-runs-free, joint: {thread: M6}, values: {running_torque: null}}
- id: gb-sizes-for-the-stated-preload-and-its-share-of-the-pull
  source: 20000 + 0.3 x 10000
  joint: {thread: M12, grade: '8.8', count: 4, axial_load: 40 kN, load_type: static, preload: 20 kN}
  values: {sizing_load: 23000}
- id: parts-slide-in-the-heat
  source: (23.4 - 11.5) x 10^-6 x 80 K x 150 mm, within the spread of the handbooks
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, bolt_circle: 300, temperature: 100, member_material: 6061, tapped_material: S235}
  values: {expansion_slide: 0.143}
  tolerance: 0.05
- id: a-light-case-is-not-blamed-for-the-window-of-one-that-shears
  source: 60 kN on an M12 8.8 is over the 0.4 × 800 × 84.3 / 1.5 = 18 kN that its shank takes, and 100 N is not
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static, load_case: idle,
    shear_load: 400, layers: 10 mm S355; 10 mm S355}
  beside: [{load_case: jam, shear_load: 240000}]
  checks: {bolt.tightening-window: absent}
