kind: bolted
fields:
  location:
    title: {en: Service location, zh: 使用场所}
    choices: [indoor, outdoor, washdown]
    default: indoor
tables:
  smallest_bolt:
    source: Company handbook, section 4
    keys: {location: exact}
    units: {diameter: mm}
    rows:
      - {location: indoor, diameter: 6}
      - {location: outdoor, diameter: 10}
      - {location: washdown, diameter: 8}
quantities:
  least_diameter:
    unit: mm
    symbol: d_min
    title: {en: Smallest bolt for the location, zh: 该场所允许的最小直径}
    formula: smallest_bolt.diameter(location)
rules:
  house.smallest-bolt:
    severity: error
    require: diameter >= least_diameter
    at: [thread]
    title: {en: The bolt is large enough for its location, zh: 螺栓规格满足场所要求}
    message: {en: "{{ value }} is under the {{ limit }} for {{ location }} use.", zh: "直径 {{ value }} 小于该场所要求的 {{ limit }}。"}
    why: {en: Small bolts seize and shear off once they have rusted., zh: 小螺栓锈蚀后容易咬死、拧断。}
    fix: {en: Use a larger bolt., zh: 加大螺栓规格。}
    source: Company handbook, section 4
    examples:
      pass: [{thread: M10, location: outdoor}]
      fail: [{thread: M8, location: outdoor}]
