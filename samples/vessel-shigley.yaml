# Method shigley, in inch units. Try it with --units us.
project: {name: Pressure vessel, revision: A}
defaults: {method: shigley, grade: SAE 5, bolt_modulus: 30 Mpsi, wall_distance: 1 in}
joints:
  - id: cover
    description: Cast-iron cover (Shigley example 8-4)
    thread: 5/8-11 UNC x 2-1/4
    count: 6
    bolt_circle: 7 in
    layers: 0.75 in @ 14 Mpsi; 0.75 in @ 14 Mpsi
    axial_load: 36 kip
    load_type: static
  - id: nozzle
    description: Nozzle flange under a pulsating pressure
    thread: 1/2-13 UNC x 2
    count: 8
    bolt_circle: 5.5 in
    layers: 0.625 in steel; 0.625 in steel
    pressure: 0~600 psi
    seal_diameter: 4 in
    load_type: variable
    locking: Nord-Lock
