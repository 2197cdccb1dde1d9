# Flat bars that are pulled along their length, and overlap or lie between two cover plates. The bolts are those on one
# side of the splice, since each side carries the whole pull.
kind: bolted
pictures:
  lap_splice:
    title: {en: Lap splice, zh: 搭接接头}
    help: {en: Two flat bars are pulled apart. Count the bolts through one bar only., zh: 两块板受拉。只计穿过其中一块板的螺栓。}
    extends: [parts, duty_and_sense, bolts]
    shown: [pull, duty, form, width, thickness, other, thread, grade, grip, columns, rows, pitch]
    questions:
      pull: {title: {en: Pull, zh: 拉力}, symbol: F, unit: N, above: 0}
      form:
        title: {en: The bars, zh: 接头形式}
        default: lap
        choices: {lap: {en: overlap, zh: 搭接}, covers: {en: lie between covers, zh: 双盖板对接}}
      thickness: {title: {en: Thickness of the bar, zh: 板厚}, symbol: t, unit: mm, above: 0, example: 10}
      other: {title: {en: Of the other bar or a cover, zh: 另一板或每块盖板的厚度}, unit: mm, above: 0, default: thickness}
      columns: {title: {en: Bolts along the pull, zh: 沿拉力方向的螺栓数}, type: integer, minimum: 1, maximum: 10, default: 2}
      rows: {title: {en: Bolts across the pull, zh: 垂直于拉力方向的螺栓数}, type: integer, minimum: 1, maximum: 10, default: 1}
      pitch:
        when: rows * columns > 1
        title: {en: Between bolts, zh: 螺栓间距}
        symbol: a
        unit: mm
        above: 0
        example: 60
      width: {fills: plate_width, title: {en: Width of the bar, zh: 板宽}, symbol: w, example: 70}
      end:
        title: {en: Bolt to the bar's end, zh: 螺栓中心到板端}
        symbol: e
        unit: mm
        above: 0
        default: max(0, (width - span_y) / 2)
      grip:
        fills: mode
        title: {en: The pull is carried by, zh: 传力方式}
        default: preloaded
        choices: {preloaded: {en: ordinary bolts, zh: 普通螺栓}, fitted: {en: fitted bolts, zh: 铰制孔用螺栓}}
    quantities:
      step: {unit: mm, formula: pitch if rows * columns > 1 else 0}
      span_x: {unit: mm, formula: (columns - 1) * step}
      span_y: {unit: mm, formula: (rows - 1) * step}
      half: {unit: mm, formula: span_x / 2 + end}
      reach: {unit: mm, formula: half + width / 2}
      level: {unit: mm, formula: "width / 2 + 1.4 * other + max(width, reach) / 2"}
      bolt_x: {unit: mm, formula: index % columns * step - span_x / 2}
    constraints:
      - field: width
        require: width > span_y
        message: {en: The bolts do not fit across the bar., zh: 板宽容不下这些螺栓。}
    cells:
      shear_x: pull
      shear_x_min: {when: reverses, formula: -pull}
      count: rows * columns
      pattern: {when: rows * columns > 1, formula: '"grid" if rows > 1 else "row"'}
      rows: {when: rows > 1, formula: rows}
      spacing: {when: rows * columns > 1, formula: pitch}
      row_spacing: {when: rows > 1, formula: pitch}
      edge_distance: min(end, (width - span_y) / 2)
      interfaces: 2 if form == "covers" else 1
      tapped: "no"
      layers:
        - when: form == "covers"
          text: "{other} mm {material}; {thickness} mm {material}; {other} mm {material}"
        - text: "{thickness} mm {material}; {other} mm {material}"
    views:
      - title: {en: From above and from the side, zh: 俯视和侧视}
        shapes:
          - {box: [-reach, -width / 2, half, width / 2], style: paper}
          - {box: [-half, -width / 2, reach, width / 2]}
          - {circle: [bolt_x, floor(index / columns) * step - span_y / 2, width / rows / 5], repeat: rows * columns, style: dark}
          - {force: [reach, 0, 0], shows: pull}
          - {dimension: [-reach, -width / 2, -reach, width / 2], style: left, shows: width}
          - dimension: [span_x / 2 - step, width / 2, span_x / 2, width / 2]
            when: columns > 1
            style: above
            shows: pitch
          - {dimension: [-half, -width / 2, -span_x / 2, -width / 2], shows: end}
          - {box: [-half, -level, reach, -level - thickness]}
          - {box: [-reach, -level - thickness, half, -level - thickness - other], style: paper}
          - {box: [-reach, -level, half, other - level], when: form == "covers", style: paper}
          - {line: [bolt_x, 1.4 * other - level, bolt_x, -level - thickness - 1.4 * other], repeat: columns, style: heavy}
          - {force: [-reach, -level - thickness - (-thickness if form == "covers" else other) / 2, 180]}
          - {dimension: [reach, -level, reach, -level - thickness], style: right, shows: thickness}
