# Mistakes in rule packs and configs.
formula-too-long:
  en: The formula is too long or too deeply nested. Split it into quantities.
  zh: 公式过长或嵌套过深，请拆分为多个计算量。
formula-syntax:
  en: 'Cannot read the formula "{formula}": {cause}.'
  zh: 无法解析公式“{formula}”：{cause}。
formula-caret:
  en: 'In "{formula}", write a power as ** and not ^.'
  zh: 公式“{formula}”中的乘方应写作 **，而不是 ^。
formula-forbidden:
  en: '"{part}" is not allowed in a formula. Use numbers, names, arithmetic, comparisons and the listed functions.'
  zh: 公式中不允许使用“{part}”。只能使用数字、名称、算术运算、比较和规定的函数。
unknown-name:
  en: '"{name}" is not known for kind {kind}, in "{formula}".{hint}'
  zh: 公式“{formula}”中的“{name}”在 {kind} 类连接中未定义。{hint}
unknown-function:
  en: 'There is no function, table or column "{name}", in "{formula}".{hint}'
  zh: 公式“{formula}”中的“{name}”不是已知的函数、表或列。{hint}
unknown-word:
  en: '"{word}" is not one of the choices, in "{formula}".{hint}'
  zh: 公式“{formula}”中的“{word}”不是可选值。{hint}
wrong-arguments:
  en: '"{part}" has the wrong arguments. The manual lists what each function takes.'
  zh: “{part}”的参数不正确，各函数的参数见手册。
mismatch:
  en: 'Mismatched dimensions in "{part}": {left} against {right}. Check the formula and the declared units.'
  zh: “{part}”量纲不一致：{left} 与 {right}。请检查公式和声明的单位。
needs-thousand:
  en: 'Mismatched dimensions in "{part}": {left} against {right}. Torques are in N·m and lengths in mm, so a factor of 1000 is missing.'
  zh: “{part}”量纲不一致：{left} 与 {right}。转矩单位为 N·m，长度单位为 mm，缺少系数 1000。
cycle:
  en: "These form a cycle, each resting on the next: {cycle}. Work one of them from something else."
  zh: 存在循环引用：{cycle}。请改用其他量计算其中之一。
too-nested:
  en: Too many quantities rest on one another here. Shorten the chain.
  zh: 相互引用的计算量层数过多，请缩短引用链。
unknown-in-message:
  en: 'A message uses "{name}", which is not known.{hint}'
  zh: 提示信息中的“{name}”未定义。{hint}
message-syntax:
  en: "Cannot read a message: {cause}."
  zh: 无法解析提示信息：{cause}。
message-forbidden:
  en: A message may hold only names, conditions and the filters {filters}. Work anything else as a quantity.
  zh: 提示信息中只能使用名称、条件和过滤器 {filters}。其他内容请定义为计算量。
unknown-field:
  en: '"{name}" is not a field of kind {kind}.{hint}'
  zh: “{name}”不是 {kind} 类连接的字段。{hint}
unknown-kind:
  en: 'There is no kind "{name}".{hint} To start a new kind, give the file a title and fields.'
  zh: 没有“{name}”这种连接类型。{hint}如需新建类型，请在文件中给出 title 和 fields。
fix-forbidden:
  en: 'A fix may not change "{name}": it is a load, a safety factor or the method.'
  zh: 修改建议不得改变“{name}”：它属于载荷、安全系数或计算方法。
not-a-base-unit:
  en: '"{unit}" is not a base unit. Use mm, mm², N, N·m, MPa, N/mm, °, °C, K, rpm or kW.'
  zh: “{unit}”不是基本单位。请使用 mm、mm²、N、N·m、MPa、N/mm、°、°C、K、rpm 或 kW。
bad-table:
  en: 'The table "{key}" cannot be used: {cause}.'
  zh: 表“{key}”无法使用：{cause}。
bad-name:
  en: '"{key}" cannot be a name. Use letters, digits and underscores.'
  zh: “{key}”不能作为名称，请使用字母、数字和下划线。
name-taken:
  en: '"{key}" already exists for kind {kind}. Choose another name, or change the existing one in jointcheck.yaml.'
  zh: “{key}”在 {kind} 类连接中已存在。请换一个名称，或在 jointcheck.yaml 中修改已有项。
no-files:
  en: This folder holds no rule files (.yaml).
  zh: 此文件夹中没有规则文件（.yaml）。
unknown-rule:
  en: 'There is no rule "{key}".{hint}'
  zh: 没有“{key}”这条规则。{hint}
parameter-type:
  en: '"{key}" must be of the same type as its usual value, {usual}.'
  zh: “{key}”的类型应与默认值 {usual} 相同。
bad-default:
  en: 'The default for "{key}" cannot be used. {cause}'
  zh: “{key}”的默认值无法使用。{cause}
bad-date:
  en: '"{value}" is not a date. Write it as 2030-12-31.'
  zh: “{value}”不是日期，请写成 2030-12-31 的形式。
bad-baseline:
  en: This is not a review in JSON. Make a baseline with -o review.json.
  zh: 这不是 JSON 格式的审查结果。请用 -o review.json 生成基线。
bad-option:
  en: '{option} cannot be "{value}". Use one of: {choices}.'
  zh: "{option} 不能为“{value}”。可选：{choices}。"
several-configs:
  en: "The bills do not all lie under one config ({files}). Check them in separate runs, or name one with --config."
  zh: "这些清单分属不同的配置文件（{files}）。请分别运行，或用 --config 指定其中之一。"
