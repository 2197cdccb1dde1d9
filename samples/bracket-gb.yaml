# Method gb: a bracket under an eccentric load, with two load cases, and a part to be sized.
project: {name: Wall bracket, revision: A}
defaults: {grade: "8.8", preload_control: controlled, wall_distance: 30}
joints:
  - &arm
    id: arm
    description: Arm on the column, fitted bolts (Shigley example 8-7)
    load_case: working
    thread: M16
    mode: fitted
    points: (-75, 60); (75, 60); (-75, -60); (75, -60)
    layers: 15 mm S355; 10 mm S355
    edge_distance: 50
    shear_y: -16 kN
    load_x: 425
    load_type: static
  - <<: *arm
    load_case: proof
    shear_y: -24 kN
  - id: tie
    description: Tie rod (Zhang 1-3)
    thread: auto
    grade: "4.6"
    count: 1
    mode: loose
    axial_load: 15 kN
    safety_factor: 1.5
    load_type: static
