disk-full:
  en: The disk is full, so nothing was written. Any earlier file is unchanged.
  zh: 磁盘已满，未写入任何内容。原有文件保持不变。
locked:
  en: Cannot write this file. If it is open in Excel or a PDF reader, close it and run again. Any earlier file is unchanged.
  zh: 无法写入此文件。如已在 Excel 或 PDF 阅读器中打开，请关闭后重试。原有文件保持不变。
is-folder:
  en: This is a folder. Give the name of a file.
  zh: 这是一个文件夹，请给出文件名。
cannot-write:
  en: "Cannot write this file: {cause}. Any earlier file is unchanged."
  zh: 无法写入此文件：{cause}。原有文件保持不变。
missing:
  en: There is no such file.
  zh: 找不到此文件。
unreadable:
  en: "Cannot read this file: {cause}."
  zh: 无法读取此文件：{cause}。
too-large:
  en: The file is over the limit of {limit} MB. Split it.
  zh: 文件超过 {limit} MB 的上限，请拆分。
not-text:
  en: This is not text in a known encoding, or it holds a stray byte. Save it as UTF-8.
  zh: 这不是已知编码的文本，或含有无效字节，请另存为 UTF-8。
bad-yaml:
  en: "This is not valid YAML or JSON: {cause}. Check the indentation, brackets and quotes."
  zh: 不是有效的 YAML 或 JSON：{cause}。请检查缩进、括号和引号。
look-alike:
  en: "This line has a tab, a wide space or a wide colon ({code}) where YAML needs a plain space or colon."
  zh: 此行含有制表符、全角空格或全角冒号（{code}），YAML 要求使用半角空格和半角冒号。
many-documents:
  en: The file holds several YAML documents. Remove the --- lines between them, or use one file for each.
  zh: 文件中有多个 YAML 文档。请删除其间的 --- 行，或分成多个文件。
complex-key:
  en: A key must be a plain name, and << must merge a mapping. Put text that holds braces in quotes.
  zh: 键必须是普通名称，<< 只能合并映射。含花括号的文字请加引号。
too-deep:
  en: The nesting is deeper than the limit of {limit} levels.
  zh: 嵌套超过 {limit} 层的上限。
unknown-alias:
  en: The alias *{alias} has no finished anchor above it. If this is text, put it in quotes.
  zh: 别名 *{alias} 之前没有完整的锚点。如果是文字，请加引号。
too-many-aliases:
  en: The aliases expand past the limit of {limit} values.
  zh: 别名展开后超过 {limit} 个值的上限。
did-you-mean:
  en: ' Did you mean "{word}"?'
  zh: 是否应为“{word}”？
expected-mapping:
  en: 'Expected entries of the form "name: value" here.'
  zh: '此处应为“名称: 值”形式的条目。'
repeated-key:
  en: '"{key}" is already given on line {line}.'
  zh: “{key}”已在第 {line} 行给出。
unknown-key:
  en: '"{key}" is not known here.{hint}'
  zh: 此处不能使用“{key}”。{hint}
missing-key:
  en: '"{key}" is needed here.'
  zh: 此处缺少“{key}”。
expected-value:
  en: '"{key}" takes plain values. Put text that holds brackets or a colon in quotes.'
  zh: “{key}”应为普通值。含括号或冒号的文字请加引号。
expected-number:
  en: '"{key}" takes a number, not "{value}".'
  zh: “{key}”应为数字，而不是“{value}”。
expected-one-of:
  en: '"{key}" cannot be "{value}". Use one of: {choices}.'
  zh: “{key}”不能为“{value}”。可选：{choices}。
