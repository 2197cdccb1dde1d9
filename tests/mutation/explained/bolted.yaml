- why: Only a joint exactly 1 K from its temperature at assembly tells the two apart.
  changes:
  - 'thermal_gain: 0 if warming == [0 -> 1] and cooling == 0 else m'
  - 'thermal_gain: ing == 0 and cooling == [0 -> 1] else max(0, thermal_rat'
- why: Only a force of about 1 N or less, or a stress of 1 MPa exactly, tells the two apart, or the change is 1 N.
  changes:
  - 'bolt.derated: ad if takes_torque else [0 -> 1]) <= service_limit'
  - 'face_push: total_axial_load_min < [0 -> 1] else 0) + (face_bending'
  - 'other_pull: axial_load <= [0 -> 1] and not under_moment'
  - 'axial_load_min: rying and axial_load != [0 -> 1]'
  - 'total_shear_x: en(shear_load_min) else [0 -> 1], abs(shear_x_min) if gi'
  - 'total_shear_x: given(shear_x_min) else [0 -> 1])'
  - 'required_preload: bolt_axial_load == [0 -> 1]'
  - 'mean_stress: + stiffness_ratio * max([0 -> 1], bolt_axial_load + bolt'
  - 'closing_need: ad if bolt_axial_load > [0 -> 1] else 0'
  - 'bolt.separation: residual_preload >= [0 -> 1]'
  - 'bolt.fatigue: stress_amplitude == [0 -> 1]'
  - 'opening_clamp: c or bolt_axial_load == [0 -> 1]'
  - 'force_has_preload: (model_preload > [0 -> 1] if given(model_preload)'
  - 'preload_in_force: axial_load <= [0 -> 1]'
  - 'preload_in_force: rce_scale, axial_load > [0 -> 1]))'
  - 'case_tension_reverses: varying, loaded_bolt) < [0 -> 1] and greatest_of_cases(a'
  - 'case_tension_reverses: t_of_cases(axial_load > [0 -> 1] or sealed, varying, loa'
  - 'bolt.fatigue-span: _load_min, varying)) <= [0 -> 1]'
  - 'in_tension: d or bolt_shear_load == [0 -> 1]) if known(checkable) el'
  - 'service_load: ial_load if loaded else [0 -> 1]'
  - 'added_load: _load if service_load > [0 -> 1] else 0) + thermal_gain'
  - 'bolt.tightening-scatter: _window and bare_need > [0 -> 1]'
- why: A second moment of area changes by 1 mm⁴, which is far under the tolerance.
  changes:
  - 'face_modulus_x: (opening_diameter) else [0 -> 1]) - (opening_width * ope'
  - 'face_modulus_x: 12 if has_opening else [0 -> 1])) / face_extent_y'
  - 'face_modulus_y: (opening_diameter) else [0 -> 1]) - (opening_height * op'
  - 'face_modulus_y: 12 if has_opening else [0 -> 1])) / face_extent_x'
- why: Only a force, area or moment of area under 1 tells the two apart, and then by less than the tolerance.
  changes:
  - 'constraint on opening_width: xtent_x and face_area > [0 -> 1]'
  - 'opening_clamp: nce * interface_area <= [0 -> 1]'
  - 'service_limit: (sqrt(max([0 -> 1], (1 + twist_share) * (s'
- why: No standard size lies between M27 and M30.
  changes:
  - 'shank_diameter: ter + (1 if diameter <= [27 -> 29.7] else 2)'
- why: It bounds the search for a fix, and no verdict rests on it.
  changes:
  - 'fix_least_share: [0.75 -> 0.825]'
  - 'fix_most_diameter: [1.6 -> 1.76]'
  - 'fix_most_count: [2 -> 2.2]'
  - 'fix_most_spread: [1.5 -> 1.65]'
- why: It only steers the search for a fix. No verdict rests on it, and no case pins such a flag.
  changes:
  - 'too_far_apart: led("bolt.spacing-max") [or -> and] failed("bolt.spacing-pr'
  - 'too_close: ("bolt.wrench-spacing") [or -> and] failed("bolt.hole-overl'
  - 'holes_movable: [not -> ] pattern_fixed and not g'
  - 'holes_movable: not pattern_fixed [and -> or] not given(points) and c'
  - 'holes_movable: not pattern_fixed and [not -> ] given(points) and count'
  - 'holes_movable: d and not given(points) [and -> or] count > 1'
  - 'holes_movable: given(points) and count [> -> <] 1'
  - 'holes_movable: ven(points) and count > [1 -> 2]'
  - 'coarse_thread: thread_system [== -> !=] "unified"'
  - 'coarse_thread: [not -> ] known(unified_threads.c'
  - 'coarse_thread: reads.coarse(diameter)) [or -> and] pitch * unified_threads'
  - 'coarse_thread: rse(diameter)) or pitch [* -> /] unified_threads.coarse('
  - 'coarse_thread: hreads.coarse(diameter) [> -> <] 25'
  - 'coarse_thread: eads.coarse(diameter) > [25 -> 27.5]'
  - 'coarse_thread: [not -> ] known(metric_threads.co'
  - 'coarse_thread: reads.coarse(diameter)) [or -> and] pitch >= metric_threads'
  - 'coarse_thread: rse(diameter)) or pitch [>= -> <=] metric_threads.coarse(d'
- why: Every rating is the same from 20 to 38 °C.
  changes:
  - 'rated_pressure: class, max(temperature, [20 -> 22]) if given(temperature)'
  - 'rated_pressure: given(temperature) else [20 -> 22])'
- why: A margin for rounding, and the change is 1 µm.
  changes:
  - 'bolt.flange-drilling: ter(flange_standard)) > [0.01 -> 0.011]'
- why: The figure is not used where there is no edge, and a count of rows is rounded down.
  changes:
  - 'edge_position: [0 -> 1]'
  - 'positions: grid_layout(count, [1 -> 1.1], spacing, 0)'
- why: The cases give the same figure, or are both unknown. They differ in what the sheet shows.
  changes:
  - 'moment_pull: _edge == "centroid" and [not -> ] moment_reverses'
  - 'moment_pull: [not -> ] known(positions) or not'
  - 'moment_pull: not known(positions) [or -> and] not known(edge_position'
  - 'moment_pull: not known(positions) or [not -> ] known(edge_position)'
  - 'moment_pull: sum_xy == [0 -> 1]'
  - 'moment_pull: if total_moment_x != 0 [and -> or] sum_yy > 0 else 0) - (t'
  - 'moment_pull: ent_x != 0 and sum_yy > [0 -> 1] else 0) - (total_moment'
  - 'moment_pull: if total_moment_y != 0 [and -> or] sum_xx > 0 else 0))'
  - 'moment_pull: ent_y != 0 and sum_xx > [0 -> 1] else 0))'
  - 'moment_pull: sum_xx [* -> /] sum_yy > 1.001 * sum_xy'
  - 'moment_pull: sum_xx * sum_yy [> -> <] 1.001 * sum_xy ** 2'
  - 'moment_pull: sum_xx * sum_yy > [1.001 -> 1.1011] * sum_xy ** 2'
  - 'moment_pull: sum_xx * sum_yy > 1.001 [* -> /] sum_xy ** 2'
  - 'moment_pull: sum_yy > 1.001 * sum_xy [** -> *] 2'
  - 'bolt_axial_load: total_axial_load >= [0 -> 1]'
  - 'shear_force: total_shear_y == [0 -> 1]'
  - 'shear_force: total_shear_x == [0 -> 1]'
  - 'proof_limit: service_load == [0 -> 1]'
- why: The forces drawn for each bolt change by 1 N or 1 N·m. A case holds no such list, and no verdict rests on it.
  changes:
  - 'bolt_forces: ces_on_bolts(positions, [0 -> 1] if relieved else total_'
  - 'bolt_forces: ved else total_shear_x, [0 -> 1] if relieved else total_'
  - 'bolt_forces: ved else total_shear_y, [0 -> 1] if clamped_hub else tot'
- why: Only a row of a parts list comes this way, and the cases are rows of a bill.
  changes:
  - 'head_share: parts_list and [not -> ] given(head)'
- why: A spacing has no effect along a line of one bolt, and a count is rounded down.
  changes:
  - 'positions: grid_layout([1 -> 1.1], 1, 0, 0)'
  - 'positions: grid_layout(1, [1 -> 1.1], 0, 0)'
  - 'positions: grid_layout(1, 1, [0 -> 1], 0)'
  - 'positions: grid_layout(1, 1, 0, [0 -> 1])'
  - 'positions: yout(count, 1, spacing, [0 -> 1])'
  - 'positions: ng if rows < count else [0 -> 1], row_spacing if rows >'
  - 'positions: pacing if rows > 1 else [0 -> 1])'
- why: The quantity is also worked out where no check reads it.
  changes:
  - 'seal_gap: count > 1 [and -> or] sealed'
  - 'matching_flange: on_circle [and -> or] own_layout'
  - 'preload_locking: given(locking) [and -> or] "preload" in locking'
  - 'slip_safety: by_friction [and -> or] checkable'
  - 'load_share: not at_target [and -> or] takes_torque and not in'
  - 'load_share: target and takes_torque [and -> or] not in_bearing and know'
  - 'load_share: rque and not in_bearing [and -> or] known(screw_rating)'
  - 'bare_need: not includes_scatter [and -> or] takes_torque'
  - 'combined_limit: not margins_cover_shear [and -> or] in_bearing'
- why: Only listed bolts on one skew line tell the two apart, and they enclose no seal.
  changes:
  - 'seal_gap: um_xx * sum_yy > sum_xy [** -> *] 2 else widest_gap'
- why: Three bolts are a preferred count, and 13 is no multiple of four.
  changes:
  - 'bolt.count: les_of_four and count > [12 -> 13] and count % 4 == 0)'
- why: Only a range with one end in shear_load and the other in shear_x tells the two apart.
  changes:
  - 'shear_reverses: _load_min <= shear_load [+ -> -] shear_x) or (given(shea'
- why: A steady load then has a least value of zero, which only a check of a varying load would read.
  changes:
  - 'axial_load_min: varying [and -> or] axial_load != 0'
  - 'pressure_min: varying [and -> or] pressure != 0'
- why: One of shear_load and shear_x is zero, and the sign is dropped.
  changes:
  - 'total_shear_x: max(abs(shear_load [+ -> -] shear_x), abs(shear_loa'
- why: The least load is never above the greatest, so where that is negative the least governs.
  changes:
  - 'total_moment_x: e abs(moment_x)) + (max([abs -> ](axial_load), abs(axial_'
  - 'total_moment_y: e abs(moment_y)) + (max([abs -> ](axial_load), abs(axial_'
- why: Only whether the sum is known counts.
  changes:
  - 'preload_locking: and known(minimum_yield [+ -> -] tensile_strength) and k'
  - 'tool: known(socket_crowding [+ -> -] open_end_crowding) and'
- why: It is a rank, and keeps its place.
  changes:
  - 'locking_level: [3 -> 3.3]'
  - 'bolt.tightening-window: ed or greatest_of_cases([1 -> 1.1] if failed("bolt.slipped'
- why: With one temperature missing the requirement is unknown, and refuses nothing.
  changes:
  - 'constraint on temperature_swing: given(temperature) [and -> or] given(temperature_min)'
- why: The cases have the same requirement, and differ in their message.
  changes:
  - 'bolt.length: drawn_nuts < nut_ratio [* -> /] diameter'
  - 'bolt.locking: locking_level [== -> !=] 0 and known(preload_loc'
  - 'bolt.locking: locking_level == [0 -> 1] and known(preload_locki'
  - 'bolt.locking: locking_level == 0 [and -> or] known(preload_locking)'
  - 'bolt.locking: locking_level [== -> !=] 0 and given(locking) an'
  - 'bolt.locking: locking_level == [0 -> 1] and given(locking) and'
  - 'bolt.locking: locking_level == 0 [and -> or] given(locking) and (loc'
  - 'bolt.locking: (locking) and (lock_nut [or -> and] two_nuts or "split_pin"'
  - 'bolt.locking: d (lock_nut or two_nuts [or -> and] "split_pin" in locking)'
  - 'bolt.locking: two_nuts or "split_pin" [in -> not in] locking)'
  - 'bolt.strength: mode [!= -> ==] "loose" and not given(p'
  - 'bolt.strength: mode != "loose" [and -> or] not given(preload_contr'
  - 'bolt.strength: mode != "loose" and [not -> ] given(preload_control)'
  - 'bolt.strength: given(preload_control) [and -> or] preload_control == "unc'
  - 'bolt.strength: ol) and preload_control [== -> !=] "uncontrolled"'
- why: The general formula takes over, and gives the same torque.
  changes:
  - 'tightening_torque: mode [!= -> ==] "loose" and not given(n'
- why: Only whether the stiffness is known counts.
  changes:
  - 'member_stiffness: ffness(effective_parts, [1.5 -> 1.65] * diameter, diameter, f'
- why: The load factor sets this limit only where the limit is below zero, and the window is empty either way.
  changes:
  - 'proof_limit: ngth_share * proof_load [- -> +] safety_factor * stiffne'
  - 'proof_limit: actor * stiffness_ratio [* -> /] service_load)'
- why: With two parts or more, no plane and one plane both give the thinnest.
  changes:
  - 'limiting_size: hickness(clamped_parts, [0 -> 1]))'
- why: Only a row that is reversed tells the two apart, and no known answer is for such a row.
  changes:
  - 'constraint on reversible: force_has_preload [and -> or] given(reversible)'
- why: A blank counts as 1 MPa in place of 0, which is as far under the bound.
  changes:
  - 'typed_strength: en(yield_strength) else [0 -> 1], tensile_strength if gi'
  - 'typed_strength: (tensile_strength) else [0 -> 1], proof_strength if give'
  - 'typed_strength: en(proof_strength) else [0 -> 1], endurance_strength if'
  - 'typed_strength: ndurance_strength) else [0 -> 1], member_yield if given('
  - 'typed_strength: iven(member_yield) else [0 -> 1], tapped_strength if giv'
  - 'typed_strength: n(tapped_strength) else [0 -> 1], allowable_stress if gi'
  - 'typed_strength: (allowable_stress) else [0 -> 1], allowable_shear_stress'
  - 'typed_strength: able_shear_stress) else [0 -> 1], allowable_bearing_stre'
  - 'typed_strength: le_bearing_stress) else [0 -> 1], allowable_face_pressur'
  - 'typed_strength: ble_face_pressure) else [0 -> 1], allowable_surface_pres'
  - 'typed_strength: _surface_pressure) else [0 -> 1], gasket_stress_max if g'
  - 'typed_strength: gasket_stress_max) else [0 -> 1])'
- why: The line across the load is the same in either sense.
  changes:
  - 'net_width: itions, shear_direction [+ -> -] 90) * (shank_diameter i'
- why: A moment changes by 1 N·m, or a shear by 1 N, in every load case alike, so their range hardly moves.
  changes:
  - 'tilt_x: [0 -> 1] if bending_neglected el'
  - 'tilt_y: [0 -> 1] if bending_neglected el'
  - 'other_tilt_y: en(shear_load_min) else [0 -> 1]) + (shear_x_min if give'
  - 'other_tilt_y: given(shear_x_min) else [0 -> 1])) * load_z - axial_load'
- why: Each method puts its own requirement before this one.
  changes:
  - 'bolt.fatigue: stress_amplitude [<= -> >=] allowable_amplitude'
- why: The printed tolerance is rounded down, and comes out the same for the torques in the cases.
  changes:
  - 'wrench_tolerance: [0.05 -> 0.055]'
- why: With a share of 1 both branches agree.
  changes:
  - 'tightening_limit: preload if head_share < [1 -> 1.1] else permissible_preloa'
- why: This limit is the same in every load case.
  changes:
  - 'greatest_set_by: [greatest_of_cases -> least_of_cases](tightening_limit == pre'
  - 'greatest_set_by: [greatest_of_cases -> least_of_cases](gasket_bounds and known'
- why: A usual target above the middle of the window is above 1.1 times its lower end too.
  changes:
  - 'preload_target: ast + preload_greatest) [/ -> *] 2)'
- why: A gap that is not given counts as just filled, which changes no choice of tool.
  changes:
  - 'socket_crowding: own(narrowest_gap) else [0 -> 1], socket_diameter / 2 /'
  - 'socket_crowding: own(wall_distance) else [0 -> 1])'
  - 'open_end_crowding: own(narrowest_gap) else [0 -> 1], open_end_room.wall(acr'
  - 'open_end_crowding: own(wall_distance) else [0 -> 1])'
- why: No tabled strength changes within the first millimetre, and any number over zero says that a gasket is named.
  changes:
  - 'rated_parts: e of_material(one_layer([0 -> 1]), member_material), sea'
  - 'rated_parts: ("none", "o_ring") else [1 -> 1.1], entered(member_yield)'
- why: Only a pull or a preload of 1 N or less tells the two apart.
  changes:
  - 'creeps: and (bolt_axial_load > [0 -> 1] or by_friction)'
  - 'opening_ratio: lowest_preload > [0 -> 1]'
  - 'pried_gain: lowest_preload <= [0 -> 1]'
  - 'pried_gain_min: lowest_preload <= [0 -> 1]'
- why: It only chooses the message, which says whether the plate or the bolt gives way.
  changes:
  - 'bolt.plate-bending: flange_capacity >= [min -> max](levering_load, bolt_res'
  - 'bolt.plate-bending: flange_capacity [>= -> <=] min(levering_load, bolt'
- why: The difference is only asked whether it is known.
  changes:
  - 'bolt_breaks_first: ed and known(engagement [- -> +] required_engagement) an'
- why: Under a steel code only 1 N or 1 mm tells the two apart.
  changes:
  - 'pretensioned: cases(bolt_axial_load > [0 -> 1] and (varying or bolt_gr'
  - 'bearing_resistance: t and bolt_axial_load > [0 -> 1] else 1)'
  - 'sheared: shear_force > [0 -> 1] or total_torque != 0'
  - 'greatest_code_preload: ad if pretensioned else [0 -> 1])'
  - 'in_tension: bolt_axial_load > [0 -> 1] or not sheared or tappe'
  - 'prying_in_doubt: ) and bolt_axial_load > [0 -> 1] and not pries and not p'
  - 'prying_force: max([0 -> 1], (design_pull * bolt_le'
  - 'checks_combined: r and bolt_axial_load > [0 -> 1]'
  - 'checks_fatigue: and (bolt_axial_load > [0 -> 1] or (sheared and not sli'
  - 'pull_range: (bolt_axial_load - max([0 -> 1], bolt_axial_load_min))'
  - 'joint_length: [0 -> 1]'
  - 'checks_net_section: idth) and shear_force > [0 -> 1] and checkable'
  - 'inner_tear: max([0 -> 1], (bolts_across - 1) * ('
  - 'outer_tear: max([0 -> 1], edge_distance - lost_w'
  - 'bolt.block-tearing: ed_up and shear_force > [0 -> 1] and checkable'
- why: No standard size or whole count lies between the two.
  changes:
  - 'normal_hole: ter + (2 if diameter <= [24 -> 26.4] else 3)'
  - 'clearance_factor: 0.85 if diameter <= [14 -> 15.4] and hole_diameter > sha'
  - 'has_bolt_ahead: (askew or bolts_along > [1 -> 1.1])'
  - 'has_bolt_beside: askew or bolts_across > [1 -> 1.1])'
  - 'inner_tear: dth)) if bolts_across > [1 -> 1.1] else 0'
- why: The recommended γ_M0 is 1.
  changes:
  - 'head_plate_strength: rt(code_parts, "head")) [/ -> *] gamma_m0'
  - 'nut_plate_strength: art(code_parts, "nut")) [/ -> *] gamma_m0'
  - 'net_resistance: slip" else plate_width) [/ -> *] gamma_m0, 0.9 * ply_ten'
  - 'tear_in_shear: s * net_tear / (sqrt(3) [* -> /] gamma_m0)'
- why: The same cap stands again in that min.
  changes:
  - 'side_factor: if has_bolt_beside else [2.5 -> 2.75], 2.5))'
  - 'end_factor: if has_bolt_ahead else [1 -> 1.1], nominal_strength * thi'
- why: Both angles give the same line.
  changes:
  - 'bolts_across: itions, shear_direction [+ -> -] 90)'
  - 'joint_length: itions, shear_direction [+ -> -] 180)'
- why: Its guard changes only where the quantity is not read or cannot be worked out.
  changes:
  - 'unlike_parts: (given(member_material) [and -> or] given(tapped_material))'
  - 'unlike_parts: given(tapped_material) [and -> or] tapped else parts'
  - 'parts_limit: checkable [and -> or] not known(preload_great'
  - 'tightening_torque: takes_torque [and -> or] not given(preload)'
  - 'tightening_torque: takes_torque and [not -> ] given(preload)'
  - 'hole_capacity: by_friction [and -> or] given(layers)'
  - 'thinnest_plate: plates_pulled [and -> or] given(layers)'
  - 'tightening_torque: t given(nut_factor) and [not -> ] tensioned'
  - 'torque_to_apply: takes_torque [and -> or] set_by_torque'
  - 'torque_setting: takes_torque [and -> or] set_by_torque'
- why: No known answer lies between the two. This is a gap in the cases.
  changes:
  - 'expansion_slide: ead(unlike_parts) * max([abs -> ](warming), abs(cooling))'
  - 'bolt.derated: head_share < 1 [and -> or] takes_torque and applie'
  - 'bolt.derated: head_share < [1 -> 1.1] and takes_torque and ap'
  - 'bolt.derated: re < 1 and takes_torque [and -> or] applied_preload > tight'
  - 'bolt_shear_load: ) * max(abs(sheared_x), [abs -> ](sheared_y)) / sum_rr) *'
  - 'bolt_shear_load: e * min(abs(sheared_x), [abs -> ](sheared_y)) / sum_rr) *'
  - 'tips_about_row: ent) and row_moment > 0 [and -> or] not known(elastic_pull)'
  - 'row_lever: tance) or (not has_face [and -> or] known(edge_distance))'
  - 'moment_pull: known(elastic_pull) and [not -> ] about_centroid'
  - 'turned_pull: max(0, [abs -> ](total_shear_x * load_z)'
  - 'bolt.stripping: lt_thread_stress <= 0.6 [* -> /] tensile_strength'
  - 'bolt.other-method: [not -> ] takes_eccentricity and'
  - 'parts_limit: [least_of_cases -> greatest_of_cases](min(tightening_limit, s'
  - 'preload: t), min(target_margin * [greatest_of_cases -> least_of_cases](load_need), parts_limit'
  - 'load_cycles: varying [and -> or] service_load > 0 and bo'
  - 'load_cycles: ng and service_load > 0 [and -> or] bolt_axial_load > bolt_'
  - 'shear_stress: bore_diameter > 0 [and -> or] (in_bearing or (by_fric'
  - 'shear_stress: bearing or (by_friction [and -> or] checks_slipped_shank))'
  - 'bolt.combined: cantilevered or [not -> ] threaded'
  - 'bolt.combined: cantilevered [or -> and] not threaded'
  - 'bolt.tear-out: r not bearing_stress <= [0.577 -> 0.6347] * member_yield / bearin'
  - 'high_strength: [700 -> 770]'
- why: A sum, product or quotient is only asked whether it is known.
  changes:
  - 'bolt.sign-doubtful: and known(screw_rating [* -> /] count)'
  - 'bolt.edge-wall: d known(bolt_shear_load [/ -> *] tensile_strength) and b'
  - 'bolt.engagement-short: and known(thread_limit [- -> +] thread_preload) and thr'
- why: It only steers or bounds the search for a thicker part. No verdict rests on it.
  changes:
  - 'fix_most_plate: [2.5 -> 2.75]'
  - 'too_thin: r failed("bolt.prying") [or -> and] failed("bolt.prying-ope'
  - 'too_thin: led("bolt.net-section") [or -> and] failed("bolt.slipped-be'
  - 'too_thin: failed("bolt.bearing") [or -> and] failed("bolt.tear-out")'
  - 'too_thin: d("bolt.plate-bending") [or -> and] failed("bolt.pull-throu'
  - 'too_thin: iled("bolt.flat-cover") [or -> and] failed("bolt.bearing")'
  - 'too_thin: ("bolt.prying-fatigue") [or -> and] failed("bolt.flat-cover'
  - 'too_thin: failed("bolt.tear-out") [or -> and] failed("bolt.net-sectio'
  - 'too_thin: ed("bolt.pull-through") [or -> and] failed("bolt.thin-plate'
  - 'too_thin: iled("bolt.thin-plate") [or -> and] failed("bolt.prying") o'
  - 'too_thin: led("bolt.prying-leak") [or -> and] failed("bolt.prying-fat'
  - 'too_thin: ("bolt.prying-opening") [or -> and] failed("bolt.prying-lea'
- why: Only a load of about 1 N or 1 N·m, or a stress of 1 MPa, tells the two apart.
  changes:
  - 'pipe_pull: max(axial_load, [0 -> 1])'
  - 'pipe_loaded: _bolt and (axial_load > [0 -> 1] or under_moment)'
  - 'row_moment: * 2 if sum_yy == 0 else [0 -> 1]) + (total_moment_y ** 2'
  - 'tips_about_row: oment) and row_moment > [0 -> 1] and not known(elastic_p'
  - 'turned_pull: are_shear and load_z != [0 -> 1] and about_centroid)'
  - 'turned_pull: max([0 -> 1], abs(total_shear_x * lo'
  - 'closing_preload: opening_load == [0 -> 1]'
  - 'gripping_load: and total_axial_load < [0 -> 1]'
  - 'gripping_load: max([0 -> 1], slip_clamp + (1 - reli'
  - 'edge_distance: oment) and row_moment > [0 -> 1]'
  - 'load_cycles: ying and service_load > [0 -> 1] and bolt_axial_load > b'
  - 'goodman_limit: t_axial_load_min) + max([0 -> 1], bolt_axial_load + bolt'
  - 'bolt.amplitude-high: g and bolt_axial_load > [0 -> 1] and known(stress_amplit'
  - 'cantilevered: == 1 and shear_force > [0 -> 1] and under_moment'
  - 'checks_combined: and (bolt_axial_load > [0 -> 1] or cantilevered or (in_'
  - 'bolt.combined: bolt_axial_load == [0 -> 1] and not cantilevered'
  - 'checkable: d) and min_clamp_load > [0 -> 1]'
- why: A count of rows is a whole number.
  changes:
  - 'bare_shear: d not given(points) and [1 -> 1.1] < rows < count and not'
- why: Only a row within 1 mm of its edge tells the two apart.
  changes:
  - 'moment_pull: ow and not row_lever <= [0 -> 1]'
- why: It only changes the forces that are drawn for each bolt, and no verdict rests on them.
  changes:
  - 'bolt_forces: ng_edge if under_moment [and -> or] not about_centroid else'
  - 'bolt_forces: dge if under_moment and [not -> ] about_centroid else "ce'
- why: Only an insert shorter than about one turn tells the two apart.
  changes:
  - 'insert_capacity: + 0.6495 * pitch) * max([0 -> 1], engagement - 1.125 * p'
- why: It only keeps a divisor above zero, where no preload could meet the need.
  changes:
  - 'closing_preload: catter - most_settling, [0.01 -> 0.011]))'
  - 'slip_preload: catter - most_settling, [0.01 -> 0.011]))'
  - 'face_preload: catter - most_settling, [0.01 -> 0.011]))'
- why: It decides only a note or the wording of a message, and no known answer lies between the two.
  changes:
  - 'bolt.shear-relief: lamp <= bolt_axial_load [* -> /] residual_ratio'
  - 'slight_use: [0.05 -> 0.055]'
  - 'bolt.shear-relief: slip_clamp [<= -> >=] bolt_axial_load'
  - 'greatest_set_by: [greatest_of_cases -> least_of_cases](has_inner_part and laye'
- why: With no packing or no bore both branches agree, and under 1 mm they differ by less than the tolerance.
  changes:
  - 'packing_share: if packing_thickness > [0 -> 1] else 1'
  - 'shear_limit: ar_stress if in_bearing [and -> or] packing_thickness > 0 e'
  - 'shear_limit: and packing_thickness > [0 -> 1] else allowable_shear_st'
  - 'shank_bending: tion if bore_diameter > [0 -> 1] else shank_section ** 3'
- why: It only says whether a check that passes counts towards the reserve.
  changes:
  - 'bolt.stripping: works_from_need [or -> and] mode == "loose" or not'
  - 'bolt.stripping: need or mode == "loose" [or -> and] not parts_at_target'
  - 'bolt.stripping: d or mode == "loose" or [not -> ] parts_at_target'
  - 'bolt.stripping: works_from_need or mode [== -> !=] "loose" or not parts_at'
  - 'bolt.tightening-window: not (applies_target [and -> or] tightened) and load_nee'
  - 'bolt.tightening-window: [not -> ] (applies_target and tig'
