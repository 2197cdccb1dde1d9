# The figures that each page quotes, under the anchor of the heading where they stand. The words round them are free.
#   {name} or {rule:name}     a parameter of the page's `kind`, which is bolted unless stated
#   {name ~ a < # and b}      the number at # in that quantity or rule; each of its conditions and formulas stands in <>
#   {table.column[key, key]}  a cell of a table; without keys, the whole column
#   {NAME}                    a constant in checker/
#   {... | x / 60}            any of these, converted
# A unit or mark after the braces must follow the figure. Figures on one line stand in one row of a table, in that order.
# A page in zh/ must have the figures of its English page, section by section.
principles.md:
  errors-warnings-and-notes: |
    {joint.reserve:min_reserve}
bills.md:
  layout: |
    {_WRENCH_TORQUE | x[0]}
    {_WRENCH_TORQUE | x[1]}
  limits: |
    {FILE_BYTES | x / 2**20} MB
    {UNPACKED_BYTES | x / 2**20} MB
    {ROWS}
    {CELLS}
    {REPEATS}
    {LONGEST_HEADER}
    {LONGEST}
    {_MOST_STRUCK}
    {YAML_DEPTH}
    {YAML_ALIAS_VALUES}
    {_MOST_BOLTS}
reports.md:
  reports: |
    {USUAL_SHEETS}
    {ALIKE}
  load-margin: |
    {FARTHEST}
    {_PRECISION | x - 1}
  assumptions-to-confirm: |
    {MOST_JOINTS}
  verified-fixes: |
    {MOST_FIXES}
    {fix_least_share | 1 - x}
    {fix_most_spread | x - 1} ‡
ci.md:
  ci: |
    {MOST_RESULTS}
page.md:
  the-page: |
    {_MOST_IDLE | x / 3600}
  tables-and-pasting-from-excel: |
    {MOST_PASTED_CASES}
  mending-a-joint: |
    {_MOST_OPEN_CASES}
materials.md:
  names: |
    {materials.tensile["45"]}
    {materials.design_strength["45"]} MPa
    {materials.tensile[45+N]}
    {materials.design_strength[45+N]} MPa
  thick-sections: |
    {thick_sections.design_strength["S355", 20]} MPa
    {thick_sections.design_strength["S355", 50]} MPa
  typed-strengths-and-heat: |
    {strongest} MPa ‡
    {hottest_plastic} °C
    {hottest_aluminium}
    {hottest_copper_alloy}
    {hottest_cast_iron}
    {hottest_steel}
    {hottest_stainless}
fasteners.md:
  designations: |
    {shank_diameter ~ (# if} mm
    {shank_diameter ~ <= #}
    {shank_diameter ~ else #} mm
  heads: |
    {head_kinds.share[hex]}
    {head_kinds.share[flange]}
    {head_kinds.share[heavy_hex]}
    {head_kinds.share[stud]}
    {head_kinds.share[socket]}
    {head_kinds.share[countersunk]}
    {head_kinds.share[shoulder]} ‡
    {head_kinds.share[countersunk]}
    {socket_diameter ~ <= #}
    {large_socket} ‡
  coating-and-lubricant: |
    {bolt.coating:brittle_strength} MPa
  grades: |
    {bolt.grade-size ~ diameter > #}
bolted-joints.md:
  design-rules: |
    {bolt.locking:max_swing} K
    {bolt.spacing-max:max_ratio} d
    {sealed_spacing.ratio[1.6]} d
    {sealed_spacing.ratio[10]} d
    {sealed_spacing.ratio[16]} d
    {sealed_spacing.ratio[20]} d
    {sealed_spacing.ratio[20.01]} d
    {bolt.spacing-pressure ~ <pressure <= #>}
    {bolt.count:preferred | x[0]}
    {bolt.count:preferred | x[1]}
    {bolt.count:preferred | x[2]}
    {bolt.count:preferred | x[3]}
    {bolt.count:preferred | x[-1]}
    {bolt.count ~ % #}
    {bolt.engagement:steel} d
    {bolt.engagement:cast_iron} d
    {bolt.engagement:aluminium} d
    {fewest_turns} ‡
    {bolt.engagement-short:nut_like} ‡ d
    {bolt.edge-distance:shear_ratio} d
    {bolt.edge-distance:allowance} mm
    {bolt.centroid:max_share}
    {bolt.lever:min_share}
  stack-up: |
    {bolt.length:nut_ratio} d
    {bolt.protrusion:turns}
    {least_shank} d ‡
  thread-inserts: |
    {insert_capacity ~ <# * pi}
    {insert_capacity ~ + # * pitch} P
    {insert_capacity ~ - # * pitch} P
    {insert_safety} ‡
    {bolt.stripping:tightening_safety} ‡
  groups: |
    {allowable_face_pressure ~ # * member_yield}
  fitted-bolts-and-rivets: |
    {shear_safety_static}
    {shear_safety_varying}
    {bearing_safety_static}
    {bearing_safety_varying}
    {bolt.tear-out ~ # * member_yield}
    {bending_endurance} ‡
    {bolt.fitted-clearance:clearance} ‡ mm
    {shear_safety ~ / #}
  figures-that-look-like-slips: |
    {bolt.friction-doubtful:highest}
    {bolt.seal-doubtful:least_share}
    {bolt.lever-doubtful:shortest} mm
  limits: |
    {hottest} °C
    {bolt.low-temperature:coldest_steel} °C
    {bolt.low-temperature:coldest_l7} °C
    {bolt.low-temperature:coldest_stainless} °C
method-as-built.md:
  the-preload: |
    {usual_tightening_factor}
    {usual_embedding} mm
    {tapped_embedding} mm
    {most_settling} ‡
    {usual_introduction} ‡
    {stiff_parts} ‡
    {soft_parts} ‡
    {least_introduction} ‡
  the-checks: |
    {pull_safety} ‡
    {bare_seal} ‡
    {unsized_seal} ‡
    {grip_safety} ‡
    {usual_friction} ‡
    {bolt.slack:least_share} ‡
    {bolt.needs-wrench:least_share} ‡
  a-joint-that-may-slip-once: |
    {shank_use ~ (# * interfaces}
    {shank_use ~ (# * head_share}
    {slipped_safety_static} ‡
    {slipped_safety_varying} ‡
    {hole_capacity ~ <# * diameter} d t
    {full_bearing_edge}
method-gb.md:
  method-gb: |
    {bolt_grades.nominal_yield["8.8"]}
    {bolt_grades.nominal_tensile["8.8"]} MPa
    {alloy_factor}
    {slip_factor ~ <#>}
    {interface_friction ~ <#>}
    {gaskets.greatest[none]}
    {residual_sealed}
    {residual_varying}
    {residual_steady}
    {bolt_stress ~ # * total_bolt_load}
    {loose_safety}
    {controlled_safety}
    {safety_factor ~ # * material_factor}
    {safety_factor ~ / (# -}
    {safety_factor ~ (# - min}
    {safety_factor ~ sizing_load, #)}
    {thread_friction ~ rubbing_finish)><#>}
    {fatigue_limit ~ <# *}
    {amplitude_safety_controlled}
    {amplitude_safety_uncontrolled}
    {long_grip} d
    {gaskets.least[none]}
    {bolt.stripping ~ # * tapped_strength}
    {bolt.stripping:safety}
  with-a-given-preload-or-torque: |
    {gaskets.least[none]}
    {least_residual_sealed}
    {least_residual_varying}
    {least_residual_steady}
    {bolt.stripping:tightening_safety}
  not-checked: |
    {bolt_size_factor.diameter | max(x)}
    {thread_notch_factor.tensile | min(x)} MPa
method-shigley.md:
  method-shigley: |
    {frustum_angle}
    {member_stiffness ~ # * diameter} d
    {nut_factor ~ <#>}
    {reused_preload}
    {permanent_preload}
    {bolt.stripping ~ # * tensile_strength}
  what-is-assumed: |
    {plain_grip ~ <# * diameter>} d
    {proof_strength ~ # * yield_strength}
method-vdi2230.md:
  method-vdi2230: |
    {vdi_tightening.factor[torque_wrench]}
    {interface_friction ~ <#>}
    {plain_grip ~ <# * diameter>} d
    {outer_diameter ~ <# * cone_diameter>}
    {load_introduction ~ <#>}
    {roughness ~ <#>} mm
    {assembly_temperature} °C
    {utilised_yield}
    {head_friction ~ <not given(lubricant)><#>}
    {thread_endurance ~ <# * (}
    {thread_endurance ~ (# / diameter}
    {thread_endurance ~ + #)}
    {fatigue_safety} MPa
    {bolt_overstrength}
    {required_engagement ~ max(shearing_length + # * pitch} P
    {slip_safety_static}
    {slip_safety_varying}
    {allowable_shear_stress ~ # * tensile_strength | x / 1.1}
    {torque_lever ~ <# * pitch +} P
    {torque_lever ~ + # * pitch_diameter}
    {torque_rounding | x - 1}
  tightening-without-a-torque: |
    {strain_hardening}
    {yield_overshoot}
    {friction_range}
    {vdi_tightening.factor[hydraulic]}
    {bolt.tensioner-loss ~ # + diameter}
    {bolt.tensioner-loss ~ max(#,}
  fatigue-beyond-the-plain-limit: |
    {plain_thread_share}
    {rolling_gain ~ thread_area), #)}
    {endless_cycles}
    {fewest_cycles}
  not-checked: |
    {checkable ~ diameter < #}
    {checkable ~ diameter > #}
    {checkable ~ tensile_strength < #} MPa
clamped-parts.md:
  pressure-on-seats-and-inner-layers: |
    {bolt.surface-pressure:allowance} ‡
    {washer_spread} ‡
    {ferrous_seat_ratio} ‡
    {brittle_seat_ratio} ‡
    {rubber_limit} ‡ MPa
  bending-and-pull-through: |
    {plate_safety} ‡
    {cover_stress ~ <# * max}
  prying: |
    {edge_distance ~ <# * diameter>} d ‡
  opening-and-fatigue: |
    {steel_modulus}
    {thinnest_pried} d
    {bolt.prying-fatigue:slight} ‡
  when-the-web-distance-is-blank: |
    {usual_lever} d ‡
    {closest_lever} d ‡
    {bolt.prying:swing_share} ‡
    {stiff_plate} d ‡
    {usual_edge ~ else # * diameter} d
  creep: |
    {plastic_creep} ‡
    {paint_creep} ‡
    {creep_doubt} ‡
  holes: |
    {head_depth ~ <# * diameter>} ‡ d
    {bolt.edge-wall:wall_ratio} ‡ d
    {bolt.edge-wall:slight_shear} ‡
tightening.md:
  the-window: |
    {utilised_yield}
    {thread_limit ~ # * root_diameter}
    {thread_safety}
    {target_share} ‡
    {gasket_target_share} ‡
    {target_margin} ‡
    {_MOST_BELOW | 1 - x}
    {_MOST_ABOVE | x - 1}
    {wrench_tolerance} ‡
  friction-and-scatter: |
    {lubricants.friction[dry, steel]} {lubricants.friction[oil, steel]} {lubricants.friction[grease, steel]} {lubricants.friction[anti_seize, steel]} {lubricants.friction[mos2, steel]}
    {lubricants.friction[dry, hot_dip]} {lubricants.friction[oil, hot_dip]} {lubricants.friction[grease, hot_dip]} {lubricants.friction[anti_seize, hot_dip]} {lubricants.friction[mos2, hot_dip]}
    {lubricants.friction[dry, stainless]} {lubricants.friction[oil, stainless]} {lubricants.friction[grease, stainless]} {lubricants.friction[anti_seize, stainless]} {lubricants.friction[mos2, stainless]}
    {usual_tightening_factor}
  locking-by-preload: |
    {locking_tensile} MPa
    {locking_stretch}
    {locking_grip} d
    {settling_share}
    {settling} mm
  heat: |
    {hot_yield.ratio["8.8", 300]}
    {assembly_temperature} °C
    {bolt.unlike-expansion:most} ‡ mm
    {bolt.relaxation:highest} ‡ °C
gaskets.md:
  gaskets: |
    {basic_width ~ else #)}
    {basic_width ~ (# if} ‡
    {gasket_width ~ <= #} mm
    {gasket_width ~ # * sqrt}
    {gasket_residual ~ <# *}
    {gaskets.factor[rubber]} {gaskets.seating_stress[rubber]} {gaskets.stress_max[rubber]} {gaskets.hottest[rubber]} {gaskets.greatest[rubber]}
    {gaskets.factor[fibre]} {gaskets.seating_stress[fibre]} {gaskets.stress_max[fibre]} {gaskets.hottest[fibre]} {gaskets.least[fibre]} {gaskets.greatest[fibre]}
    {gaskets.factor[graphite]} {gaskets.seating_stress[graphite]} {gaskets.stress_max[graphite]} {gaskets.hottest[graphite]} {gaskets.least[graphite]} {gaskets.greatest[graphite]}
    {gaskets.factor[ptfe]} {gaskets.seating_stress[ptfe]} {gaskets.stress_max[ptfe]} {gaskets.hottest[ptfe]} {gaskets.least[ptfe]} {gaskets.greatest[ptfe]}
    {gaskets.factor[spiral_wound]} {gaskets.seating_stress[spiral_wound]} {gaskets.stress_max[spiral_wound]} {gaskets.stress_max_confined[spiral_wound]} ‡ {gaskets.hottest[spiral_wound]} {gaskets.least[spiral_wound]} {gaskets.greatest[spiral_wound]}
    {gaskets.factor[metal]} {gaskets.seating_stress[metal]} {gaskets.least[metal]} {gaskets.greatest[metal]}
    {gaskets.factor[copper_asbestos]} {gaskets.seating_stress[copper_asbestos]} {gaskets.greatest[copper_asbestos]}
    {bolt.rubber-pressure:highest} ‡ MPa
  standard-flanges: |
    {bolt.flange-drilling:tolerance} mm
    {flange_ratings.temperature | max(x)} °C
    {bolt.flange-loads:allowance}
    {bolt.flange-loads:class_150_allowance}
    {bolt.flange-grade:least_yield} ‡ MPa
keys.md:
  kind: key
  the-key: |
    {bearing_safety}
    {shear_safety_static}
    {shear_safety_light}
    {shear_safety_shock}
    {allowable_shear_stress ~ # * yield_strength}
    {effective_keys ~ <# if}
    {wedge_friction}
    {key_pressure.pressure[fixed, steel, static]} {key_pressure.pressure[fixed, steel, light_shock]} {key_pressure.pressure[fixed, steel, shock]}
    {key_pressure.pressure[fixed, cast_iron, static]} {key_pressure.pressure[fixed, cast_iron, light_shock]} {key_pressure.pressure[fixed, cast_iron, shock]}
    {key_pressure.pressure[sliding, steel, static]} {key_pressure.pressure[sliding, steel, light_shock]} {key_pressure.pressure[sliding, steel, shock]}
    {full_pressure_strength} MPa ‡
    {other_material_share} ‡
  method-din6892: |
    {yield_share}
    {even_length} d
    {shock_pressure_share} ‡
    {reversing_pressure_share} ‡
  the-shaft-and-the-hub: |
    {allowable_torsion ~ # * shaft_yield}
    {torsion_safety_static} ‡
    {torsion_safety_varying} ‡
    {joint.hub-wall:wall_ratio} ‡
    {materials.design_strength[steel]} MPa
  not-checked: |
    {longest_useful_key} d ‡
splines.md:
  kind: spline
  splines: |
    {load_share ~ <#>}
    {root_diameter ~ teeth - #}
    {groove_diameter ~ teeth + #}
    {flank_height ~ == 30><# * module>}
    {mean_diameter ~ - # * module}
    {root_diameter ~ teeth - #}
    {flank_height ~ == 45><# * module>}
    {root_diameter ~ teeth - #}
    {groove_diameter ~ teeth + #}
    {chamfer ~ / #}
    {spline_pressure.pressure[fixed, "no", poor]} {spline_pressure.pressure[fixed, "no", medium]} {spline_pressure.pressure[fixed, "no", good]} {spline_pressure.pressure[fixed, "yes", poor]} {spline_pressure.pressure[fixed, "yes", medium]} {spline_pressure.pressure[fixed, "yes", good]}
    {spline_pressure.pressure[slides_unloaded, "no", poor]} {spline_pressure.pressure[slides_unloaded, "no", medium]} {spline_pressure.pressure[slides_unloaded, "no", good]} {spline_pressure.pressure[slides_unloaded, "yes", poor]} {spline_pressure.pressure[slides_unloaded, "yes", medium]} {spline_pressure.pressure[slides_unloaded, "yes", good]}
    {spline_pressure.pressure[slides_under_load, "yes", poor]}
    {spline_pressure.pressure[slides_under_load, "yes", medium]}
    {spline_pressure.pressure[slides_under_load, "yes", good]}
  the-shaft-and-the-hub: |
    {joint.hub-wall:wall_ratio} ‡
pins.md:
  kind: pin
  pins: |
    {plate_thickness ~ / # if}
    {plate_thickness ~ / #>}
    {static_shear} MPa
    {light_shock_share}
    {shock_share}
  in-a-shaft: |
    {cross_hole_loss}
    {pin.crowding:fullest} ‡
    {joint.hub-wall:wall_ratio} ‡
    {least_shear_ratio}
    {greatest_shear_ratio}
    {break_margin}
  dowels-and-clevis-pins: |
    {pin.bending:static_safety} ‡
    {pin.bending:varying_safety} ‡
    {unnamed_yield_ratio} ‡
fits.md:
  kind: fit
  interference-fits: |
    {iso_tolerances.size_upto | max(x)} mm
    {iso_tolerances.grade | min(x)}
    {iso_tolerances.grade | max(x)}
    {smoothing}
    {interface_friction ~ <#>}
    {slip_factor ~ else #}
    {slip_factor ~ <# if}
    {joining_clearance} d
    {fit.lead-in ~ # * shaft_diameter} d
    {fit.lead-in ~ + #} mm
    {fit.assembly:max_pressed} d
    {fit.assembly:allowance} mm
    {fit.assembly:hottest} °C
  bushes-and-bearing-rings: |
    {light_grip} MPa ‡
    {bush_set} ‡
    {usual_ring_ratio} d ‡
    {ground_bore | x * 1000} µm ‡
    {ring_yield} MPa ‡
  not-checked: |
    {fastest_rim | x / 60} m/s
power-screws.md:
  kind: power_screw
  power-screws: |
    {screw.wear:tallest}
    {screw_pairs.shear[brass]}
    {screw_pairs.bending[brass]} MPa
    {screw_pairs.shear[cast_iron]}
    {screw_pairs.bending[cast_iron]}
    {screw.thread-shear ~ # * yield_strength}
    {screw.thread-shear:safety}
    {screw_stress ~ (# * root_diameter ** 3}
    {screw.strength:least_safety}
    {safety_factor ~ <#>}
  wear: |
    {screw_pressure.pressure[bronze, 0]}
    {screw_pressure.pressure[bronze, 3]}
    {screw_pressure.pressure[bronze, 12]}
    {screw_pressure.pressure[hardened_bronze, 12]}
    {screw_pressure.pressure[bronze, 12.01]}
    {brass_share} ‡
    {screw_pressure.pressure[cast_iron, 2.39]}
    {screw_pressure.pressure[cast_iron, 2.4]}
    {screw_pressure.pressure[wear_iron, 12]}
    {screw_pressure.pressure[steel, 0]}
    {plastic_safety} ‡
    {plastic_heating} m/min ‡
    {pressure_correction ~ (# if height_ratio | x - 1}
    {pressure_correction ~ height_ratio < #}
    {pressure_correction ~ (# if split_nut | 1 - x}
    {pressure_correction ~ (# if precision | 1 / x}
    {least_plastic_friction}
    {plastic_friction} ‡
  buckling-and-whirling: |
    {screw_ends.buckling[fixed_free]} {screw_ends.buckling[pinned_pinned]} {screw_ends.buckling[fixed_pinned]} {screw_ends.buckling[fixed_fixed]}
    {screw_ends.whirling[fixed_free]} {screw_ends.whirling[pinned_pinned]} {screw_ends.whirling[fixed_pinned]} {screw_ends.whirling[fixed_fixed]}
    {screw.buckling:safety}
    {line_stress ~ slenderness >= # or}
    {screw.buckling ~ slenderness >= #}
    {line_stress ~ <# - 2.57}
    {line_stress ~ <# - 1.12}
    {line_stress ~ (screw_material) >= #} MPa
    {screw.critical-speed:share}
    {critical_speed ~ <# * | x / 1e8}
    {screw.critical-speed:brisk} m/min ‡
bonded-joints.md:
  kind: bonded
  adhesives: |
    {adhesives.strength[Loctite 603]} † {adhesive_limits.rating[Loctite 603]} {adhesive_limits.gap[Loctite 603]}
    {adhesives.strength[Loctite 609]} {adhesive_limits.rating[Loctite 609]} {adhesive_limits.gap[Loctite 609]}
    {adhesives.strength[Loctite 620]} † {adhesive_limits.rating[Loctite 620]} {adhesive_limits.gap[Loctite 620]}
    {adhesives.strength[Loctite 638]} † {adhesive_limits.rating[Loctite 638]} † {adhesive_limits.gap[Loctite 638]}
    {adhesives.strength[Loctite 641]} † {adhesive_limits.rating[Loctite 641]} † {adhesive_limits.gap[Loctite 641]} †
    {adhesives.strength[Loctite 648]} † {adhesive_limits.rating[Loctite 648]} † {adhesive_limits.gap[Loctite 648]} †
    {adhesives.strength[epoxy]} {adhesive_limits.rating[epoxy]} ‡ {adhesive_limits.gap[epoxy]} ‡
    {adhesives.strength[toughened_epoxy]} {adhesive_limits.rating[toughened_epoxy]} ‡ {adhesive_limits.gap[toughened_epoxy]} ‡
    {adhesives.strength[acrylic]} {adhesive_limits.rating[acrylic]} ‡ {adhesive_limits.gap[acrylic]} ‡
    {adhesives.strength[polyurethane]} {adhesive_limits.rating[polyurethane]} ‡ {adhesive_limits.gap[polyurethane]} ‡
    {adhesives.strength[cyanoacrylate]} {adhesive_limits.rating[cyanoacrylate]} ‡ {adhesive_limits.gap[cyanoacrylate]} ‡
    {adhesives.strength[silver_braze]} {adhesive_limits.rating[silver_braze]} † {adhesive_limits.gap[silver_braze]} †
  strength: |
    {longest_lap} ‡
    {longest_brazed_lap}
    {longest_cylinder} d ‡
    {varying_bond}
    {bond_safety} †
    {aged_adhesive} ‡
    {sound_braze}
    {strength_factor ~ adhesive_rating / # | 1 / x}
    {warm_adhesive} °C ‡
    {warm_braze} °C ‡
    {bond.temperature:hottest_unrated} °C ‡
    {materials.design_strength[steel]} MPa
    {bond.seat:film_pressure} MPa ‡
    {bond.cure:widest_gap} mm
    {bond.implausible:strongest_adhesive} MPa ‡
    {bond.implausible:strongest_braze} ‡
    {bond.expansion:stretch} ‡
    {bond.overlap:shortest_brazed}
    {bond.surface:share} ‡
  the-peak-at-a-laps-end: |
    {curing_temperature} °C
rated-parts.md:
  kind: rated
  rated-parts: |
    {variable_service} ‡
    {shock_service} ‡
retaining-rings.md:
  kind: retaining_ring
  retaining-rings: |
    {retaining_rings.diameter | min(x)}
    {retaining_rings.diameter | max(x)} mm
    {stainless_ring_factor} ‡
  strength: |
    {ring_safety_static} ‡
    {ring_safety_varying} ‡
    {materials.design_strength[steel]} MPa
    {tabled_groove_yield} MPa
    {tabled_groove_yield}
    {edge_exponent} ‡
    {edge_factor ~ <# * edge_distance}
    {hottest_ring} °C ‡
    {ring.groove-diameter:allowance} ‡
    {ring.chamfer:greatest_ratio}
welds.md:
  kind: weld
  size-and-shape: |
    {throat ~ <# * entered} h
    {MOST_SEGMENTS}
  loads-and-stresses: |
    {butt_shear_peak}
  strength: |
    {materials.design_strength[steel]}
    {materials.tensile[steel]} MPa
    {gb_fillet_share}
    {gb_butt_share}
    {fillet_strengths.strength[235]} MPa
    {fillet_strengths.strength[345]}
    {butt_strengths.plain | min(x)}
    {butt_strengths.inspected | max(x)} MPa
    {weld_strength ~ # * weld_metal_strength}
    {part_strength ~ # * welded_yield}
    {combined_gain}
    {gb_weld_safety}
    {end_fillet_gain}
    {weld_resistance_factor}
    {correlation_factor ~ <= 235><#>}
    {correlation_factor ~ <= 275><#>}
    {correlation_factor ~ <= 355><#>}
    {allowable_normal_stress ~ <# *}
    {allowable_base_stress ~ <# *}
    {long_joint_factor ~ , # - longest_weld / (120}
    {long_joint_factor ~ max(#, 1.5}
    {long_joint_factor ~ # - longest_weld / (500}
    {long_joint_factor ~ # - longest_weld / (750}
    {longest_lap} h
    {working_load_factor}
  metals: |
    {softened_zones.proof["6061"]}
    {softened_zones.tensile["6061"]} MPa
    {softened_zones.proof["6082"]}
    {softened_zones.tensile["6082"]}
    {hottest_aluminium} °C †
    {hottest_weld} °C
  the-attached-part: |
    {toe_class}
    {lap_toe_class}
    {part_shear_class}
    {least_web}
  fatigue: |
    {fatigue_factor ~ (# * weaker_tensile}
    {endurance_strength ~ <# *}
    {endurance_strength ~ ** -# | -x}
    {endurance_strength ~ * # * weaker_tensile /}
    {counted_cycles ~ <#> | x / 1e6}
    {weld_shear_class}
    {weld_fatigue_safety}
    {critical_weld_fatigue_safety}
    {size_factor ~ throat > #} mm
    {size_factor ~ (# / throat}
    {size_factor ~ ** #}
    {lowest_weld_class}
    {notch_factor ~ else #}
    {lowest_weld_class} †
    {notch_factor ~ <# if}
  further-rules: |
    {least_legs.steady[GB, 6]}
    {least_legs.steady[GB, 12]}
    {least_legs.steady[GB, 20]}
    {least_legs.steady[GB, 21]} mm †
    {least_legs.varying[GB, 6]} mm
    {weld.leg-min:least_throat} mm
    {weld.leg-max:most_legs} t
    {weld.leg-max:thin_edge} mm
    {weld.leg-max:edge_left} mm
    {weld.leg-max:full_strength_legs} t ‡
    {weld.length-min ~ max(# * leg} h
    {weld.length-min ~ leg, #)} mm
    {weld.length-min ~ >= # * leg} h
    {weld.length-min ~ max(# * throat}
    {weld.length-min ~ throat, #)} mm
    {light_use}
    {weld.overlap:thicknesses} t
    {weld.overlap:least} mm
    {weld.lamellar:heavy_throat} mm
    {weld.lamellar:thick_plate} mm
    {weld.lamellar:heavy_pull}
    {matching_share} ‡
    {strongest_ordinary_steel} MPa ‡
    {weld.root-class:root_class} ‡
    {best_weld_class}
    {weld.fatigue-span:least_share} ‡
loads.md:
  forces-on-single-bolts: |
    {round_off_bending} MPa ‡
    {small_bending} ‡
models.md:
  what-counts-as-a-screw: |
    {_WIDEST_MISS}
  what-is-measured: |
    {WALL_REACH} d
  limits: |
    {_FEW_FACES}
    {FILE_BYTES | x / 2**20} MB
    {MODEL_PARTS}
    {MODEL_SECONDS} s
    {MODEL_SECONDS_PER_MB} s
    {MODELS_KEPT}
