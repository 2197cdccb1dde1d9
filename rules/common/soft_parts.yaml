# How much of the pressure that is tabled for steel a key, spline or pin may put on its parts. The tables know only steel and grey
# iron, so any other material takes a share that follows from its own strength, and one of unknown strength gets none.
# Each kind names its own part, if it has one, in insert_material and insert_strength.
kind: [key, spline, pin]
subject: soft_parts
parameters:
  full_pressure_strength:
    value: 180
    unit: MPa
    symbol: σ_0
    title: {en: Strength from which a part takes the tabled pressure ‡, zh: 可取表列许用压强的最低强度 ‡}
  other_material_share: {value: 0.8, symbol: k_max, title: {en: Greatest share for a part that is not steel ‡, zh: 非钢制零件的许用压强系数上限 ‡}}
quantities:
  insert_material:
    type: text
    quiet: true
    title: {en: Material of the key or pin, zh: 键或销的材料}
  insert_strength:
    unit: MPa
    symbol: σ_i
    quiet: true
    title: {en: Strength of the key or pin, zh: 键或销的强度}
  weakest_family:
    type: text
    quiet: true
    title: {en: Family of the weakest part, zh: 最弱零件的材料类别}
    cases:
      - when: >
          not known(materials.family(hub_material)) or not known(materials.family(shaft_material))
          or not known(materials.family(insert_material))
        formula: '"other"'
      - when: >
          materials.family(hub_material) in ("steel", "stainless") and materials.family(shaft_material) in ("steel", "stainless")
          and materials.family(insert_material) in ("steel", "stainless")
        formula: '"steel"'
      - when: grey_hub or grey_shaft
        formula: '"cast_iron"'
      - formula: '"other"'
  grey_hub:
    type: boolean
    quiet: true
    title: {en: The hub is of grey iron, zh: 轮毂为灰铸铁}
    formula: known(materials.family(hub_material)) and materials.family(hub_material) == "cast_iron" and materials.brittle(hub_material) == "yes"
  grey_shaft:
    type: boolean
    quiet: true
    title: {en: The shaft is of grey iron, zh: 轴为灰铸铁}
    formula: >
      known(materials.family(shaft_material)) and materials.family(shaft_material) == "cast_iron"
      and materials.brittle(shaft_material) == "yes"
  weakest_strength:
    unit: MPa
    symbol: σ_min
    title: {en: Strength of the weakest part, zh: 最弱零件的抗挤压强度}
    # Grey iron is tabled at half its tensile strength, and stands all of it as a pressure.
    formula: min(2 * hub_yield if grey_hub else hub_yield, 2 * shaft_yield if grey_shaft else shaft_yield, insert_strength)
    source: Our judgement
  pressure_share:
    symbol: k_m
    title: {en: Share of the pressure on steel, zh: 许用压强的材料系数}
    formula: min(1 if weakest_family == "steel" else other_material_share, weakest_strength / full_pressure_strength)
    source: Our judgement
