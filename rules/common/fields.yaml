# The fields that every kind of joint has: what it is called, how its load acts, and whether it is critical or waived. They stand here so that
# a company's own kind gets them too.
kind: any
subject: fields
fields:
  id:
    type: text
    title: {en: Joint id, zh: 编号}
    help: {en: A name for the joint. Repeat it only for further load cases., zh: 连接的编号。仅在有多个工况时可重复。}
  kind:
    type: text
    title: {en: Kind, zh: 连接类型}
    help: {en: Needed only where one sheet mixes kinds of joint., zh: 仅在同一工作表中有多种连接时需要填写。}
  description:
    type: text
    title: {en: Description, zh: 名称}
    help: {en: What the joint holds., zh: 该连接的用途或位置。}
  assembly:
    type: text
    title: {en: Assembly, zh: 所属部件}
    help: {en: The assembly or drawing that it belongs to., zh: 所属部件或图号。}
  load_case:
    type: text
    title: {en: Load case, zh: 工况}
    help: {en: Give one joint several whole rows with different names here., zh: 同一连接可填写多个完整的行，在此用不同名称区分。}
  load_type:
    type: choice
    load: true
    title: {en: Load type, zh: 载荷性质}
    help: {en: "How the load acts. It decides locking, fatigue and allowable stresses.", zh: 决定防松要求、疲劳校核和许用应力。}
    choices:
      static: {en: static, zh: 静载荷}
      variable: {en: variable, zh: 变载荷}
      light_shock: {en: light shock, zh: 轻微冲击}
      shock: {en: shock, zh: 冲击}
      vibration: {en: vibration, zh: 振动}
  critical:
    basis: true
    type: boolean
    title: {en: Critical joint, zh: 重要连接}
    help: {en: Yes if its failure endangers people or the machine., zh: 失效会危及人身或设备时填“是”。}
    default: false
  waiver:
    type: text
    title: {en: Waiver, zh: 豁免}
    help:
      en: "rule; reason; approver; then, if you wish, a limit (up to 106 %) and an expiry (2030-12-31). One waiver a line."
      zh: 规则; 理由; 批准人; 其后可加利用率上限（不超过 106 %）和到期日（2030-12-31）。每行一条。
