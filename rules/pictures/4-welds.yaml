# A part that stands on a base and is fillet welded to it. A bracket's weight acts along the base at its overhang, and a
# lug's pull is split into a part along the base, at the height of its hole, and a part away from it.
kind: weld
pictures:
  fillets:
    questions:
      base: {title: {en: Thickness of the base, zh: 基板厚度}, unit: mm, above: 0, default: thickness}
      weld:
        fills: weld
        title: {en: Leg of the fillet, zh: 焊脚尺寸}
        default: auto
        choices: {auto: {en: choose for me, zh: 自动选择}, z3: 3 mm, z4: 4 mm, z5: 5 mm, z6: 6 mm, z7: 7 mm, z8: 8 mm, z10: 10 mm, z12: 12 mm,
          z14: 14 mm, z16: 16 mm, z20: 20 mm}
      material:
        fills: member_material
        title: {en: Material, zh: 材料}
        default: Q235
        choices: {Q235: Q235, Q345: Q345 / Q355, S235: S235, S275: S275, S355: S355, A36: A36, "304": {en: Stainless 304, zh: 304 不锈钢},
          "316": {en: Stainless 316, zh: 316 不锈钢}, "6061": {en: Aluminium 6061-T6, zh: 铝合金 6061-T6}}
      cycles:
        when: duty != "static"
        fills: cycles
        title: {en: Load cycles in its life, zh: 寿命期内的循环次数}
        help: {en: Leave it blank for an endless life., zh: 不填则按无限寿命计算。}
        optional: true
      # A structural steel is judged by the code that lists it, and any other metal by the strictest method.
      method:
        fills: method
        default: >
          "gb50017" if material in ["Q235", "Q345"] else ("en1993_simplified" if material in ["S235", "S275", "S355"] else "gb")
    doubts:
      - {title: {en: the stricter allowable stress (GB), zh: 按更保守的许用应力法（GB）计算}, answers: {method: '"gb"'}}
    ways_out:
      - {title: {en: another leg, zh: 改用其他焊脚尺寸}, answers: {weld: '"auto"'}}
    cells:
      joint_form: tee
      thickness: thickness
      base_thickness: base

  welded_bracket:
    title: {en: Welded bracket, zh: 焊接支架}
    help: {en: A weight hangs on a tube or plate that is welded all round to a wall., zh: 重物挂在管或板上，其根部四周焊在壁板上。}
    extends: [fillets, duty]
    shown: [weight, overhang, duty, section, depth, breadth, thickness, base, weld, material]
    questions:
      weight: {title: {en: Weight, zh: 重量}, symbol: W, unit: N, asked_in: kgf, above: 0}
      overhang: {title: {en: Overhang from the wall, zh: 悬伸长度（力臂）}, symbol: L, unit: mm, minimum: 0, example: 250}
      section:
        title: {en: The arm is, zh: 悬臂截面}
        default: box
        choices: {box: {en: a rectangular tube, zh: 矩形管}, round: {en: a round tube, zh: 圆管}, plate: {en: a plate on edge, zh: 立放的板}}
      depth: {title: {en: Its height or diameter, zh: 截面高度或直径}, symbol: h, unit: mm, above: 0, example: 100}
      breadth:
        when: section == "box"
        title: {en: Its width, zh: 截面宽度}
        symbol: b
        unit: mm
        above: 0
        example: 60
      thickness: {title: {en: Thickness of its wall or plate, zh: 壁厚或板厚}, symbol: t, unit: mm, above: 0, example: 6}
    quantities:
      wide: {unit: mm, formula: breadth if section == "box" else (depth if section == "round" else thickness)}
      tip: {unit: mm, formula: "min(max(overhang, depth / 2), 3 * depth)"}
    cells:
      pattern: '{"circle" if section == "round" else "box"}'
      diameter: {when: section == "round", formula: depth}
      length: {when: section != "round", formula: wide}
      width: {when: section != "round", formula: depth}
      shear_y: -weight
      load_z: overhang
    views:
      - title: {en: From the side, zh: 侧视}
        shapes:
          - {box: [-depth / 6, -0.8 * depth, 0, 0.8 * depth], style: cut}
          - {box: [0, -depth / 2, tip, depth / 2]}
          - {box: [0, -0.56 * depth, 0.06 * depth, 0.56 * depth], style: dark}
          - {force: [tip, -depth / 2, -90], shows: weight}
          - {dimension: [0, 0.8 * depth, tip, depth / 2], style: above, shows: overhang}
      - title: {en: Facing the wall, zh: 正视}
        shapes:
          - box: [-wide / 2 - depth / 18, -depth / 1.8, wide / 2 + depth / 18, depth / 1.8]
            when: section != "round"
            style: dark
          - {box: [-wide / 2, -depth / 2, wide / 2, depth / 2], when: section != "round"}
          - box: [thickness - wide / 2, thickness - depth / 2, wide / 2 - thickness, depth / 2 - thickness]
            when: section == "box" and 2 * thickness < min(wide, depth)
            style: paper
          - {circle: [0, 0, depth / 0.9], when: section == "round", style: dark}
          - {circle: [0, 0, depth], when: section == "round"}
          - {circle: [0, 0, depth - 2 * thickness], when: section == "round" and depth > 2 * thickness, style: paper}
          - {dimension: [wide / 2 + depth / 18, -depth / 2, wide / 2, depth / 2], style: right, shows: depth}
          - {dimension: [-wide / 2, -depth / 1.8, wide / 2, -depth / 2], when: section == "box", shows: breadth}
          - {dimension: [-wide / 2, depth / 1.8, thickness - wide / 2, depth / 2], style: above, shows: thickness}

  welded_lug:
    title: {en: Welded lug, zh: 焊接吊耳}
    help: {en: A plate with an eye is welded to a base and pulled. The eye itself is not checked., zh: 带孔耳板焊在基板上受拉。不校核耳孔本身。}
    extends: [fillets, duty]
    shown: [pull, angle, skew, duty, height, length, thickness, base, run, weld, material]
    questions:
      pull:
        title: {en: Pull, zh: 拉力}
        help: {en: "With any impact or lifting factor. You can type 20 kN or 2 t.", zh: 应计入冲击或起吊系数。可以带单位，如 20 kN 或 2 t。}
        symbol: F
        unit: N
        above: 0
      angle:
        title: {en: Its angle to the base, zh: 拉力与基板的夹角}
        help: {en: 90° pulls straight away from the base., zh: 90° 表示垂直于基板。}
        symbol: α
        unit: °
        minimum: 0
        maximum: 90
        example: 60
      height: {title: {en: Height of the hole, zh: 孔中心高度}, symbol: H, unit: mm, above: 0, example: 60}
      length: {fills: length, title: {en: Length of the lug's foot, zh: 耳板根部长度}, symbol: L, example: 120}
      thickness: {title: {en: Thickness of the lug, zh: 耳板厚度}, symbol: t, unit: mm, above: 0, example: 16}
      skew: {title: {en: Its angle out of the lug's plane, zh: 拉力偏出耳板平面的角度}, symbol: β, unit: °, minimum: 0, maximum: 90, default: 0}
      run:
        fills: pattern
        title: {en: It is welded, zh: 焊缝布置}
        default: parallel
        choices: {parallel: {en: along both sides, zh: 两侧焊}, box: {en: all round, zh: 四周围焊}}
    quantities:
      eye: {unit: mm, formula: "min(length / 2, 0.7 * height)"}
      bead: {unit: mm, formula: "max(length, height) / 20"}
    cells:
      width: thickness
      axial_load: {when: angle > 0 and skew < 90, formula: pull * cos(skew) * sin(angle)}
      shear_x: {when: angle < 90 and skew < 90, formula: pull * cos(skew) * cos(angle)}
      shear_y: {when: skew > 0, formula: pull * sin(skew)}
      load_z: {when: angle < 90 or skew > 0, formula: height}
    views:
      - title: {en: Facing the lug, zh: 正视}
        shapes:
          - {box: [-0.7 * length, -3 * bead, 0.7 * length, 0], style: cut}
          - {box: [-length / 2, 0, length / 2, height]}
          - {circle: [0, height, 2 * eye]}
          - {box: [-length / 2, 0, length / 2, bead], style: dark}
          - {circle: [0, height, 0.8 * eye], style: paper}
          - {line: [0, height, eye * cos(angle), height + eye * sin(angle)], style: dashed}
          - {line: [0, height, 0.6 * length, height], when: angle > 15, style: dashed, shows: angle}
          - {force: [eye * cos(angle), height + eye * sin(angle), angle], shows: pull}
          - {dimension: [-0.7 * length, 0, 0, height], style: left, shows: height}
          - {dimension: [-length / 2, -3 * bead, length / 2, -3 * bead], shows: length}
      - title: {en: From the end, zh: 侧视}
        shapes:
          - {box: [-thickness - 4 * bead, -3 * bead, thickness + 4 * bead, 0], style: cut}
          - {box: [-thickness / 2 - bead, 0, thickness / 2 + bead, bead], style: dark}
          - {box: [-thickness / 2, 0, thickness / 2, height + eye]}
          - {force: [0, height, "atan2(cos(skew) * sin(angle), sin(skew))"], when: angle > 0 or skew > 0}
          - {dimension: [-thickness / 2, -3 * bead, thickness / 2, -3 * bead], shows: thickness}
