packs: [rules]
rules:
  bolt.size-series: warning
  bolt.spacing-max: {parameters: {max_ratio: 8}}
defaults:
  preload_control: controlled
aliases:
  axial_load: [Design pull]
ignore_columns: [Test load]
waivers:
  - joint: C2
    rule: bolt.count
    reason: The bought-in motor has five holes
    approver: Chief engineer
    expires: 2099-12-31
report:
  company: Example Conveyors
