# Method vdi2230: a full row, and a short one that rests on the recorded defaults.
project: {name: Flange coupling, revision: A}
defaults: {method: vdi2230, grade: "10.9", wall_distance: 30}
joints:
  - id: coupling
    description: Rigid coupling gripping by friction (after VDI 2230 example B2)
    thread: ISO 4014 M16x80
    count: 12
    bolt_circle: 258
    torque: 13 kN·m
    layers: 30 mm GJL-250; 30 mm GJL-250
    bearing_diameter: 22.5
    hole_diameter: 17
    outer_diameter: 99
    roughness: 8 µm
    interface_friction: 0.15
    tightening_factor: 1.6
    load_type: static
  - id: cap
    description: Bearing cap
    thread: M12x50
    count: 2
    spacing: 110
    member_material: 34CrNiMo6
    axial_load: 0~18 kN
    load_type: variable
    locking: Loctite 243
