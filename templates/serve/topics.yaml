# How the page's form groups fields. Whether a field is shown at all is worked out from the rules, and not from this file.
# `main` fields are in view whenever they apply, and `more` wait behind a button. A field that is not listed goes to `loads`
# or `method` if its pack marks it as a load or a basis, and else to `company` or `other`.
topics:
  joint:
    title: {en: Joint, zh: 连接}
    main: id description
    more: assembly load_case critical model_screws
  part:
    title: {en: Size and grade, zh: 规格与等级}
    main: >
      thread grade weld key fit spline ring part adhesive bond_form pin_direction pin_diameter purpose key_length
      rated_axial_load rated_shear_load rated_torque rated_moment rating_source
    more: >
      flange_standard head weld_type leg throat electrode pitch thread_system thread_form starts pitch_diameter thread_length
      threading stainless nut_grade washers coating ungraded reduced_marking reamed_shank shank_diameter waist_diameter waist_length
      bore_diameter head_depth key_type key_form key_width key_height key_angle key_material pin_type pin_length pin_material
      fit_type interference_min interference_max spline_form teeth minor_diameter major_diameter module reference_diameter
      pressure_angle ring_type ring_series ring_material brazed split_nut
  layout:
    title: {en: Layout and dimensions, zh: 布置与尺寸}
    main: >
      count pattern bolt_circle spacing rows row_spacing width shaft_diameter hub_length hub_diameter overlap nut_height
      free_length ends joint_form
    more: >
      length diameter points segments start_angle edge_distance end_distance wall_distance tool layout_fixed both_sides
      stitch_length stitch_gap stitch_count end_loss hole_type hole_diameter shaft_bore shaft_end fillet chamfer lead_in fork_gap
      groove_diameter support_washer collar_diameter bond_thickness travel
  loads:
    title: {en: Loads and levers, zh: 载荷与力臂}
    main: >
      load_type axial_load shear_load shear_x shear_y load_z torque power speed pressure seal_diameter load_direction
    more: >
      load_x load_y moment_x moment_y load_eccentricity min_clamp_load break_torque_min break_torque_max
  variation:
    title: {en: How the loads vary, zh: 载荷的变化}
    more: >
      cycles reversible load_scale cases_span axial_load_min shear_load_min shear_x_min shear_y_min torque_min moment_x_min
      moment_y_min pressure_min
  parts:
    title: {en: Parts that are joined, zh: 被连接件}
    main: >
      layers tapped member_material tapped_material engagement thickness base_thickness plate_thickness fork_thickness hub_material
      shaft_material screw_material nut_material
    more: >
      hole_depth lock_nut_height insert insert_strength grip_length shim_thickness plate_width web_distance flange_form flange_width cover_form
      part_area seat seat_fix bearing_diameter hardened heat_treated thin_wall shaft_roughness hub_roughness roughness
  face:
    title: {en: Joint face and seal, zh: 接合面与密封}
    main: gasket
    more: >
      gasket_inner_diameter gasket_outer_diameter gasket_factor seating_stress gasket_stress_max mode interface_friction interfaces
      friction_diameter shear_relief threads_in_shear face_width face_height face_diameter face_x face_y opening_width opening_height
      opening_diameter tipping_edge
  assembly:
    title: {en: Assembly and locking, zh: 装配与防松}
    main: locking preload_control tightening_torque assembly_method
    more: >
      preload tightening_method tightening_factor lubricant thread_friction thread_friction_max head_friction collar_friction nut_factor
      threadlocker_rating removable inspected precise_centring
  service:
    title: {en: Temperature and service, zh: 温度与工作条件}
    more: >
      temperature temperature_min temperature_swing service service_factor sliding slides_under_load rotating sliding_speed
      travel_per_turn precision
  method:
    title: {en: Method and safety, zh: 计算方法与安全系数}
    main: method
    more: >
      safety_factor load_basis partial_factor connection slip_factor residual_ratio stiffness_ratio load_share fatigue_class
      notch_factor load_introduction embedding outer_diameter body_diameter cone_diameter cone_model bolt_eccentricity
      opening_distance interface_area interface_inertia body_inertia rolled_after_hardening
  strengths:
    title: {en: Strengths of your own, zh: 自定义材料性能}
    more: >
      yield_strength tensile_strength proof_strength endurance_strength member_yield member_tensile tapped_strength shaft_yield
      hub_yield bond_strength allowable_stress allowable_shear_stress allowable_bearing_stress allowable_face_pressure
      allowable_surface_pressure allowable_pressure allowable_nut_shear allowable_nut_bending modulus base_modulus bolt_modulus
      screw_modulus shaft_modulus hub_modulus shaft_poisson hub_poisson bolt_expansion member_expansion shaft_expansion hub_expansion
  model:
    title: {en: Forces from a finite-element model, zh: 有限元模型的力}
    more: elements axial_direction model_units loaded_bolt includes_preload model_preload
  company: {title: {en: Your company's fields, zh: 公司自定义字段}}
  other: {title: {en: Further details, zh: 其他}}

# The figures that a designer would work out by hand. Those that a joint has, and that are not zero, stand beside its verdict.
figures: bolt_axial_load bolt_shear_load weld_stress weld_length end_loss method
figures_if_given: tipping_edge
figures_if_over_one: partial_factor

# What designers call a field, besides its titles and the headers that it is read from. These serve the search alone.
words:
  load_z: lever arm overhang cantilever reach outreach standoff offset distance height bracket 力臂 悬臂 悬伸 外伸 臂长 伸出 高度
  load_x load_y load_eccentricity: lever arm overhang offset eccentric eccentricity off-centre 力臂 悬臂 偏心 偏距
  shear_y: weight mass gravity down downward vertical hanging kg force 重量 重力 自重 质量 竖直 垂直 向下 剪力
  shear_x: sideways horizontal lateral side force 水平 侧向 剪力
  shear_load: weight sideways lateral transverse force 重量 剪力 侧向
  axial_load: pull tension tensile push thrust lift uplift weight force 拉力 压力 推力 重量 轴向力
  moment_x moment_y: bending tipping tilting overturning lever 弯矩 翻转 倾覆
  torque: twist torsion turning 扭矩 扭转
  power: motor kw horsepower 电机 功率
  speed: rpm revolutions 转速
  pressure: bar psi hydraulic pneumatic 内压 油压 气压 水压
  seal_diameter: bore piston o-ring 缸径 内径 密封圈
  load_type: vibration shock impact fatigue dynamic alternating 振动 冲击 疲劳 动载 交变
  cycles: life fatigue 寿命 疲劳
  count: quantity how many qty 个数 数量
  bolt_circle: pcd pitch circle 中心圆 节圆 中心距
  spacing row_spacing: pitch centres distance apart 孔距 中心距
  points: holes coordinates irregular 孔位 坐标
  segments: lines path coordinates 焊缝线 坐标
  layers: plate thickness thick stack flange cover sheet 板厚 厚度 法兰 盖板
  member_material tapped_material hub_material: steel aluminium aluminum iron plastic 材质 钢 铝 铸铁 塑料
  tapped: nut through blind 螺母 通孔 盲孔 攻丝
  engagement: depth screw-in 拧入 深度
  gasket: seal sealing o-ring leak 密封 泄漏
  grade: class strength 强度等级
  tightening_torque preload: wrench spanner pretension clamp 扳手 拧紧 预紧 扭矩
  lubricant: oil grease dry 润滑 油 脂
  coating: galvanised galvanized plating finish 镀锌 涂层
  locking: loosening loctite glue 松动 螺纹胶
  temperature temperature_min: heat hot cold 高温 低温
  safety_factor: margin reserve fos 裕度
  method: standard code 标准 规范 算法
  weld leg throat: fillet size 角焊缝 焊高 焊脚
