project:
  name: Screw jack, 35 kN
  revision: B
defaults:
  load_type: static
joints:
  - id: spindle
    kind: power_screw
    description: Lifting screw in its bronze nut
    thread: Tr40x7
    purpose: power
    axial_load: 35 kN
    nut_height: 70
    free_length: 300
    ends: fixed_free
    screw_material: "45"
    nut_material: ZCuAl10Fe3
    thread_friction: 0.09
  - id: nut-flange
    kind: bolted
    description: Nut flange to the column, against the thread torque
    thread: ISO 4762 M10x30-8.8
    count: 6
    bolt_circle: 100
    wall_distance: none
    torque: 100 N·m
    tapped_material: HT250
    engagement: 18
    preload_control: controlled
  - id: gear-key
    kind: key
    description: Bevel gear on the spindle
    key: 10x8x45
    shaft_diameter: 32
    hub_length: 50
    hub_material: "45"
    torque: 100 N·m
  - id: crank
    kind: spline
    description: Removable crank
    spline: 6x16x20x4
    length: 25
    torque: 35 N·m
  - id: overload
    kind: pin
    description: Shear pin in the crank shaft, in hardened bushes
    pin_type: shear
    pin_diameter: 3
    shaft_diameter: 20
    hub_diameter: 40
    hub_material: "45"
    allowable_bearing_stress: 250 MPa
    torque: 30 N·m
    break_torque_min: 42 N·m
    break_torque_max: 55 N·m
  - id: pinion
    kind: fit
    description: Bevel pinion on the crank shaft
    fit: H7/u6
    shaft_diameter: 25
    shaft_material: "45"
    hub_diameter: 50
    hub_length: 30
    hub_material: 40Cr
    torque: 35 N·m
    assembly_method: shrunk
  - id: base
    kind: bolted
    description: Base to the floor frame, with side load at the saddle
    thread: M12x45
    grade: "8.8"
    count: 4
    rows: 2
    spacing: 110
    wall_distance: 25
    shear_load: 1.2 kN
    load_z: 400
    face_width: 150
    face_height: 150
    opening_diameter: 90
    member_material: HT250
    preload: 18 kN
