# A hub that drives its shaft through a parallel key. The row takes the power and the speed as they were typed, and the kind
# of load sets the allowable pressure.
kind: key
pictures:
  keyed_hub:
    title: {en: Keyed hub, zh: 键连接轮毂}
    help: {en: "A gear, pulley or coupling sits on a shaft with a parallel key.", zh: 齿轮、带轮或联轴器用平键装在轴上。}
    extends: [drive, hub_on_a_shaft]
    cells:
      power: {when: not given(running_torque), formula: power}
      speed: {when: not given(running_torque), formula: speed}
      torque: {when: given(running_torque), formula: running_torque}
    views:
      - title: {en: Along the shaft, zh: 轴向视图}
        shapes:
          - {circle: [0, 0, 1.8 * shaft], style: paper}
          - {circle: [0, 0, shaft]}
          - {box: [-shaft / 7, (0.4 - index) * shaft, shaft / 7, (0.6 - index) * shaft], repeat: keys, style: dark}
          - {turn: [0, 0, 2.1 * shaft], shows: nominal_torque}
          - {dimension: [-shaft / 2, 0, shaft / 2, -0.9 * shaft], shows: shaft}
      - title: {en: Section, zh: 剖视}
        shapes:
          - {box: [-hub / 2, -0.9 * shaft, hub / 2, 0.9 * shaft], style: cut}
          - {box: [-hub / 2 - shaft / 2, -shaft / 2, hub / 2 + shaft / 2, shaft / 2]}
          - {box: [-0.44 * hub, (0.4 - index) * shaft, 0.44 * hub, (0.6 - index) * shaft], repeat: keys, style: dark}
          - {dimension: [-hub / 2, -0.9 * shaft, hub / 2, -0.9 * shaft], shows: hub}
  hub_on_a_shaft:
    questions:
      shaft: {fills: shaft_diameter, symbol: d, example: 40}
      hub: {fills: hub_length, symbol: B, example: 60}
      duty:
        fills: load_type
        title: {en: The load, zh: 载荷性质}
        default: light_shock
        choices: {static: {en: is steady, zh: 静载荷}, light_shock: {en: has light shocks, zh: 轻微冲击}, shock: {en: has shocks, zh: 冲击}}
      hub_material:
        fills: hub_material
        default: HT200
        choices: {HT200: {en: Grey iron HT200, zh: 灰铸铁 HT200}, QT450: {en: Ductile iron QT450, zh: 球墨铸铁 QT450}, Q235: Q235,
          "45": {en: 45 steel, zh: 45 钢}, 40Cr: 40Cr, "304": {en: Stainless 304, zh: 304 不锈钢}, "6061": {en: Aluminium 6061-T6, zh: 铝合金 6061-T6}}
      shaft_material:
        fills: shaft_material
        default: "45"
        choices: {"45": {en: 45 steel, zh: 45 钢}, 40Cr: 40Cr, 42CrMo4: 42CrMo4, Q235: Q235, "304": {en: Stainless 304, zh: 304 不锈钢}}
      keys: {fills: count, title: {en: Number of keys, zh: 键的个数}, maximum: 2, default: 1}
      key_length:
        fills: key_length
        help: {en: Leave it blank to have it chosen. The section follows the shaft., zh: 不填则自动选择。键的截面按轴径选取。}
        optional: true
    cells:
      key: auto
