# The outer parts under a pull: bending, pull-through, prying and creep (docs/clamped-parts.md).
# The answers are from tests/worked/subjects/plates.py. Add an `id` and a `joint`, and run `python -m tests.worked`.
- id: shape-unknown/head
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 20000, layers: 5 mm S355; 7 mm S235}
  utilisations: {bolt.pull-through: 0.1275, bolt.plate-bending: 0.26899, bolt.prying: 2.3106,
    bolt.thin-plate: 0.43852}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: shape-unknown/nut
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 20000, layers: 7 mm S235; 5 mm S355}
  utilisations: {bolt.pull-through: 0.1275, bolt.plate-bending: 0.26899, bolt.prying: 2.3106,
    bolt.thin-plate: 0.43852}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: shape-unknown/thick-but-weak
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 20000, layers: 6 mm S355; 7 mm 5083}
  utilisations: {bolt.pull-through: 0.16462, bolt.plate-bending: 0.42366, bolt.prying: 3.6391,
    bolt.thin-plate: 0.69066}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: shape-unknown/thin-tapped-part
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 8000, layers: 12 mm S235; 6 mm S235, tapped: true, engagement: 6}
  utilisations: {bolt.pull-through: 0.027742, bolt.plate-bending: 0.028219, bolt.prying: 0.24239,
    bolt.thin-plate: 0.046003}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: shape-unknown/typed-yield
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 20000, layers: 5 mm steel; 9 mm steel, member_yield: 140}
  utilisations: {bolt.pull-through: 0.2794, bolt.plate-bending: 0.68209, bolt.prying: 5.859, bolt.thin-plate: 1.112}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: fail}
- id: shape-unknown/typed-tensile
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 20000, layers: 5 mm steel; 9 mm steel, member_tensile: 200}
  utilisations: {bolt.pull-through: 0.29961, bolt.plate-bending: 0.47746, bolt.prying: 4.1013,
    bolt.thin-plate: 0.77838}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: shape-unknown/typed-both
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 20000, layers: 5 mm steel; 9 mm steel, member_yield: 400,
    member_tensile: 520}
  utilisations: {bolt.pull-through: 0.11524, bolt.plate-bending: 0.23873, bolt.prying: 2.0506,
    bolt.thin-plate: 0.38919}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: shape-unknown/steel-beside-typed-plastic
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 800, layers: 1 mm S235; 20 mm POM, member_yield: 20}
  utilisations: {bolt.creep: 0.63739, bolt.pull-through: 0.03329, bolt.plate-bending: 0.40635, bolt.prying: 3.4904,
    bolt.thin-plate: 0.66245}
  checks: {bolt.creep: pass, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: countersunk
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 20000, head: countersunk, layers: 10 mm S235; 9 mm S235}
  utilisations: {bolt.pull-through: 0.12529, bolt.plate-bending: 0.12542, bolt.prying: 1.0773,
    bolt.thin-plate: 0.20446}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: countersunk/too-deep
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 2000, head: countersunk, layers: 4 mm S235; 20 mm S235, tapped: true,
    engagement: 15}
  utilisations: {bolt.pull-through: 0.040092, bolt.plate-bending: 0.063493, bolt.prying: 0.54538,
    bolt.thin-plate: 0.10351}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: no-pull
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, shear_load: 2000, layers: 5 mm S235; 5 mm S235, web_distance: 30}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: rigid
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 20000, layers: 8 mm S235; 8 mm S235, web_distance: 30,
    flange_form: rigid}
  utilisations: {bolt.pull-through: 0.10403, bolt.plate-bending: 0.15873}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: absent,
    bolt.thin-plate: absent}
- id: angle/folds
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 8000, layers: 8 mm S235; 20 mm S235, web_distance: 30}
  values: {flange_capacity: 3133.3, prying_factor: 4.72, opening_ratio: 0.44558}
  utilisations: {bolt.pull-through: 0.041613, bolt.plate-bending: 0.95745, bolt.prying-opening: 0.44558}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: angle/spacing-sets-the-width
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 8000, layers: 20 mm S235; 10 mm 6082, washers: 2, web_distance: 30,
    edge_distance: 40}
  values: {flange_capacity: 13079, prying_factor: 5.2921, opening_ratio: 0.42606}
  utilisations: {bolt.pull-through: 0.041326, bolt.plate-bending: 0.22938, bolt.prying-opening: 0.42606}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: angle/levers
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 40000, layers: 30 mm S355; 30 mm S355, web_distance: 35,
    edge_distance: 22}
  values: {flange_capacity: 20815, prying_factor: 3.2727, opening_ratio: 1.3174}
  utilisations: {bolt.pull-through: 0.042498, bolt.plate-bending: 0.72062, bolt.prying-opening: 1.3174}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: fail, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: angle/long-toe
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 40000, layers: 30 mm S355; 30 mm S355, web_distance: 20,
    edge_distance: 40}
  values: {flange_capacity: 29961, prying_factor: 1.7143, opening_ratio: 0.69007}
  utilisations: {bolt.pull-through: 0.042498, bolt.plate-bending: 0.50064, bolt.prying-opening: 0.69007}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: angle/one-bolt
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: static, axial_load: 2000, layers: 8 mm S235; 20 mm S235,
    web_distance: 30, edge_distance: 21}
  values: {flange_capacity: 3968.9, prying_factor: 4.72, opening_ratio: 0.44558}
  utilisations: {bolt.pull-through: 0.041613, bolt.plate-bending: 0.75588, bolt.prying-opening: 0.44558}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: tee/folds
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 30000, layers: 8 mm S235; 20 mm S235, web_distance: 30,
    edge_distance: 25, flange_form: tee}
  values: {flange_capacity: 12046, prying_factor: 2.86, opening_ratio: 1.0621}
  utilisations: {bolt.pull-through: 0.15605, bolt.plate-bending: 0.93393, bolt.prying-opening: 1.0621}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: fail, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: tee/round-yield-line
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 30000, layers: 5 mm S235; 20 mm S235, web_distance: 14,
    edge_distance: 45, flange_form: tee, flange_width: 200}
  values: {flange_capacity: 21688, prying_factor: 2.3888, opening_ratio: 0.88711}
  utilisations: {bolt.pull-through: 0.24968, bolt.plate-bending: 0.51872, bolt.prying-opening: 0.88711}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: tee/open-yield-line
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 30000, layers: 5 mm S235; 20 mm S235, web_distance: 30,
    edge_distance: 20, flange_form: tee, flange_width: 200}
  values: {flange_capacity: 15041, prying_factor: 3.976, opening_ratio: 1.4765}
  utilisations: {bolt.pull-through: 0.24968, bolt.plate-bending: 0.74795, bolt.prying-opening: 1.4765}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: fail, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: tee/levers
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 90000, layers: 15 mm S355; 20 mm S355, web_distance: 30,
    edge_distance: 25, flange_form: tee}
  values: {flange_capacity: 42667, prying_factor: 1.992, opening_ratio: 1.8042}
  utilisations: {bolt.pull-through: 0.19124, bolt.plate-bending: 0.791, bolt.prying-opening: 1.8042}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: fail, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: tee/bolt-alone
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 90000, head: button, layers: 35 mm S355; 35 mm S355, web_distance: 20,
    edge_distance: 25, flange_form: tee}
  values: {flange_capacity: 43144, prying_factor: 1.3239, opening_ratio: 1.4989}
  utilisations: {bolt.pull-through: 0.078964, bolt.plate-bending: 0.78226, bolt.prying-opening: 1.4989}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: fail, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: iron/foot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 12000, layers: 16 mm HT200; 30 mm S235, web_distance: 30,
    edge_distance: 25, flange_form: tee}
  values: {flange_capacity: 7111.1, prying_factor: 2.1909, opening_ratio: 0.3129}
  utilisations: {bolt.pull-through: 0.056178, bolt.plate-bending: 0.63281, bolt.prying-opening: 0.3129}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: iron/angle-under-the-nut
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 12000, layers: 30 mm S235; 16 mm HT250, web_distance: 30,
    edge_distance: 25}
  values: {flange_capacity: 6488.9, prying_factor: 3.3074, opening_ratio: 0.47235}
  utilisations: {bolt.pull-through: 0.044942, bolt.plate-bending: 0.69349, bolt.prying-opening: 0.47235}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: iron/both
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 12000, layers: 20 mm HT200; 16 mm HT200, web_distance: 30,
    edge_distance: 25}
  values: {flange_capacity: 5191.1, prying_factor: 3.3819, opening_ratio: 0.4084}
  utilisations: {bolt.pull-through: 0.056178, bolt.plate-bending: 0.86687, bolt.prying-opening: 0.4084}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: iron/both-head-weaker
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 12000, layers: 16 mm HT200; 20 mm HT200, web_distance: 30,
    edge_distance: 25}
  values: {flange_capacity: 5191.1, prying_factor: 3.3819, opening_ratio: 0.4084}
  utilisations: {bolt.pull-through: 0.056178, bolt.plate-bending: 0.86687, bolt.prying-opening: 0.4084}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: iron/steel-is-thinner
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 12000, layers: 18 mm HT200; 10 mm S235, web_distance: 30,
    edge_distance: 25, flange_form: tee}
  values: {flange_capacity: 9000, prying_factor: 2.488, opening_ratio: 0.35533}
  utilisations: {bolt.pull-through: 0.049936, bolt.plate-bending: 0.5, bolt.prying-opening: 0.35533}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: iron/steel-folds
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 12000, layers: 40 mm HT200; 6 mm S235, web_distance: 30,
    edge_distance: 25, flange_form: tee}
  values: {flange_capacity: 6775.8, prying_factor: 3.48, opening_ratio: 0.497}
  utilisations: {bolt.pull-through: 0.083226, bolt.plate-bending: 0.66412, bolt.prying-opening: 0.497}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: iron/levers
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: static,
    preload_control: controlled, axial_load: 12000, layers: 60 mm HT300; 40 mm S355, web_distance: 30,
    edge_distance: 25, flange_form: tee}
  values: {flange_capacity: 24514, prying_factor: 1.6377, opening_ratio: 0.19777}
  utilisations: {bolt.pull-through: 0.0099871, bolt.plate-bending: 0.18357, bolt.prying-opening: 0.19777}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: fatigue/from-zero
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, axial_load: 16000, layers: 16 mm S355; 20 mm S355, web_distance: 25,
    edge_distance: 25}
  values: {flange_capacity: 26965, prying_factor: 2.55, opening_ratio: 0.41059, prying_range: 22.186}
  utilisations: {bolt.pull-through: 0.031874, bolt.plate-bending: 0.22251, bolt.prying-opening: 0.41059,
    bolt.prying-fatigue: 0.27236}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/light
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, axial_load: 3000, axial_load_min: 1000, layers: 25 mm S355; 25 mm S355,
    web_distance: 25, edge_distance: 25}
  values: {flange_capacity: 26965, prying_factor: 2.4286, opening_ratio: 0.07332, prying_range: 2.1615}
  utilisations: {bolt.pull-through: 0.0038249, bolt.plate-bending: 0.04172, bolt.prying-opening: 0.07332,
    bolt.prying-fatigue: 0.026535}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/open-throughout
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, axial_load: 48000, axial_load_min: 44000, layers: 16 mm S355; 20 mm S355,
    web_distance: 30, edge_distance: 25}
  values: {flange_capacity: 24514, prying_factor: 2.86, opening_ratio: 1.3815, prying_range: 74.058}
  utilisations: {bolt.pull-through: 0.095621, bolt.plate-bending: 0.73428, bolt.prying-opening: 1.3815,
    bolt.prying-fatigue: 0.90915}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: fail, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/reversing
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, axial_load: 16000, axial_load_min: -16000, layers: 16 mm S355; 20 mm S355,
    web_distance: 25, flange_form: tee}
  values: {flange_capacity: 41597, prying_factor: 1.9921, opening_ratio: 0.32075, prying_range: 14.184}
  utilisations: {bolt.pull-through: 0.031874, bolt.plate-bending: 0.14424, bolt.prying-opening: 0.32075,
    bolt.prying-fatigue: 0.17413}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/loose
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, mode: loose, axial_load: 8000, axial_load_min: 3000, layers: 16 mm S355; 20 mm S355,
    web_distance: 25}
  values: {flange_capacity: 22576, prying_factor: 2.9841, opening_ratio: null, prying_range: 44.266}
  utilisations: {bolt.pull-through: 0.015937, bolt.plate-bending: 0.13289, bolt.prying-fatigue: 0.54342}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/sheet
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, axial_load: 400, layers: 4.7 mm S355; 20 mm S355, web_distance: 25}
  values: {flange_capacity: 2005, prying_factor: 6.2766, opening_ratio: 0.025266, prying_range: 1.1173}
  utilisations: {bolt.pull-through: 0.0027127, bolt.plate-bending: 0.074811, bolt.prying-opening: 0.025266,
    bolt.prying-fatigue: 0.013716}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/thinnest-plate
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, axial_load: 400, layers: 20 mm S355; 4.9 mm S355, web_distance: 25}
  values: {flange_capacity: 2179.3, prying_factor: 6.0612, opening_ratio: 0.024399, prying_range: 1.0789}
  utilisations: {bolt.pull-through: 0.0026019, bolt.plate-bending: 0.068829, bolt.prying-opening: 0.024399,
    bolt.prying-fatigue: 0.013245}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/sheet-fails
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, axial_load: 8000, layers: 4 mm S355; 20 mm S355, web_distance: 25}
  values: {flange_capacity: 1452.3, prying_factor: 7.2, opening_ratio: 0.57966, prying_range: 176.87}
  utilisations: {bolt.pull-through: 0.063748, bolt.plate-bending: 2.0657, bolt.prying-opening: 0.57966,
    bolt.prying-fatigue: 2.1713}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: fail, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: fail}
- id: fatigue/plastic
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, axial_load: 100, layers: 20 mm POM; 20 mm S355, web_distance: 25}
  values: {flange_capacity: 3170.5, prying_factor: 6.2293, opening_ratio: 0.11539, prying_range: 0.32116}
  utilisations: {bolt.creep: 0.074095, bolt.creep-loss: 0.037048, bolt.pull-through: 0.0012081,
    bolt.plate-bending: 0.011828, bolt.prying-opening: 0.11539, bolt.prying-fatigue: 0.0039427}
  checks: {bolt.creep: pass, bolt.creep-loss: pass, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/vdi2230
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, method: vdi2230, axial_load: 16000, layers: 16 mm S355; 20 mm S355, web_distance: 25,
    edge_distance: 25}
  values: {flange_capacity: 26965, prying_factor: 2.55, opening_ratio: 0.55861, prying_range: 30.184}
  utilisations: {bolt.pull-through: 0.031874, bolt.plate-bending: 0.22251, bolt.prying-opening: 0.55861,
    bolt.prying-fatigue: 0.37055}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/shigley-cold
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, row_spacing: 90, load_type: variable,
    preload_control: controlled, method: shigley, axial_load: 16000, layers: 25 mm 7075; 25 mm 7075,
    temperature_min: -40, washers: 2, web_distance: 25}
  values: {flange_capacity: 22576, prying_factor: 2.9841, opening_ratio: 0.71923, prying_range: 41.587}
  utilisations: {bolt.pull-through: 0.01809, bolt.plate-bending: 0.26577, bolt.prying-opening: 0.71923,
    bolt.prying-fatigue: 0.51053}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: ring/sealed
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 12, bolt_circle: 260, seal_diameter: 190, load_type: static,
    preload_control: controlled, pressure: 2.5, gasket: o_ring, layers: 16 mm S235; 18 mm S235, web_distance: 32,
    edge_distance: 18}
  values: {flange_capacity: 19415, prying_factor: 3.5397, opening_ratio: 1.0208}
  utilisations: {bolt.cover-collapse: 0.45005, bolt.flat-cover: 0.67507, bolt.pull-through: 0.061451,
    bolt.plate-bending: 0.45636, bolt.prying-opening: 1.0208, bolt.prying-leak: 1.0208}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.cover-collapse: pass, bolt.flat-cover: pass,
    bolt.pull-through: pass, bolt.prying: absent, bolt.thin-plate: absent, bolt.plate-bending: pass,
    bolt.prying-opening: fail, bolt.prying-leak: fail, bolt.prying-fatigue: absent}
- id: ring/gasket
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 12, bolt_circle: 260, seal_diameter: 190, load_type: static,
    preload_control: controlled, pressure: 1, gasket: fibre, gasket_inner_diameter: 180, gasket_outer_diameter: 200,
    layers: 16 mm S235; 12 mm S235, web_distance: 32}
  utilisations: {bolt.cover-collapse: 0.32004, bolt.flat-cover: 0.48005, bolt.pull-through: 0.032774,
    bolt.prying: 0.069821}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.cover-collapse: pass, bolt.flat-cover: pass,
    bolt.pull-through: pass, bolt.prying-opening: absent, bolt.prying-leak: absent, bolt.prying-fatigue: absent,
    bolt.plate-bending: absent, bolt.thin-plate: absent, bolt.prying: pass}
- id: cover/vacuum
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 12, bolt_circle: 260, seal_diameter: 190, load_type: static,
    preload_control: controlled, pressure: -0.1, gasket: o_ring, layers: 3 mm 5083; 18 mm S235}
  utilisations: {bolt.cover-collapse: 1.0464, bolt.flat-cover: 1.5696}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.cover-collapse: fail, bolt.flat-cover: fail,
    bolt.plate-bending: absent, bolt.pull-through: absent, bolt.prying: absent, bolt.thin-plate: absent,
    bolt.prying-opening: absent, bolt.prying-leak: absent, bolt.prying-fatigue: absent}
- id: cover/deep-vacuum-in-the-cycle
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 12, bolt_circle: 260, seal_diameter: 190, load_type: variable,
    preload_control: controlled, pressure: 0.05, pressure_min: -0.1, gasket: o_ring, layers: 3 mm 5083; 18 mm S235}
  utilisations: {bolt.cover-collapse: 1.0464, bolt.flat-cover: 1.5696, bolt.pull-through: 0.0090758,
    bolt.plate-bending: 0.054499, bolt.prying: 0.34374, bolt.thin-plate: 0.067871}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.cover-collapse: fail, bolt.flat-cover: fail,
    bolt.pull-through: pass, bolt.prying-opening: absent, bolt.prying-leak: absent, bolt.prying-fatigue: absent,
    bolt.plate-bending: pass, bolt.prying: pass, bolt.thin-plate: pass}
- id: creep/plastic-static
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 50, preload_control: controlled, load_type: static,
    shear_load: 200, axial_load: 300, layers: 8 mm POM; 5 mm S235}
  utilisations: {bolt.creep: 4.5681, bolt.pull-through: 0.0169, bolt.plate-bending: 0.018049, bolt.prying: 0.11175,
    bolt.thin-plate: 0.022164}
  checks: {bolt.creep: fail, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: creep/plastic-varying
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 50, preload_control: controlled, load_type: variable,
    shear_load: 200, interfaces: 2, hole_type: long_slot, layers: 3 mm S235; 8 mm POM; 3 mm S235}
  utilisations: {bolt.creep: 0.60889, bolt.creep-loss: 0.30445}
  checks: {bolt.creep: pass, bolt.creep-loss: pass, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: creep/sealed
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 12, bolt_circle: 260, seal_diameter: 190, load_type: static,
    preload_control: controlled, pressure: 0.2, gasket: o_ring, layers: 20 mm POM; 18 mm S235}
  utilisations: {bolt.creep: 1.479, bolt.creep-loss: 0.73948, bolt.cover-collapse: 0.17468, bolt.flat-cover: 0.26202,
    bolt.pull-through: 0.022836, bolt.plate-bending: 0.018196, bolt.prying: 0.11477}
  checks: {bolt.creep: fail, bolt.creep-loss: pass, bolt.cover-collapse: pass, bolt.flat-cover: pass,
    bolt.pull-through: pass, bolt.prying-opening: absent, bolt.prying-leak: absent, bolt.prying-fatigue: absent,
    bolt.plate-bending: pass, bolt.prying: pass, bolt.thin-plate: absent}
- id: creep/fitted
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 50, preload_control: controlled, load_type: static,
    mode: fitted, shear_load: 200, layers: 8 mm POM; 5 mm S235}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: creep/only-pressed
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 50, preload_control: controlled, load_type: static,
    axial_load: -200, layers: 8 mm POM; 5 mm S235}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: creep/oversize
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 50, preload_control: controlled, load_type: static,
    shear_load: 100, hole_type: oversize, layers: 8 mm POM; 5 mm S235}
  utilisations: {bolt.creep: 2.259}
  checks: {bolt.creep: fail, bolt.creep-loss: absent, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: creep/short_slot
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 50, preload_control: controlled, load_type: static,
    shear_load: 100, hole_type: short_slot, layers: 8 mm POM; 5 mm S235}
  utilisations: {bolt.creep: 2.5265}
  checks: {bolt.creep: fail, bolt.creep-loss: absent, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: creep/short_slot_across
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 50, preload_control: controlled, load_type: static,
    shear_load: 100, hole_type: short_slot_across, layers: 8 mm POM; 5 mm S235}
  utilisations: {bolt.creep: 2.259}
  checks: {bolt.creep: fail, bolt.creep-loss: absent, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: creep/long_slot_across
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 50, preload_control: controlled, load_type: static,
    shear_load: 100, hole_type: long_slot_across, layers: 8 mm POM; 5 mm S235}
  utilisations: {bolt.creep: 2.7431}
  checks: {bolt.creep: fail, bolt.creep-loss: absent, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: fatigue/sheet/slight
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: variable, axial_load: 300, layers: 4.7 mm S355; 20 mm S355,
    web_distance: 25}
  values: {flange_capacity: 2005, prying_factor: 6.2766, opening_ratio: 0.075798, prying_range: 3.3518}
  utilisations: {bolt.pull-through: 0.008138, bolt.plate-bending: 0.22443, bolt.prying-opening: 0.075798,
    bolt.prying-fatigue: 0.041148}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/sheet/near-the-limit
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: variable, axial_load: 1050, layers: 4.7 mm S355; 20 mm S355,
    web_distance: 25}
  values: {flange_capacity: 2005, prying_factor: 6.2766, opening_ratio: 0.26529, prying_range: 31.53}
  utilisations: {bolt.pull-through: 0.028483, bolt.plate-bending: 0.78552, bolt.prying-opening: 0.26529}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: unchecked}
- id: fatigue/sheet/just-a-plate
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: variable, axial_load: 800, layers: 20 mm S355; 4.9 mm S355,
    web_distance: 25}
  values: {flange_capacity: 2179.3, prying_factor: 6.0612, opening_ratio: 0.19519, prying_range: 16.372}
  utilisations: {bolt.pull-through: 0.020816, bolt.plate-bending: 0.55063, bolt.prying-opening: 0.19519,
    bolt.prying-fatigue: 0.20099}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: pass}
- id: fatigue/sheet/plastic
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: variable, axial_load: 200, layers: 12 mm POM; 20 mm S355,
    web_distance: 25}
  values: {flange_capacity: 1141.4, prying_factor: 9.7155, opening_ratio: 1.5481, prying_range: 97.77}
  utilisations: {bolt.creep: 0.63739, bolt.creep-loss: 0.3187, bolt.pull-through: 0.016108,
    bolt.plate-bending: 0.26284, bolt.prying-opening: 1.5481, bolt.prying-fatigue: 1.2002}
  checks: {bolt.creep: pass, bolt.creep-loss: pass, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: fail, bolt.prying-leak: absent,
    bolt.prying-fatigue: fail}
- id: creep/paint
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, load_type: variable, preload_control: controlled,
    shear_load: 4000, layers: 10 mm S235; 0.1 mm paint @ 3 GPa; 10 mm S235}
  utilisations: {bolt.creep: 0.62066, bolt.creep-loss: 0.55793}
  checks: {bolt.creep: pass, bolt.creep-loss: pass, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: creep/thick-paint
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, load_type: variable, preload_control: controlled,
    shear_load: 4000, layers: 10 mm S235; 0.5 mm paint @ 3 GPa; 10 mm S235}
  utilisations: {bolt.creep: 1.8565, bolt.creep-loss: 0.92825}
  checks: {bolt.creep: fail, bolt.creep-loss: pass, bolt.plate-bending: absent, bolt.pull-through: absent,
    bolt.prying: absent, bolt.thin-plate: absent, bolt.prying-opening: absent, bolt.prying-leak: absent,
    bolt.prying-fatigue: absent}
- id: creep/rubber-and-plastic
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 70, load_type: static, preload_control: controlled,
    axial_load: 400, layers: 10 mm POM; 3 mm rubber @ 0.01 GPa; 10 mm S235, stiffness_ratio: 0.9}
  utilisations: {bolt.creep: 0.30555, bolt.pull-through: 0.009665, bolt.plate-bending: 0.015402, bolt.prying: 0.1323,
    bolt.thin-plate: 0.025109}
  checks: {bolt.creep: pass, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: fatigue/sheet/a-tenth-of-the-limit
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: variable, axial_load: 535, layers: 4.7 mm S355; 20 mm S355,
    web_distance: 25}
  values: {flange_capacity: 2005, prying_factor: 6.2766, opening_ratio: 0.13517, prying_range: 8.1857}
  utilisations: {bolt.pull-through: 0.014513, bolt.plate-bending: 0.40024, bolt.prying-opening: 0.13517}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying: absent,
    bolt.thin-plate: absent, bolt.plate-bending: pass, bolt.prying-opening: pass, bolt.prying-leak: absent,
    bolt.prying-fatigue: unchecked}
- id: blank-lever/shock-bracket
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 120, row_spacing: 80,
    edge_distance: 25, load_type: shock, shear_y: -4905, load_z: 300, layers: 10 mm Q235; 10 mm Q235}
  utilisations: {bolt.pull-through: 0.14895, bolt.plate-bending: 0.18686, bolt.prying: 2.7471,
    bolt.thin-plate: 1.6483}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: fail}
- id: blank-lever/shock-bracket/thicker
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 120, row_spacing: 80,
    edge_distance: 25, load_type: shock, shear_y: -4905, load_z: 300, layers: 16 mm Q235; 16 mm Q235}
  utilisations: {bolt.pull-through: 0.093092, bolt.plate-bending: 0.072992, bolt.prying: 1.1023}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: absent}
- id: blank-lever/shock-bracket/thick-enough
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M12, grade: '8.8', count: 4, rows: 2, spacing: 120, row_spacing: 80,
    edge_distance: 25, load_type: shock, shear_y: -4905, load_z: 300, layers: 20 mm S235; 20 mm S235}
  utilisations: {bolt.pull-through: 0.076542, bolt.plate-bending: 0.048791, bolt.prying: 0.71964}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: absent}
- id: blank-lever/steady-bracket
  source: worked independently
  tolerance: 0.0003
  joint: {method: as_built, thread: M10, grade: '8.8', count: 4, rows: 2, spacing: 100, row_spacing: 70,
    edge_distance: 25, load_type: static, shear_y: -2943, load_z: 400, layers: 6 mm Q235; 20 mm Q235}
  utilisations: {bolt.pull-through: 0.25806, bolt.plate-bending: 0.47456, bolt.prying: 2.7384,
    bolt.thin-plate: 0.54711}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: blank-lever/tee
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 2, pattern: row, spacing: 60, load_type: variable,
    preload_control: controlled, axial_load: 6000, layers: 8 mm S235; 20 mm S235, flange_form: tee}
  utilisations: {bolt.pull-through: 0.06242, bolt.plate-bending: 0.095239, bolt.prying: 0.39168,
    bolt.thin-plate: 0.20758}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: blank-lever/angle
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: variable, preload_control: controlled, axial_load: 7000,
    layers: 14 mm S355; 20 mm S355, flange_form: angle, edge_distance: 15}
  utilisations: {bolt.pull-through: 0.063748, bolt.plate-bending: 0.048035, bolt.prying: 1.4411,
    bolt.thin-plate: 0.86464}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: blank-lever/steady-tee
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: static, preload_control: controlled, axial_load: 7000,
    layers: 8 mm S235; 20 mm S235, flange_form: tee, flange_width: 50}
  utilisations: {bolt.pull-through: 0.14565, bolt.plate-bending: 0.22222, bolt.prying: 0.87166,
    bolt.thin-plate: 0.38741}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: blank-lever/close-bolts
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 2, pattern: row, spacing: 32, edge_distance: 30, load_type: static,
    preload_control: controlled, axial_load: 6000, layers: 8 mm S235; 20 mm S235}
  utilisations: {bolt.pull-through: 0.06242, bolt.plate-bending: 0.095239, bolt.prying: 1.7467,
    bolt.thin-plate: 0.28439}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: blank-lever/narrow-strap
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, edge_distance: 12, load_type: static, preload_control: controlled,
    axial_load: 1000, layers: 8 mm S235; 20 mm S235}
  utilisations: {bolt.pull-through: 0.020807, bolt.plate-bending: 0.031746, bolt.prying: 0.89761,
    bolt.thin-plate: 0.13298}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: blank-lever/circle
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M10, grade: '8.8', count: 6, bolt_circle: 140, load_type: static, preload_control: controlled,
    axial_load: 20000, layers: 6 mm S235; 20 mm S235}
  utilisations: {bolt.pull-through: 0.10514, bolt.plate-bending: 0.18813, bolt.prying: 0.90155,
    bolt.thin-plate: 0.18326}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: blank-lever/guard-on-wide-centres
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 4, rows: 2, spacing: 400, row_spacing: 300, load_type: vibration,
    preload_control: controlled, axial_load: 800, layers: 1.5 mm S235; 5 mm S235}
  utilisations: {bolt.pull-through: 0.041395, bolt.plate-bending: 0.1806, bolt.prying: 0.37825,
    bolt.thin-plate: 0.098624}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: blank-lever/stiff-block
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: variable, preload_control: controlled, axial_load: 18000,
    layers: 24 mm S355; 24 mm S355}
  utilisations: {bolt.pull-through: 0.095621, bolt.plate-bending: 0.043249, bolt.prying: 0.65217}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: absent}
- id: blank-lever/nearly-stiff
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: variable, preload_control: controlled, axial_load: 12000,
    layers: 23.9 mm S355; 24 mm S355}
  utilisations: {bolt.pull-through: 0.064014, bolt.plate-bending: 0.029074, bolt.prying: 0.79012}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: absent}
- id: blank-lever/as-thick-as-the-lever
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: variable, preload_control: controlled, axial_load: 12000,
    layers: 15 mm S355; 24 mm S355}
  utilisations: {bolt.pull-through: 0.102, bolt.plate-bending: 0.071732, bolt.prying: 1.6953}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: absent}
- id: blank-lever/plastic
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M6, grade: '8.8', count: 1, load_type: variable, preload_control: controlled, axial_load: 200,
    layers: 6 mm POM; 8 mm S235, washers: 2}
  utilisations: {bolt.creep: 0.68131, bolt.creep-loss: 0.34066, bolt.pull-through: 0.060089,
    bolt.plate-bending: 0.085567, bolt.prying: 1.2733, bolt.thin-plate: 0.21944}
  checks: {bolt.creep: pass, bolt.creep-loss: pass, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
- id: blank-lever/wide-tee
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M8, grade: '8.8', count: 1, load_type: static, preload_control: controlled, axial_load: 2000,
    layers: 3 mm S235; 20 mm S235, flange_form: tee, flange_width: 100}
  utilisations: {bolt.pull-through: 0.1588, bolt.plate-bending: 0.4515, bolt.prying: 0.94563,
    bolt.thin-plate: 0.23764}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: pass,
    bolt.thin-plate: pass}
- id: blank-lever/steady-angle
  source: worked independently
  tolerance: 0.0003
  joint: {thread: M12, grade: '8.8', count: 1, load_type: static, preload_control: controlled, axial_load: 7000,
    layers: 8 mm S235; 20 mm S235, flange_form: angle, flange_width: 50}
  utilisations: {bolt.pull-through: 0.14565, bolt.plate-bending: 0.22222, bolt.prying: 2.0657,
    bolt.thin-plate: 0.9181}
  checks: {bolt.creep: absent, bolt.creep-loss: absent, bolt.pull-through: pass, bolt.prying-opening: absent,
    bolt.prying-leak: absent, bolt.prying-fatigue: absent, bolt.plate-bending: pass, bolt.prying: fail,
    bolt.thin-plate: pass}
