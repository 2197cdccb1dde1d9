- id: jointcheck
  name: jointcheck
  description: Review the bills of joints that a commit changes.
  entry: jointcheck check
  language: python
  require_serial: true
  files: '(?i)\.(xlsx|xlsm|xls|ods)$|(bill|joint).*\.(ya?ml|json|csv|tsv)$'
  exclude: '(^|/)(jointcheck\.ya?ml$|review[^/]*$|baseline[^/]*$|~\$|rules/|\.github/)'
