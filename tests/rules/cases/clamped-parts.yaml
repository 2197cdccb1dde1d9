# What is known of the clamped parts, and what follows where it is not. The answers are worked in each source line.
- id: pine-under-the-head
  source: A part of unknown material borrows no limit
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    shear_load: 500, layers: 45 mm pine; 6 mm S235}
  checks: {bolt.strength: unchecked, joint.unchecked: fail}
  values: {torque_target: null}
- id: pine-between
  source: Nor does an inner one, though the seats have a typed limit
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    shear_load: 500, layers: 6 mm S235; 40 mm pine; 6 mm S235, allowable_surface_pressure: 490}
  checks: {bolt.strength: unchecked, joint.unchecked: fail}
  values: {torque_target: null}
- id: pine-as-the-material
  source: Nor one that member_material names
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    shear_load: 500, member_material: pine}
  checks: {bolt.strength: unchecked, joint.unchecked: fail}
  values: {torque_target: null}
- id: pine-with-no-load
  source: A joint with no load gets no torque either
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    layers: 45 mm pine; 6 mm S235}
  values: {torque_target: null}
- id: pine-with-its-limit
  source: π / 4 (34² − 11²) × 5 MPa is 4064 N
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    shear_load: 100, layers: 45 mm pine; 6 mm S235, allowable_surface_pressure: 5, bearing_diameter: 34}
  values: {preload_greatest: 4064}
  checks: {bolt.strength: pass}
- id: steel-beside-typed-pine
  source: The typed 5 MPa is the timber's, and 2² × 235 = 940 N the sheet's
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    axial_load: 400, layers: 45 mm pine; 2 mm S235, member_yield: 5}
  values: {plate_capacity: 940, head_part_tensile: 5, member_tensile: 5, softer_seat: pine}
- id: thin-part-with-a-modulus
  source: No metal 0.5 mm thick carries 2 kN
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    axial_load: 8000, layers: 0.5 mm @ 70 GPa; 10 mm @ 70 GPa}
  checks: {bolt.pull-through: unchecked, joint.unchecked: fail}
- id: thick-parts-with-a-modulus
  source: Any metal 19 mm thick does, and the bolt alone sets the torque
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    axial_load: 8000, layers: 19 mm @ 97 GPa; 5 mm @ 70 GPa; 19 mm @ 97 GPa, preload_control: controlled}
  checks: {bolt.pull-through: absent, bolt.plate-bending: absent, bolt.layer-pressure: absent, bolt.tightening-window: pass}
  outcome: clean
- id: plastic-with-a-modulus
  source: A nameless plastic is not tightened as if it were steel
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    shear_load: 100, layers: 10 mm @ 3 GPa; 10 mm}
  values: {torque_target: null}
- id: one-seat-with-a-modulus
  source: It does not borrow the 490 MPa of the other
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    shear_load: 100, layers: 10 mm @ 70 GPa; 10 mm S235}
  values: {torque_target: null, allowable_surface_pressure: null}
- id: one-seat-named
  source: The aluminium sets the limit beside steel that is only assumed
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    shear_load: 100, layers: 10 mm; 10 mm 6061}
  values: {allowable_surface_pressure: 260, softer_seat: '6061'}
- id: no-seat-named
  source: Steel that is only assumed sets none
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    shear_load: 100, layers: 10 mm; 10 mm}
  checks: {bolt.surface-pressure: absent, bolt.countersink: absent}
- id: only-the-shim-named
  source: Nor does it beside a named shim, which is checked
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    shear_load: 100, layers: 10 mm; 1 mm brass; 10 mm}
  checks: {bolt.surface-pressure: absent, bolt.layer-pressure: pass}
- id: thick-member-material
  source: With no thickness the thin figure holds
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    axial_load: 100, member_material: S355}
  values: {head_part_yield: 355, member_tensile: 470}
- id: gasket-by-its-material
  source: The soft layer is the gasket that the bill names
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    axial_load: 100, gasket: graphite, layers: 20 mm S235; 2 mm graphite; 20 mm S235}
  checks: {bolt.layer-pressure: absent, bolt.strength: pass}
- id: paint-under-the-head
  source: 'Paint is no plate: 5² × 235 = 5875 N'
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    axial_load: 1000, layers: 0.1 mm paint @ 3 GPa; 5 mm S235; 6 mm S235}
  values: {plate_capacity: 5875, allowable_surface_pressure: 490}
- id: slot-does-not-slip-into-bearing
  source: A slot gives the shank nothing to bear on
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    method: as_built, shear_load: 14 kN, hole_type: slot, washers: 2, layers: 10 mm S355; 10 mm S355}
  checks: {bolt.slip: fail, bolt.slips-to-bearing: absent}
- id: eccentricity-replaces-prying
  source: VDI's own model takes the place of the lever
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    method: vdi2230, axial_load: 4000, layers: 20 mm S355; 20 mm S355, web_distance: 20, load_eccentricity: 1}
  values: {prying_factor: null}
  checks: {bolt.prying: absent, bolt.plate-bending: pass}
- id: no-eccentricity
  source: 'One of zero does not: 1 + 20 / (0.7 × 15) = 2.905'
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    method: vdi2230, axial_load: 4000, layers: 20 mm S355; 20 mm S355, web_distance: 20, load_eccentricity: 0}
  values: {prying_factor: 2.905, pried_gain: null, pried_gain_min: null, prying_amplitude_limit: null, cover_stress: null}
- id: web-in-the-hole
  source: The hole is 11 mm
  joint: {thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 60, load_type: static,
    axial_load: 100, layers: 20 mm S355; 20 mm S355, web_distance: 5.4}
  values: {flange_capacity: null}
  outcome: warned
- id: pipe-flange-is-no-cover
  source: A standard flange has a bore
  joint: {flange_standard: EN 1092-1 PN16 DN100, grade: '8.8', load_type: static, layers: 20 mm S235; 20 mm S235}
  checks: {bolt.flat-cover: absent}
- id: inner-part-at-a-typed-preload
  source: 17 kN on π / 4 (32.6² − 13.5²) is 24.58 MPa of 26, which leaves too little reserve
  joint: {thread: M12, grade: '8.8', count: 1, load_type: static, axial_load: 0, preload: 17 kN, layers: 8 mm S355; 10 mm PA6; 8 mm S355}
  values: {utilisation: 0.9455}
  checks: {joint.reserve: fail}
- id: fitted-screws-bear-on-a-tapped-part-of-unknown-strength
  source: "the bill names the part, so a pass must cover it"
  joint: {method: as_built, thread: M12, grade: '8.8', length: 35, thread_length: 21, washers: 1, tapped: true, mode: fitted,
    count: 4, rows: 2, spacing: 80, load_type: static, shear_load: 50000, layers: 12 mm S355; 30 mm pine}
  checks: {bolt.bearing: unchecked, joint.unchecked: fail}
  outcome: stopped
- id: a-low-lock-nut-is-typed
  source: "9 mm of parts, two washers of 1.6 and a nut 6 high take 18.2 of the 20 mm; the tall nut of 8 would take 20.2"
  joint: {thread: M6x20, grade: '8.8', count: 1, layers: 6 mm S235; 3 mm S235, washers: 2, locking: nyloc, lock_nut_height: 6}
  values: {nut_height: 6}
  checks: {bolt.length: pass, bolt.protrusion: fail}
