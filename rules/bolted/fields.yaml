# What a bill may say about a bolted joint, with the unit and the bounds of each field. A field that only one subject or one
# method reads stands in that file, and so does a default that depends on other values.
kind: bolted
subject: fields
title: {en: Bolted joints, zh: 螺栓连接}
starter:
  {id: J1, thread: M12, grade: 8.8, count: 4, spacing: 80, wall_distance: 25, load_type: static, locking: threadlocker,
   axial_load: 20000, shear_load: "", method: as_built}
fields:
  # The thread that takes the bolt
  tapped:
    type: boolean
    title: {en: Tapped hole, zh: 螺纹孔}
    help: {en: Yes if the bolt screws into a part and has no nut., zh: 直接拧入零件、不用螺母时填“是”。}
  tapped_material:
    type: choice
    choices_from: materials
    title: {en: Tapped material, zh: 螺纹孔材料}
    help: {en: The part that holds the thread., zh: 螺纹孔所在零件的材料。}
  engagement:
    unit: mm
    above: 0
    symbol: l_e
    title: {en: Thread engagement, zh: 旋合长度}
    help: {en: Length of thread in the tapped hole or the nut., zh: 螺纹孔或螺母中的旋合长度。}
  shank_diameter:
    unit: mm
    above: 0
    symbol: d_0
    title: {en: Shank diameter, zh: 光杆直径}
    help: {en: Of a fitted bolt or rivet where it is sheared., zh: 铰制孔螺栓或铆钉受剪处的直径。}

  # The layout
  count:
    type: integer
    minimum: 1
    maximum: 1000
    symbol: z
    title: {en: Number of bolts, zh: 螺栓数量}
    help: {en: All the bolts that share the load., zh: 共同承载的螺栓总数。}
  pattern:
    type: choice
    title: {en: Pattern, zh: 布置形式}
    help: {en: A row lies along x., zh: 单排沿 x 方向。}
    choices:
      circle: {en: circle, zh: 圆周}
      row: {en: row, zh: 单排}
      grid: {en: grid, zh: 矩形阵列}
      points: {en: points, zh: 坐标点}
  bolt_circle:
    unit: mm
    above: 0
    identifies: true
    symbol: D_0
    title: {en: Bolt circle, zh: 分布圆直径}
    help: {en: Diameter through the bolt axes., zh: 螺栓中心所在圆的直径。}
  start_angle:
    unit: °
    symbol: θ_1
    title: {en: Angle of the first bolt, zh: 首个螺栓角度}
    help: {en: "On a circle, anticlockwise from x. Blank takes the worst.", zh: 圆周布置时自 x 轴逆时针量起；留空按最不利位置。}
  spacing:
    unit: mm
    above: 0
    symbol: t
    title: {en: Bolt spacing, zh: 螺栓间距}
    help: {en: "Between neighbours; on a circle, along the arc.", zh: 相邻螺栓的中心距；圆周布置时为弧长。}
  rows: {type: integer, minimum: 1, maximum: 1000, symbol: n_r, title: {en: Rows, zh: 排数}, help: {en: Rows of a grid; each lies along x., zh: 阵列的排数，每排沿 x 方向。}}
  row_spacing: {unit: mm, above: 0, symbol: t_y, title: {en: Row spacing, zh: 排距}, help: {en: Between the rows of a grid., zh: 阵列各排之间的距离。}}
  points:
    type: points
    unit: mm
    identifies: true
    title: {en: Bolt positions, zh: 螺栓坐标}
    help: {en: "x, y of each bolt: (0, 0); (100, 0); (0, 80)", zh: "各螺栓的 x, y 坐标：(0, 0); (100, 0); (0, 80)"}
  edge_distance:
    unit: mm
    above: 0
    symbol: e
    title: {en: Edge distance, zh: 边距}
    help: {en: From the bolt axis to the nearest free edge., zh: 螺栓中心到零件最近边缘的距离。}
  wall_distance:
    unit: mm
    above: 0
    symbol: e_w
    title: {en: Wall distance, zh: 距侧壁距离}
    help: {en: From the bolt axis to what hinders the wrench. Type none if nothing does., zh: 螺栓中心到妨碍扳手的侧壁的距离；没有侧壁时填“无”。}
  tool:
    type: choice
    title: {en: Tool, zh: 扳手类型}
    help: {en: Blank accepts any tool that fits., zh: 留空表示任一种放得下的扳手均可。}
    choices:
      open_end: {en: open-ended wrench, zh: 呆扳手}
      ring: {en: ring wrench, zh: 梅花扳手}
      socket: {en: socket wrench, zh: 套筒扳手}
      hex_key: {en: hex key, zh: 内六角扳手}

  # The design
  method:
    basis: true
    type: choice
    title: {en: Method, zh: 计算方法}
    help: {en: The strength calculation to use. We recommend as_built., zh: 强度计算所用的方法，推荐实装法（as_built）。}
    default: gb
  mode:
    type: choice
    title: {en: Mode, zh: 连接方式}
    help: {en: "Tightened in a clearance hole, not tightened, or fitted (also rivets).", zh: 紧连接、松连接或铰制孔连接（含铆钉）。}
    choices: {preloaded: {en: preloaded, zh: 紧连接}, loose: {en: loose, zh: 松连接}, fitted: {en: fitted, zh: 铰制孔连接}}
    default: preloaded
  locking:
    type: set
    identifies: true
    title: {en: Locking, zh: 防松方法}
    help: {en: Join several with +. Blank is no locking., zh: 多种方法用 + 连接；留空表示无防松。}
    choices:
      none: {en: none, zh: 无}
      spring_washer: {en: spring washer, zh: 弹簧垫圈}
      toothed_washer: {en: toothed washer, zh: 齿形垫圈}
      double_nut: {en: double nut, zh: 对顶螺母}
      prevailing_torque_nut: {en: prevailing-torque nut, zh: 全金属锁紧螺母}
      nylon_insert_nut: {en: nylon-insert nut, zh: 尼龙锁紧螺母}
      split_pin: {en: split pin, zh: 开口销}
      tab_washer: {en: tab washer, zh: 止动垫圈}
      safety_wire: {en: safety wire, zh: 串联钢丝}
      wedge_lock_washer: {en: wedge-lock washer, zh: 楔形防松垫圈}
      threadlocker: {en: threadlocker, zh: 螺纹锁固胶}
      weld: {en: weld, zh: 焊接}
      stake: {en: staking, zh: 冲点}
      adhesive: {en: permanent adhesive, zh: 永久粘接}
      preload: {en: preload, zh: 预紧防松}
  threadlocker_rating:
    unit: °C
    symbol: ϑ_L
    source: Makers' data
    default: 150
    title: {en: Threadlocker rating, zh: 锁固胶耐温}
    help: {en: Highest working temperature on its data sheet., zh: 产品说明书给出的最高工作温度。}
  removable:
    type: boolean
    title: {en: Removable, zh: 需拆卸}
    help: {en: Yes if it is undone for service., zh: 维修时需要拆卸则填“是”。}
  gasket:
    type: choice
    title: {en: Gasket, zh: 密封垫片}
    help: {en: What lies in the clamped face., zh: 接合面间的垫片。}
    choices:
      none: {en: none, zh: 无}
      metal: {en: metal, zh: 金属垫片}
      leather: {en: leather, zh: 皮革垫片}
      copper_asbestos: {en: copper-asbestos, zh: 铜皮石棉垫片}
      rubber: {en: rubber, zh: 橡胶垫片}
      fibre: {en: fibre, zh: 纤维板垫片}
      graphite: {en: graphite, zh: 柔性石墨垫片}
      ptfe: {en: PTFE, zh: 聚四氟乙烯垫片}
      spiral_wound: {en: spiral-wound, zh: 缠绕垫片}
      ring_joint: {en: ring joint, zh: 金属环垫}
      o_ring: {en: O-ring, zh: O 形圈}
    default: none
  seat:
    type: choice
    title: {en: Seat, zh: 支承面}
    help: {en: The surface under the head or nut., zh: 螺栓头或螺母下的表面。}
    choices: {flat: {en: flat, zh: 平整}, rough: {en: rough, zh: 粗糙}, sloped: {en: sloped, zh: 倾斜}}
    default: flat
  seat_fix:
    type: choice
    title: {en: Seat remedy, zh: 支承面措施}
    help: {en: What gives the head a square seat., zh: 使支承面与螺栓轴线垂直的措施。}
    choices:
      none: {en: none, zh: 无}
      spot_face: {en: spot face, zh: 沉头座}
      boss: {en: boss, zh: 凸台}
      taper_washer: {en: taper washer, zh: 斜垫圈}
      spherical_washer: {en: spherical washer, zh: 球面垫圈}
    default: none
  shear_relief:
    type: choice
    title: {en: Shear relief, zh: 减载装置}
    help: {en: A part that takes the shear off the bolts. Check it in a row of its own., zh: 代替螺栓承受横向载荷的零件，应另起一行校核。}
    choices:
      none: {en: none, zh: 无}
      key: {en: key, zh: 键}
      pin: {en: pin, zh: 销}
      sleeve: {en: sleeve, zh: 套筒}
      spigot: {en: spigot, zh: 止口}
    default: none
  layers:
    type: layers
    choices_from: materials
    unit: mm
    title: {en: Clamped parts, zh: 被连接件}
    help:
      en: "From the head down, a tapped part last: 15 mm steel; 2 mm gasket @ 500 MPa; 20 mm @ 110 GPa"
      zh: "自螺栓头起依次填写，螺纹孔零件在最后：15 mm 钢; 2 mm 垫片 @ 500 MPa; 20 mm @ 110 GPa"
  member_material:
    type: choice
    choices_from: materials
    title: {en: Clamped material, zh: 被连接件材料}
    help: {en: For the clamped parts that name none., zh: 用于未注明材料的被连接件。}
    default: steel
  plate_width:
    unit: mm
    above: 0
    symbol: w
    title: {en: Plate width, zh: 板宽}
    help: {en: "Across the shear load, for the net section.", zh: 垂直于横向载荷方向的宽度，用于净截面校核。}
  face_width: {unit: mm, above: 0, symbol: B, title: {en: Face width, zh: 接合面宽度}, help: {en: A rectangular joint face along x., zh: 矩形接合面沿 x 方向的尺寸。}}
  face_height: {unit: mm, above: 0, symbol: H, title: {en: Face height, zh: 接合面高度}, help: {en: A rectangular joint face along y., zh: 矩形接合面沿 y 方向的尺寸。}}
  face_diameter: {unit: mm, above: 0, symbol: D_F, title: {en: Face diameter, zh: 接合面直径}, help: {en: A round joint face., zh: 圆形接合面的外径。}}
  opening_width:
    unit: mm
    minimum: 0
    symbol: B_i
    title: {en: Opening width, zh: 开口宽度}
    help: {en: A central opening in the face along x., zh: 接合面中央开口沿 x 方向的尺寸。}
  opening_height:
    unit: mm
    minimum: 0
    symbol: H_i
    title: {en: Opening height, zh: 开口高度}
    help: {en: A central opening in the face along y., zh: 接合面中央开口沿 y 方向的尺寸。}
  opening_diameter:
    unit: mm
    minimum: 0
    symbol: D_i
    title: {en: Opening diameter, zh: 开口直径}
    help: {en: A round central opening in the face., zh: 接合面中央圆孔的直径。}
  face_x:
    unit: mm
    symbol: x_F
    default: 0
    title: {en: Face centre x, zh: 接合面中心 x}
    help: {en: "A circle, row or grid is centred on 0, 0.", zh: 圆周、单排和阵列布置以 (0，0) 为中心。}
  face_y:
    unit: mm
    symbol: y_F
    default: 0
    title: {en: Face centre y, zh: 接合面中心 y}
    help: {en: "A circle, row or grid is centred on 0, 0.", zh: 圆周、单排和阵列布置以 (0，0) 为中心。}
  tipping_edge:
    type: choice
    title: {en: Tipping edge, zh: 倾覆边}
    help: {en: The edge that the part tips about under a moment. Bottom is -y and left is -x., zh: 受倾覆力矩时的翻转边；下为 -y，左为 -x。}
    choices:
      centroid: {en: centroid, zh: 形心}
      bottom: {en: bottom, zh: 下边}
      top: {en: top, zh: 上边}
      left: {en: left, zh: 左边}
      right: {en: right, zh: 右边}
    default: centroid

  # Loads on the whole joint
  axial_load:
    blank: 0
    unit: N
    load: true
    least: axial_load_min
    symbol: F_ax
    title: {en: Axial load, zh: 轴向载荷}
    help: {en: "On the whole joint, tension positive. A range such as 0~10 kN is a varying load.", zh: 整个连接所受的轴向力，拉为正。0~10 kN 这样的范围表示变载荷。}
  axial_load_min:
    unit: N
    load: true
    symbol: F_axmin
    title: {en: Least axial load, zh: 最小轴向载荷}
    help: {en: The low end of a varying load; it may be negative., zh: 变载荷的最小值，可为负。}
  shear_load:
    blank: 0
    unit: N
    load: true
    least: shear_load_min
    symbol: V_in
    title: {en: Shear load, zh: 横向载荷}
    help: {en: "On the whole joint, along x.", zh: 整个连接所受的横向力，沿 x 方向。}
  shear_load_min:
    unit: N
    load: true
    symbol: V_min
    title: {en: Least shear load, zh: 最小横向载荷}
    help: {en: The low end of a varying shear load., zh: 变化的横向载荷的最小值。}
  shear_x:
    blank: 0
    unit: N
    load: true
    least: shear_x_min
    symbol: V_1
    title: {en: Shear along x, zh: x 向横向载荷}
    help: {en: In place of the shear load., zh: 与“横向载荷”二选一。}
  shear_y:
    blank: 0
    unit: N
    load: true
    least: shear_y_min
    symbol: V_2
    title: {en: Shear along y, zh: y 向横向载荷}
    help: {en: On the whole joint., zh: 整个连接所受的 y 向横向力。}
  shear_x_min: {unit: N, load: true, symbol: V_1min, title: {en: Least shear along x, zh: x 向最小横向载荷}, help: {en: The low end of a varying load., zh: 变载荷的最小值。}}
  shear_y_min: {unit: N, load: true, symbol: V_2min, title: {en: Least shear along y, zh: y 向最小横向载荷}, help: {en: The low end of a varying load., zh: 变载荷的最小值。}}
  torque:
    blank: 0
    unit: N·m
    load: true
    least: torque_min
    symbol: T_in
    title: {en: Transmitted torque, zh: 传递转矩}
    help: {en: "In the joint face, anticlockwise positive. This is not the tightening torque.", zh: 接合面内的转矩，逆时针为正；不是拧紧力矩。}
  torque_min:
    unit: N·m
    load: true
    symbol: T_min
    title: {en: Least transmitted torque, zh: 最小传递转矩}
    help: {en: The low end of a varying torque., zh: 变化的转矩的最小值。}
  moment_x:
    blank: 0
    unit: N·m
    load: true
    least: moment_x_min
    symbol: M_1
    title: {en: Moment about x, zh: 绕 x 轴倾覆力矩}
    help: {en: Positive pulls the bolts at +y., zh: 正值使 +y 侧螺栓受拉。}
  moment_x_min:
    unit: N·m
    load: true
    symbol: M_1min
    title: {en: Least moment about x, zh: 绕 x 轴最小倾覆力矩}
    help: {en: The low end of a varying moment., zh: 变化的倾覆力矩的最小值。}
  moment_y:
    blank: 0
    unit: N·m
    load: true
    least: moment_y_min
    symbol: M_2
    title: {en: Moment about y, zh: 绕 y 轴倾覆力矩}
    help: {en: Positive pulls the bolts at -x., zh: 正值使 -x 侧螺栓受拉。}
  moment_y_min:
    unit: N·m
    load: true
    symbol: M_2min
    title: {en: Least moment about y, zh: 绕 y 轴最小倾覆力矩}
    help: {en: The low end of a varying moment., zh: 变化的倾覆力矩的最小值。}
  load_x:
    unit: mm
    load: true
    symbol: x_L
    title: {en: Load point x, zh: 载荷作用点 x}
    help: {en: Where the forces act. Blank is the centroid of the bolts., zh: 力的作用点；留空为螺栓组形心。}
  load_y:
    unit: mm
    load: true
    symbol: y_L
    title: {en: Load point y, zh: 载荷作用点 y}
    help: {en: Where the forces act. Blank is the centroid of the bolts., zh: 力的作用点；留空为螺栓组形心。}
  load_z:
    blank: 0
    unit: mm
    load: true
    symbol: z_L
    title: {en: Load stand-off, zh: 载荷距接合面高度}
    help: {en: How far from the joint face the shear acts., zh: 横向力作用点到接合面的距离。}
  pressure:
    blank: 0
    unit: MPa
    load: true
    least: pressure_min
    symbol: p
    title: {en: Pressure, zh: 工作压力}
    help: {en: Inside a sealed joint. It needs the seal diameter., zh: 密封连接的内压，须同时给出密封直径。}
  pressure_min: {unit: MPa, load: true, symbol: p_min, title: {en: Least pressure, zh: 最小工作压力}, help: {en: The low end of a varying pressure., zh: 变化的内压的最小值。}}
  seal_diameter: {unit: mm, above: 0, symbol: D, title: {en: Seal diameter, zh: 密封直径}, help: {en: The diameter that the pressure acts on., zh: 内压作用面的直径。}}
  temperature:
    unit: °C
    basis: true
    least: temperature_min
    minimum: -273
    symbol: ϑ
    title: {en: Working temperature, zh: 工作温度}
    help: {en: The highest in service., zh: 使用中的最高温度。}
  temperature_min:
    unit: °C
    basis: true
    minimum: -273
    symbol: ϑ_min
    title: {en: Lowest temperature, zh: 最低工作温度}
    help: {en: The lowest in service., zh: 使用中的最低温度。}
  temperature_swing:
    blank: 0
    unit: K
    basis: true
    minimum: 0
    symbol: Δϑ
    title: {en: Temperature swing, zh: 温度变化幅度}
    help: {en: Highest less lowest in service., zh: 使用中最高与最低温度之差。}

  # Tightening, for each bolt
  preload: {unit: N, above: 0, identifies: true, symbol: F′, title: {en: Preload, zh: 预紧力}, help: {en: Of each bolt at assembly., zh: 单个螺栓装配时的预紧力。}}
  tightening_torque: {unit: N·m, above: 0, identifies: true, symbol: T_A, title: {en: Tightening torque, zh: 拧紧力矩}, help: {en: Of each bolt., zh: 单个螺栓的拧紧力矩。}}
  preload_control:
    type: choice
    title: {en: Preload control, zh: 预紧力控制}
    help: {en: Controlled means a torque wrench or better., zh: 使用扭矩扳手或更精确的方法即为“控制”。}
    choices: {controlled: {en: controlled, zh: 控制}, uncontrolled: {en: uncontrolled, zh: 不控制}}
  tightening_method:
    type: choice
    title: {en: Tightening method, zh: 拧紧方法}
    help: {en: Sets the tightening factor of VDI 2230., zh: 决定 VDI 2230 的拧紧系数。}
    choices:
      ultrasonic: {en: ultrasonic, zh: 超声波测长}
      angle: {en: "angle control, below yield", zh: 转角法（弹性区）}
      yield: {en: to the yield point, zh: 屈服点法}
      hydraulic: {en: hydraulic tensioner, zh: 液压拉伸}
      calibrated_wrench: {en: torque found by test, zh: 经试验标定的扭矩法}
      torque_wrench: {en: torque wrench, zh: 扭矩扳手}
      power_driver: {en: power driver, zh: 定扭矩电动工具}
      impact_wrench: {en: impact wrench or by feel, zh: 冲击扳手或凭手感}

  # Figures that replace the defaults
  safety_factor: {basis: true, minimum: 1, symbol: S, title: {en: Safety factor, zh: 安全系数}, help: {en: Replaces the method's own., zh: 代替计算方法的默认值。}}
  allowable_stress: {unit: MPa, above: 0, symbol: "[σ]", title: {en: Allowable stress, zh: 许用应力}, help: {en: Of the bolt in tension., zh: 螺栓的许用拉应力。}}
  allowable_shear_stress:
    unit: MPa
    above: 0
    symbol: "[τ]"
    title: {en: Allowable shear stress, zh: 许用切应力}
    help: {en: Of a fitted bolt or rivet., zh: 铰制孔螺栓或铆钉的许用切应力。}
  allowable_bearing_stress:
    unit: MPa
    above: 0
    symbol: "[σ_p]"
    title: {en: Allowable bearing stress, zh: 许用挤压应力}
    help: {en: Between a fitted shank and its hole., zh: 铰制孔螺栓与孔壁间的许用挤压应力。}
  allowable_face_pressure:
    unit: MPa
    above: 0
    symbol: "[p_F]"
    title: {en: Allowable face pressure, zh: 接合面许用挤压应力}
    help: {en: Give it for concrete or timber., zh: 混凝土或木材基础须填写。}
  yield_strength:
    unit: MPa
    above: 0
    symbol: σ_s
    title: {en: Bolt yield strength, zh: 螺栓屈服强度}
    help: {en: For a material that has no grade., zh: 用于没有性能等级的材料。}
  tensile_strength:
    unit: MPa
    above: 0
    symbol: σ_b
    title: {en: Bolt tensile strength, zh: 螺栓抗拉强度}
    help: {en: For a material that has no grade., zh: 用于没有性能等级的材料。}
  member_yield: {unit: MPa, above: 0, symbol: σ_sP, title: {en: Yield strength of the clamped parts, zh: 被连接件屈服强度}, help: {en: Of the weakest., zh: 取最弱的零件。}}
  tapped_strength:
    unit: MPa
    above: 0
    symbol: σ_sM
    title: {en: Yield strength of the tapped part, zh: 螺纹孔零件屈服强度}
    help: {en: In place of its material., zh: 可代替“螺纹孔材料”。}
  stiffness_ratio:
    above: 0
    maximum: 1
    symbol: C
    title: {en: Stiffness ratio, zh: 螺栓相对刚度}
    help: {en: The share of the working load that the bolt feels., zh: 工作载荷中由螺栓承担的比例。}
  slip_factor: {basis: true, minimum: 1, symbol: K_s, title: {en: Slip factor, zh: 防滑系数}, help: {en: Safety against slip., zh: 防止滑移的可靠性系数。}}
  interface_friction:
    above: 0
    maximum: 1
    symbol: f
    source: Handbook practice
    default: 0.1
    title: {en: Interface friction, zh: 接合面摩擦系数}
    help: {en: Between the clamped parts., zh: 被连接件之间的摩擦系数。}
  interfaces:
    type: integer
    minimum: 1
    maximum: 100
    symbol: m
    default: 1
    title: {en: Shear planes, zh: 传力接合面数}
    help: {en: "The faces that share the shear: two in double shear. A shim or pad adds none.", zh: 共同承担横向力的接合面数目，双剪为 2；垫片、垫板不增加该数目。}
  friction_diameter:
    unit: mm
    above: 0
    symbol: D_f
    title: {en: Friction diameter, zh: 摩擦直径}
    help: {en: Where a clamped hub or disc grips., zh: 夹紧毂或圆盘的摩擦面直径。}
  thread_friction: {above: 0, maximum: 1, symbol: μ_G, title: {en: Thread friction, zh: 螺纹摩擦系数}, help: {en: While tightening., zh: 拧紧时螺纹副的摩擦系数。}}
  head_friction: {above: 0, maximum: 1, symbol: μ_K, title: {en: Head friction, zh: 支承面摩擦系数}, help: {en: Under the head or nut., zh: 螺栓头或螺母支承面的摩擦系数。}}
  nut_factor:
    above: 0
    maximum: 1
    symbol: K
    source: Shigley 8-27
    default: 0.2
    title: {en: Nut factor, zh: 扭矩系数}
    help: {en: K in T = K F d of method shigley., zh: Shigley 法 T = K F d 中的 K。}
  bearing_diameter:
    unit: mm
    above: 0
    symbol: d_W
    title: {en: Bearing diameter, zh: 支承面外径}
    help: {en: Outside of the face under the head or nut., zh: 螺栓头或螺母支承面的外径。}
  hole_diameter: {unit: mm, above: 0, symbol: d_h, title: {en: Hole diameter, zh: 通孔直径}, help: {en: Blank is ISO 273 medium., zh: 留空按 ISO 273 中等装配。}}
  bolt_modulus: {unit: MPa, minimum: 1000, symbol: E_S, title: {en: Bolt modulus, zh: 螺栓弹性模量}, help: {en: Young's modulus of the bolt., zh: 螺栓材料的弹性模量。}}
  grip_length:
    unit: mm
    above: 0
    symbol: l_K
    title: {en: Grip length, zh: 夹紧长度}
    help: {en: In place of the clamped parts where they are of one material., zh: 被连接件材料相同时，可代替“被连接件”一栏。}

  min_clamp_load:
    unit: N
    minimum: 0
    load: true
    acts: false
    symbol: F_Kmin
    title: {en: Least clamp load, zh: 最小夹紧力}
    help: {en: What each bolt must keep in service., zh: 每个螺栓工作时必须保持的夹紧力。}
  allowable_surface_pressure:
    unit: MPa
    above: 0
    symbol: p_G
    title: {en: Limiting surface pressure, zh: 极限表面压力}
    help: {en: Under the head or nut., zh: 螺栓头或螺母下的极限压力。}
  bolt_expansion:
    unit: 1/K
    above: 0
    maximum: 0.001
    symbol: α_S
    title: {en: Expansion of the bolt, zh: 螺栓线膨胀系数}
    help: {en: As in 11.5e-6., zh: 如 11.5e-6。}
  member_expansion:
    unit: 1/K
    above: 0
    maximum: 0.001
    symbol: α_P
    title: {en: Expansion of the clamped parts, zh: 被连接件线膨胀系数}
    help: {en: As in 23e-6., zh: 如 23e-6。}
