# A plate on a grid of bolts, with a force that stands off its face. Under a steady load the plate may lift, and tips about
# its pressed edge. Under any other it must stay closed, and so turns about the middle of its bolts.
# An arm or a post always bends its plate, and that lever can decide the verdict, so `web` must be given.
kind: bolted
pictures:
  plate_on_a_grid:
    questions:
      thickness: {title: {en: Plate thickness, zh: 底板厚度}, symbol: t, unit: mm, above: 0, example: 12}
      edge:
        fills: edge_distance
        title: {en: Bolt to the plate's edge, zh: 螺栓中心到板边}
        symbol: e
        default: 25
    ways_out:
      - {title: {en: a plate 5 mm thicker, zh: 底板加厚 5 mm}, answers: {thickness: thickness + 5}}
      - title: {en: one more row in the same height, zh: 总高不变，增加一排}
        answers: {rows: rows + 1, pitch_y: span_y / rows}
      - title: {en: one more bolt in each row, zh: 总宽不变，每排增加一个}
        answers: {columns: columns + 1, pitch_x: span_x / columns}
      - title: {en: one more each way, zh: 排数和每排个数各加一}
        answers: {rows: rows + 1, pitch_y: span_y / rows, columns: columns + 1, pitch_x: span_x / columns}
    quantities:
      span_x: {unit: mm, formula: (columns - 1) * pitch_x if columns > 1 else 0}
      span_y: {unit: mm, formula: (rows - 1) * pitch_y if rows > 1 else 0}
      half_x: {unit: mm, formula: span_x / 2 + edge}
      half_y: {unit: mm, formula: span_y / 2 + edge}
      bolt_x: {unit: mm, formula: index % columns * pitch_x - span_x / 2 if columns > 1 else 0}
      bolt_y: {unit: mm, formula: floor(index / columns) * pitch_y - span_y / 2 if rows > 1 else 0}
      size: {unit: mm, formula: "max(half_x, half_y)"}
      hole: {unit: mm, formula: "min(edge / 2, size / 5)"}
    cells:
      count: rows * columns
      pattern: {when: rows * columns > 1, formula: '"grid" if rows > 1 else "row"'}
      rows: {when: rows > 1, formula: rows}
      spacing: [{when: columns > 1, formula: pitch_x}, {when: rows > 1, formula: pitch_y}]
      row_spacing: {when: rows > 1, formula: pitch_y}
      face_width: 2 * half_x
      face_height: 2 * half_y

  wall_bracket:
    title: {en: Wall bracket, zh: 壁挂支架}
    help: {en: "A weight hangs on an arm, which is bolted to a metal wall or column.", zh: 重物挂在悬臂上，悬臂用螺栓固定在金属壁板或立柱上。}
    extends: [plate_on_a_grid, parts, duty, bolts, bolted_on]
    shown: [weight, overhang, duty, thread, grade, rows, columns, pitch_y, pitch_x, web, thickness]
    questions:
      weight: {title: {en: Weight, zh: 重量}, symbol: W, unit: N, asked_in: kgf, above: 0}
      overhang: {title: {en: Overhang from the wall, zh: 悬伸长度（力臂）}, symbol: L, unit: mm, minimum: 0, example: 250}
      rows: {title: {en: Rows of bolts, zh: 螺栓排数}, type: integer, minimum: 1, maximum: 10, default: 2}
      columns: {title: {en: Bolts in a row, zh: 每排螺栓数}, type: integer, minimum: 1, maximum: 10, default: 2}
      pitch_y:
        when: rows > 1
        title: {en: "Between rows, up and down", zh: 上下排距}
        symbol: h
        unit: mm
        above: 0
        example: 120
      pitch_x:
        when: columns > 1
        title: {en: "Between bolts, across", zh: 左右间距}
        symbol: b
        unit: mm
        above: 0
        example: 80
      aside: {title: {en: "Off centre, to the right", zh: 重物向右偏心距}, symbol: s, unit: mm, default: 0}
      web:
        fills: web_distance
        title: {en: "Top bolts to arm, rib or web", zh: 上排螺栓到悬臂、筋板或腹板}
        symbol: a
        example: 30
    quantities:
      tip: {unit: mm, formula: "min(max(overhang, 2 * plate), 4 * size)"}
      plate: {unit: mm, formula: "min(thickness, size / 2)"}
      side: {unit: mm, formula: "max(-3 * size, min(aside, 3 * size))"}
    cells:
      shear_y: -weight
      load_z: overhang
      load_x: {when: aside != 0, formula: aside}
      tipping_edge: {when: duty == "static", text: bottom}
    views:
      - title: {en: From the side, zh: 侧视}
        shapes:
          - {box: [-size / 4, -1.15 * half_y, 0, 1.15 * half_y], style: cut}
          - {box: [0, -half_y, plate, half_y]}
          - {box: [plate, -half_y / 6, tip, half_y / 6]}
          - line: [-size / 3, index * span_y / (rows - 1) - span_y / 2 if rows > 1 else 0, plate + hole,
                   index * span_y / (rows - 1) - span_y / 2 if rows > 1 else 0]
            repeat: rows
            style: heavy
          - {force: [tip, -half_y / 6, -90], shows: weight}
          - {dimension: [0, half_y, tip, half_y / 6], style: above, shows: overhang}
          - {dimension: [0, -1.15 * half_y, plate, -half_y], shows: thickness}
          - {dimension: [plate + hole, half_y / 6, plate + hole, span_y / 2], when: rows > 1, style: right, shows: web}
      - title: {en: Facing the wall, zh: 正视}
        shapes:
          - {box: [-half_x, -half_y, half_x, half_y]}
          - {circle: [bolt_x, bolt_y, hole], repeat: rows * columns, style: dark}
          - {force: [side, 0, -90]}
          - {dimension: [-span_x / 2, -half_y, pitch_x - span_x / 2, -half_y], when: columns > 1, shows: pitch_x}
          - dimension: [half_x, -span_y / 2, half_x, pitch_y - span_y / 2]
            when: rows > 1
            style: right
            shows: pitch_y
          - {dimension: [-half_x, span_y / 2, -half_x, half_y], style: left, shows: edge}
          - {dimension: [0, half_y, side, 0], when: aside != 0, style: above, shows: aside}

  foot:
    title: {en: Foot, zh: 底座}
    help: {en: "A machine or post is bolted to a metal base, and is pushed from the side.", zh: 机器或立柱用螺栓固定在金属基座上，承受侧向力。}
    extends: [plate_on_a_grid, parts, duty_and_sense, bolts, bolted_on]
    shown: [push, height, lift, duty, thread, grade, columns, rows, pitch_x, pitch_y, web, thickness]
    questions:
      push: {title: {en: Force from the side, zh: 侧向力}, symbol: F, unit: N, minimum: 0}
      height: {title: {en: Its height above the base, zh: 作用点高度}, symbol: H, unit: mm, minimum: 0, example: 200}
      lift: {title: {en: Force upwards, zh: 向上的拉力}, symbol: U, unit: N, minimum: 0, default: 0}
      weight: {title: {en: Weight that is always on it, zh: 始终压在其上的重量}, symbol: W, unit: N, asked_in: kgf, minimum: 0, default: 0}
      columns: {title: {en: Bolts along the force, zh: 沿力方向的螺栓数}, type: integer, minimum: 1, maximum: 10, default: 2}
      rows: {title: {en: Bolts across the force, zh: 垂直于力方向的螺栓数}, type: integer, minimum: 1, maximum: 10, default: 2}
      pitch_x:
        when: columns > 1
        title: {en: "Between bolts, along", zh: 沿力方向的间距}
        symbol: a
        unit: mm
        above: 0
        example: 160
      pitch_y:
        when: rows > 1
        title: {en: "Between bolts, across", zh: 垂直于力方向的间距}
        symbol: b
        unit: mm
        above: 0
        example: 100
      web:
        fills: web_distance
        title: {en: "Bolts to post, rib or web", zh: 螺栓到立柱、筋板或腹板}
        symbol: c
        example: 40
    quantities:
      post: {unit: mm, formula: "max(half_x / 8, span_x / 2 - web)"}
      top: {unit: mm, formula: "min(max(height, 2 * plate), 1.2 * size)"}
      plate: {unit: mm, formula: "min(thickness, size / 2)"}
    constraints:
      - field: push
        require: push > 0 or lift > 0
        message: {en: Give a force from the side or upwards., zh: 请给出侧向力或向上的拉力。}
    cells:
      shear_x: {when: push > 0, formula: push}
      shear_x_min: {when: push > 0 and reverses, formula: -push}
      load_z: {when: push > 0, formula: height}
      axial_load: {when: lift > 0 or weight > 0, formula: lift - weight}
      axial_load_min:
        when: duty != "static" and (lift > 0 or weight > 0)
        formula: -weight - (lift if reverses else 0)
      tipping_edge: {when: duty == "static" and push > 0, text: right}
    views:
      - title: {en: From the side, zh: 侧视}
        shapes:
          - {box: [-1.15 * half_x, -size / 4, 1.15 * half_x, 0], style: cut}
          - {box: [-half_x, 0, half_x, plate]}
          - {box: [-post, plate, post, top]}
          - {line: [bolt_x, -size / 3, bolt_x, plate + hole], repeat: columns, style: heavy}
          - {force: [-post, top, 0], style: pushes, shows: push}
          - {force: [0, top, 90], when: lift > 0, shows: lift}
          - {force: [0, 0, -90], when: weight > 0, shows: weight}
          - {dimension: [1.5 * half_x, 0, post, top], style: right, shows: height}
          - {dimension: [-1.15 * half_x, 0, -half_x, plate], style: left, shows: thickness}
      - title: {en: From above, zh: 俯视}
        shapes:
          - {box: [-half_x, -half_y, half_x, half_y]}
          - {circle: [bolt_x, bolt_y, hole], repeat: rows * columns, style: dark}
          - {box: [-post, -half_y / 3, post, half_y / 3], style: paper}
          - {dimension: [post, half_y / 3, span_x / 2, half_y], when: columns > 1, style: above, shows: web}
          - {force: [0, 0, 0]}
          - {dimension: [-span_x / 2, -half_y, pitch_x - span_x / 2, -half_y], when: columns > 1, shows: pitch_x}
          - dimension: [half_x, -span_y / 2, half_x, pitch_y - span_y / 2]
            when: rows > 1
            style: right
            shows: pitch_y
          - {dimension: [-half_x, span_y / 2, -half_x, half_y], style: left, shows: edge}
