# The changes that may mend a failing key, with the least disturbing the cheapest: its section and length, a second key, then the hub and the
# shaft. Each is tried through all the rules before it is offered.
kind: key
subject: fixes
parameters:
  longest_useful_key: {value: 2.25, title: {en: Longest key that a fix offers over d ‡, zh: 修改建议中键长与轴径之比的上限 ‡}}
fixes:
  - field: key
    when: key_type != "woodruff"
    formulas: [standard_section]
    clears: [key_width, key_height]
    cost: 0.8
    auto: [key_length]
  - field: key_length
    when: key_type != "woodruff"
    options_from: key_lengths
    provided:
      - not failed("key.length-series") and not failed("key.hub-length")
      - key_type == "guide" or key_length <= longest_useful_key * shaft_diameter
    cost: 0.4
  - field: key_length
    when: key_type == "parallel"
    formulas:
      - key_lengths.length(hub_length - 1)
    cost: 1.8
  - {field: count, when: key_type != "taper", options: [1, 2], sets: {key_angle: 180}, cost: 2}
  - field: key_angle
    when: count == 2
    formulas:
      - 120 if key_type == "taper" else 180
    cost: 0.3
  - {field: key_form, when: key_type == "parallel", options: [A, B], cost: 1.2}
  - {field: hub_material, when: weakest_family == "cast_iron", options: [steel], cost: 3}
  - field: hub_length
    when: given(hub_length)
    formulas:
      - 5 * ceil(1.11 * hub_length * bearing_stress / bearing_limit / 5) if key_type == "guide" else key_length + 5
    cost: 2.5
  - field: shaft_diameter
    when: key_type != "woodruff" and (failed("joint.shaft-torsion") or failed("key.bearing"))
    options: [8, 10, 12, 14, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100, 110, 120, 140, 160, 180, 200, 220, 250, 280, 320]
    cost: 3.5
