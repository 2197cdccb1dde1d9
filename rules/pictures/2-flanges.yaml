# Bolts on a circle: a cover and a pipe flange, which a pressure pushes apart, and a coupling, which carries a torque.
# The pressure acts on the gasket's own diameter, which the rules work out from its size.
kind: bolted
pictures:
  bolt_ring:
    questions:
      circle: {fills: bolt_circle, title: {en: Bolt circle, zh: 螺栓中心圆直径}, symbol: D_0, example: 220}
      count: {fills: count, title: {en: Number of bolts, zh: 螺栓数量}, symbol: z, minimum: 3, maximum: 100, example: 8}
      thickness: {title: {en: Thickness at the bolts, zh: 螺栓处的厚度}, symbol: t, unit: mm, above: 0, example: 20}
    cells:
      pattern: circle
  ring_sketch:
    quantities:
      rim: {unit: mm, formula: 0.6 * circle}
      hole: {unit: mm, formula: "min(circle / 14, 2 * circle / count)"}
      bolt_x: {unit: mm, formula: circle / 2 * cos(index * atan(1) * 8 / count)}
      bolt_y: {unit: mm, formula: circle / 2 * sin(index * atan(1) * 8 / count)}

  cover:
    title: {en: Cover under pressure, zh: 受压端盖}
    help: {en: A round cover on a gasket or an O-ring., zh: 用垫片或 O 形圈密封的圆形端盖。}
    extends: [bolt_ring, ring_sketch, parts, duty, bolts, bolted_on]
    shown: [pressure, duty, seal, inside, outside, circle, count, thread, grade, thickness]
    questions:
      pressure:
        fills: pressure
        title: {en: Pressure inside, zh: 内压}
        help: {en: "You can type a unit, as in 16 bar.", zh: 可以带单位，如 16 bar。}
        symbol: p
        above: 0
      seal: {fills: gasket, title: {en: Seal, zh: 密封件}, default: fibre, choices: [fibre, rubber, graphite, ptfe, spiral_wound, metal, o_ring]}
      inside:
        when: seal != "o_ring"
        fills: gasket_inner_diameter
        title: {en: Seal's inside diameter, zh: 垫片内径}
        symbol: D_i
        example: 150
      outside: {title: {en: Seal's outside diameter, zh: 垫片或密封圈外径}, symbol: D_a, unit: mm, above: 0, example: 185}
    ways_out:
      - {title: {en: a cover 5 mm thicker, zh: 端盖加厚 5 mm}, answers: {thickness: thickness + 5}}
      - {title: {en: four more bolts, zh: 增加 4 个螺栓}, answers: {count: count + 4}}
    quantities:
      bore: {unit: mm, formula: 0.9 * outside if seal == "o_ring" else inside}
      plate: {unit: mm, formula: "min(thickness, circle / 3)"}
      gap: {unit: mm, formula: circle / 50}
    constraints:
      - field: outside
        when: seal != "o_ring"
        require: outside > inside
        message: {en: It must be larger than the inside diameter., zh: 外径必须大于内径。}
      - field: circle
        require: circle > outside
        message: {en: The bolts must stand outside the seal., zh: 螺栓必须位于密封件之外。}
    cells:
      gasket_outer_diameter: {when: seal != "o_ring", formula: outside}
      seal_diameter: {when: seal == "o_ring", formula: outside}
    views:
      - title: {en: Section, zh: 剖视}
        shapes:
          - {box: [-rim, gap, rim, gap + plate]}
          - {box: [-rim, -plate, -bore / 2, 0], style: cut}
          - {box: [bore / 2, -plate, rim, 0], style: cut}
          - {box: [-0.58 * bore, -circle / 2, -bore / 2, -plate], style: cut}
          - {box: [bore / 2, -circle / 2, 0.58 * bore, -plate], style: cut}
          - {box: [-outside / 2, 0, -bore / 2, gap], style: dark}
          - {box: [bore / 2, 0, outside / 2, gap], style: dark}
          - {line: [(index - 0.5) * circle, -plate - hole, (index - 0.5) * circle, gap + plate + hole], repeat: 2, style: heavy}
          - {force: [0, gap, 90], style: pushes, shows: pressure}
          - {force: [(index - 0.5) * 0.7 * bore, gap, 90], repeat: 2, style: pushes}
          - {dimension: [-bore / 2, -circle / 2, bore / 2, -circle / 2], when: seal != "o_ring", shows: inside}
          - {dimension: [-outside / 2, gap, outside / 2, gap + plate + hole], style: above, shows: outside}
          - {dimension: [-rim, gap, -rim, gap + plate], style: left, shows: thickness}
      - title: {en: From above, zh: 俯视}
        shapes:
          - {circle: [0, 0, 2 * rim]}
          - {circle: [0, 0, outside], style: dashed}
          - {circle: [0, 0, bore], style: dashed}
          - {circle: [bolt_x, bolt_y, hole], repeat: count, style: dark}
          - {dimension: [-circle / 2, 0, circle / 2, -rim], shows: circle}

  pipe_flange:
    title: {en: Pipe flange, zh: 管法兰}
    help: {en: "A standard flange under pressure, and pulled or bent by its pipe.", zh: 承受内压以及管道拉力、弯矩的标准法兰。}
    extends: [duty, tightened, ring_sketch]
    shown: [flange, pressure, temperature, duty, seal, pull, bending, grade]
    questions:
      flange: {fills: flange_standard, title: {en: Rating and size, zh: 压力等级和公称尺寸}, options_from: flanges, example: PN16 DN100}
      pressure:
        fills: pressure
        title: {en: Pressure inside, zh: 内压}
        help: {en: "You can type a unit, as in 16 bar.", zh: 可以带单位，如 16 bar。}
        symbol: p
        above: 0
      temperature: {fills: temperature, title: {en: Highest temperature, zh: 最高工作温度}, default: 20}
      seal: {fills: gasket, default: fibre, choices: [fibre, rubber, graphite, ptfe, spiral_wound]}
      pull: {title: {en: Pull of the pipe, zh: 管道轴向拉力}, symbol: F, unit: N, minimum: 0, default: 0}
      bending: {title: {en: Bending moment of the pipe, zh: 管道弯矩}, symbol: M, unit: N·m, minimum: 0, default: 0}
      grade: {fills: grade, default: "8.8", choices: ["5.6", "8.8", B7, A2-70, A4-70]}
    quantities:
      circle: {unit: mm, symbol: D_0, formula: flanges.bolt_circle(flange)}
      count: {formula: flanges.count(flange)}
      face: {unit: mm, formula: flanges.raised_face(flange)}
    cells:
      axial_load: {when: pull > 0, formula: pull}
      moment_x: {when: bending > 0, formula: bending}
    views:
      - title: {en: From the side, zh: 侧视}
        shapes:
          - {box: [-0.7 * circle, -face / 3, 0.7 * circle, face / 3], style: paper}
          - {box: [-circle / 7, -rim, -circle / 60, rim]}
          - {box: [circle / 60, -rim, circle / 7, rim]}
          - {box: [-circle / 60, -face / 2, circle / 60, face / 2], style: dark}
          - {line: [-circle / 5, (index - 0.5) * circle, circle / 5, (index - 0.5) * circle], repeat: 2, style: heavy}
          - {force: [-0.7 * circle, 0, 0], style: pushes, shows: pressure}
          - {force: [0.7 * circle, 0, 0], when: pull > 0, shows: pull}
          - {turn: [0.45 * circle, 0, 0.8 * face], when: bending > 0, style: clockwise, shows: bending}
      - title: {en: Along the pipe, zh: 轴向视图}
        shapes:
          - {circle: [0, 0, 2 * rim]}
          - {circle: [0, 0, face / 1.5], style: paper}
          - {circle: [0, 0, face], style: dashed}
          - {circle: [bolt_x, bolt_y, hole], repeat: count, style: dark}
          - {dimension: [-circle / 2, 0, circle / 2, -rim], shows: circle}

  coupling:
    title: {en: Coupling flange, zh: 凸缘联轴器}
    help: {en: Two flanges carry a torque from one shaft to the next., zh: 两个半联轴器用螺栓连接，传递转矩。}
    extends: [drive, coupling_duty, bolt_ring, ring_sketch, parts, sense, bolts]
    shown: [power, speed, running_torque, service, duty, circle, count, thread, grade, grip, thickness]
    quantities:
      peak_torque: {unit: N·m, symbol: T, formula: service * nominal_torque}
      plate: {unit: mm, formula: "min(thickness, circle / 3)"}
    cells:
      torque: peak_torque
      torque_min: {when: reverses, formula: -peak_torque}
      layers: "{thickness} mm {material}; {thickness} mm {material}"
      tapped: "no"
    views:
      - title: {en: From the side, zh: 侧视}
        shapes:
          - {box: [-0.7 * circle, -circle / 7, 0.7 * circle, circle / 7], style: paper}
          - {box: [-0.45 * circle, -circle / 4, 0.45 * circle, circle / 4]}
          - {box: [-plate, -rim, 0, rim]}
          - {box: [0, -rim, plate, rim]}
          - {line: [-plate - hole, (index - 0.5) * circle, plate + hole, (index - 0.5) * circle], repeat: 2, style: heavy}
          - {dimension: [0, -rim, plate, -rim], shows: thickness}
      - title: {en: Along the shaft, zh: 轴向视图}
        shapes:
          - {circle: [0, 0, 2 * rim]}
          - {circle: [0, 0, circle / 3.5], style: paper}
          - {circle: [bolt_x, bolt_y, hole], repeat: count, style: dark}
          - {turn: [0, 0, 2.3 * rim], shows: peak_torque}
          - {dimension: [-circle / 2, 0, circle / 2, -rim], shows: circle}
  coupling_duty:
    questions:
      # A drive starts and stops, so its flanges must not slip, as those under a steady load may do once.
      duty:
        fills: load_type
        title: {en: The load, zh: 载荷性质}
        default: variable
        choices:
          static: {en: is steady, zh: 静载荷}
          variable: {en: comes and goes, zh: 变载荷}
          light_shock: {en: has light shocks, zh: 轻微冲击}
          shock: {en: has shocks, zh: 冲击}
          vibration: {en: vibrates, zh: 振动}
      service:
        title: {en: Factor for starting and braking, zh: 工况系数（启动、制动）}
        minimum: 1
        default: 1.5
      grip:
        fills: mode
        title: {en: The torque is carried by, zh: 传递转矩的方式}
        default: preloaded
        choices: {preloaded: {en: ordinary bolts, zh: 普通螺栓}, fitted: {en: fitted bolts, zh: 铰制孔用螺栓}}
