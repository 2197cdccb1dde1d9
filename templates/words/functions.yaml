# How a calculation sheet names the result of a mechanics function, and the parts of its records.
larger_ring: {en: (a larger standard ring), zh: (较大的标准挡圈)}
centroid: {en: mean of the positions, zh: 各坐标的平均值}
bolt_offset: {en: from the pattern, zh: 由布置得出}
sum_of_radii: {en: from the pattern, zh: 由布置得出}
second_moment: {en: from the pattern, zh: 由布置得出}
greatest_radius: {en: (greatest radius), zh: (最大半径)}
reach: {en: (outermost bolt), zh: (最外侧螺栓位置)}
narrowest_distance: {en: from the pattern, zh: 由布置得出}
widest_link: {en: from the pattern, zh: 由布置得出}
widest_around: {en: (widest gap round the pattern), zh: (沿周边的最大间距)}
most_in_line: {en: (bolts in one line), zh: (同一直线上的螺栓数)}
most_sheared: {en: from the pattern, zh: 由布置得出}
most_pulled: {en: from the pattern, zh: 由布置得出}
most_loaded: {en: from the forces, zh: 由各螺栓受力得出}
greatest_pull: {en: greatest M · l / Σl², zh: M · l / Σl² 的最大值}
pull_either_way: {en: (greatest M · l / Σl² in either sense), zh: (正反向 M · l / Σl² 的最大值)}
thickness: {en: sum of the parts, zh: 各零件厚度之和}
number_of_parts: {en: (number of parts), zh: (零件数)}
unnamed_parts: {en: (parts with no material), zh: (未注明材料的零件数)}
number_of_gaskets: {en: (number of gaskets), zh: (垫片数)}
bearing_thickness: {en: (thinnest part), zh: (最薄零件厚度)}
bearing_strength: {en: (least f_u · t of the parts), zh: (各零件 f_u · t 的最小值)}
yield_at: {en: tabled for this thickness, zh: 按材料和厚度查表}
tensile_at: {en: tabled for this thickness, zh: 按材料和厚度查表}
eurocode_yield_at: {en: tabled for this thickness, zh: 按材料和厚度查表}
weakest_strength: {en: that of the weakest part, zh: 取最弱零件的值}
seat_limit: {en: that of the part under head or nut, zh: 取支承面零件的值}
number_of_inner_parts: {en: (number of inner parts), zh: (中间层数)}
number_of_strangers: {en: (parts of unknown material), zh: (材料未知的零件数)}
number_in_family: {en: (parts of this kind of material), zh: (该类材料的零件数)}
paint_thickness: {en: (thickness of the paint), zh: (涂层总厚度)}
least_tensile: {en: that of the weakest part, zh: 取最弱零件的值}
number_of_rated: {en: from the clamped parts, zh: 取自被连接件}
part_thickness: {en: from the clamped parts, zh: 取自被连接件}
part_depth: {en: from the clamped parts, zh: 取自被连接件}
part_modulus: {en: from the clamped parts, zh: 取自被连接件}
part_yield: {en: "as typed, or tabled for this thickness", zh: 取填写值，或按材料和厚度查表}
part_tensile: {en: "as typed, or tabled for this thickness", zh: 取填写值，或按材料和厚度查表}
part_limit: {en: "as tabled, or from the part's strength", zh: 查表，或由零件强度得出}
mean_expansion: {en: mean of the parts, zh: 各零件的加权平均值}
expansion_spread: {en: (greatest less least α of the parts), zh: (各零件 α 的最大差值)}
frusta_stiffness: {en: frusta in series, zh: 各压力锥串联}
cone_modulus: {en: mean of the parts along the cone, zh: 沿变形锥的加权平均值}
zone_grade: {en: from the fit, zh: 由配合代号得出}
part-x: {en: x, zh: x}
part-y: {en: "y", zh: "y"}
part-shear_x: {en: Shear along x, zh: x 向剪力}
part-shear_y: {en: Shear along y, zh: y 向剪力}
part-shear: {en: Shear, zh: 剪力}
part-tension: {en: Tension, zh: 拉力}
greatest_of_cases: {en: greatest of the load cases, zh: 各工况中的最大值}
least_of_cases: {en: least of the load cases, zh: 各工况中的最小值}
number_of_seals: {en: (number of gaskets), zh: (垫片数)}
least_modulus: {en: (modulus of the softest part), zh: (最软零件的弹性模量)}
thickness_at: {en: (thickness of the outer part), zh: (外侧零件厚度)}
least_radius: {en: (radius of the nearest bolt), zh: (最近螺栓的半径)}
preload_setting: {en: rounded within the window, zh: 在范围内圆整}
wrench_setting: {en: rounded within the window, zh: 在范围内圆整}
setting_tolerance: {en: within the window, zh: 不超出范围}
counted_length: {en: sum of the lines less their free ends, zh: 各段扣除自由端后的长度之和}
line_centroid: {en: mean of the mid-points by length, zh: 各段中点按长度的加权平均值}
integral_xx: {en: ∫ x² dl, zh: ∫ x² dl}
integral_yy: {en: ∫ y² dl, zh: ∫ y² dl}
integral_xy: {en: ∫ x y dl, zh: ∫ x y dl}
longest_line: {en: from the weld lines, zh: 由焊缝线得出}
length_along: {en: from the weld lines, zh: 由焊缝线得出}
wall_area: {en: from the segments and the thickness, zh: 由各线段和板厚得出}
weight_along: {en: from the equivalent stress, zh: 由折算应力公式得出}
ratio_of_ranges: {en: (divisor of the ranges at which the damage is 1), zh: (使损伤度等于 1 的应力范围除数)}
least_run: {en: from the weld lines, zh: 由焊缝线得出}
part-x1: {en: From x, zh: 起点 x}
part-y1: {en: From y, zh: 起点 y}
part-x2: {en: To x, zh: 终点 x}
part-y2: {en: To y, zh: 终点 y}
part-length: {en: Length, zh: 长度}
doubled_length: {en: from the segments, zh: 由各线段得出}
greatest_stress: {en: (greatest along the weld), zh: (沿焊缝的最大值)}
stress_in_any_phase: {en: (greatest with each load in its worse sense), zh: (各载荷取不利方向时的最大值)}
most_stressed: {en: from the stresses, zh: 由各点应力得出}
point_offset: {en: by search along the weld, zh: 沿焊缝搜索得出}
weld_direction: {en: from the weld lines, zh: 由焊缝线得出}
thicker_stock: {en: (a thicker stock plate), zh: (较厚的常用板厚)}
stock_from: {en: (the next stock plate), zh: (相邻的常用板厚)}
round_up: {en: (rounded up), zh: (向上圆整)}
round_down: {en: (rounded down), zh: (向下圆整)}
in_inches: {en: (is an inch size), zh: (为英制尺寸)}
