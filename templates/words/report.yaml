# The words of the reports and the command.
title: {en: Review of joints, zh: 连接校核报告}
passed: {en: PASSED, zh: 校核通过}
failed: {en: FAILED, zh: 校核不通过}
count-joints: {en: "{n} joints", zh: "连接 {n} 个"}
count-joints-1: {en: 1 joint, zh: 连接 1 个}
count-errors: {en: "{n} errors", zh: "错误 {n} 项"}
count-errors-1: {en: 1 error, zh: 错误 1 项}
count-warnings: {en: "{n} warnings", zh: "警告 {n} 项"}
count-warnings-1: {en: 1 warning, zh: 警告 1 项}
count-notes: {en: "{n} notes", zh: "提示 {n} 项"}
count-notes-1: {en: 1 note, zh: 提示 1 项}
count-unchecked: {en: "{n} unchecked", zh: "未校核 {n} 项"}
count-unchecked-1: {en: 1 unchecked, zh: 未校核 1 项}
count-waived: {en: "{n} waived", zh: "豁免 {n} 项"}
count-waived-1: {en: 1 waived, zh: 豁免 1 项}
total-joints: {en: Joints, zh: 连接}
total-errors: {en: Errors, zh: 错误}
total-warnings: {en: Warnings, zh: 警告}
total-notes: {en: Notes, zh: 提示}
total-unchecked: {en: Checks lacking input, zh: 缺少数据的校核项}
total-waived: {en: Waived, zh: 豁免}
gate-error: {en: Any error fails the review., zh: 有错误即不通过。}
gate-warning: {en: Any error or warning fails the review., zh: 有错误或警告即不通过。}
gate-note: {en: Any finding fails the review., zh: 有任何问题即不通过。}
gate-never: {en: Findings were set not to fail the review., zh: 已设定为发现问题也不判不通过。}
gate-strict: {en: An unchecked rule fails it too., zh: 有未校核项也不通过。}
gate-baseline: {en: Findings that the baseline already had do not count., zh: 基线中已有的问题不计。}
gate-waived: {en: "Waived, and so not counted: {n}.", zh: "另有 {n} 项已豁免，不计在内。"}
gate-errors-stand: {en: "Errors that still stand: {n}.", zh: "仍有 {n} 项错误未解决。"}
by-waiver: {en: pass by waiver, zh: 豁免后通过}
case-only: {en: fails in another case, zh: 其他工况不通过}
notice: {en: "This review supports an engineer's judgement and certifies nothing. It rests on the bill, the listed assumptions and second-hand table figures.", zh: 本报告仅供工程师判断时参考，不构成任何认证。其结论依据连接清单、所列假定以及转引的表列数据。}

# The terminal
and-more: {en: "{names} and {n} more", zh: "{names} 等（另有 {n} 个）"}
left-out: {en: "... and {n} more of {rule} left out; --all-findings prints them.", zh: "……另有 {n} 项 {rule} 未显示，可用 --all-findings 全部列出。"}
governing-cases: {en: "Governing load cases: {cases}", zh: "控制工况：{cases}"}
fixes-for: {en: "Fixes for {joint}:", zh: "{joint} 的修改建议："}
ignored-columns: {en: "Columns ignored: {names}", zh: "已忽略的列：{names}"}
skipped-sheets: {en: "Sheets skipped: {names}", zh: "已跳过的工作表：{names}"}
config-used: {en: "Config: {file} (overrides: {n})", zh: "配置：{file}（改动 {n} 项）"}
since-baseline: {en: "Since the baseline: findings fixed {fixed}, joints changed {changed}, joints removed {removed}", zh: "与基线相比：已解决问题 {fixed} 项，修改连接 {changed} 个，删除连接 {removed} 个"}
try-suggest: {en: Add --suggest for changes that would pass., zh: 加上 --suggest 可得到经过验算的修改建议。}
progress-reading: {en: Reading the bill, zh: 正在读取清单}
progress-checking: {en: Checking the joints, zh: 正在校核}
progress-writing: {en: "Writing {file}", zh: "正在写入 {file}"}
examples: {en: "{passed} passed, {failed} failed", zh: "通过 {passed} 个，失败 {failed} 个"}
where: {en: "where {condition}:", zh: "当 {condition} 时："}
why: {en: Why, zh: 原因}
applies: {en: Applies where, zh: 适用条件}
requires: {en: Requires, zh: 要求}
parameters: {en: Parameters, zh: 参数}
source: {en: Source, zh: 依据}
examples-heading: {en: Examples, zh: 示例}

# Refusals and warnings
unknown-suffix: {en: "A report's name must end in one of: {suffixes}.", zh: "报告的扩展名应为：{suffixes}。"}
over-the-bill: {en: This is the bill itself. Give the report another name., zh: 这是连接清单本身，请为报告另取文件名。}
over-a-bill: {en: "This file may hold a bill, loads or settings, so it is not replaced. Give the report another name.", zh: 此文件可能是连接清单、载荷表或配置，因此不予覆盖。请为报告另取文件名。}
over-a-workbook: {en: "This workbook is no earlier review and may be a bill, so it is not replaced. Put the name of a new file after -o or --annotate.", zh: 此工作簿不是以前的校核报告，可能是连接清单，因此不予覆盖。请在 -o 或 --annotate 之后写一个新的文件名。}
over-responses: {en: "This earlier review holds a designer's responses or an added sheet, so it is not replaced. Give the report another name.", zh: 这份以前的校核报告中填有设计者答复或新增了工作表，因此不予覆盖。请为报告另取文件名。}
over-the-baseline: {en: "The gate fails, so the baseline is not replaced: its new findings would count as known. Give the report another name.", zh: 校核不通过，因此不覆盖基线，否则新问题会被当作原有问题。请为报告另取文件名。}
output-closed: {en: "Standard output is closed, so nothing can be printed. Any file that was asked for has been written.", zh: 标准输出已关闭，无法显示结果。所要求的文件均已写出。}
output-fails: {en: "Cannot print to standard output: {cause}. Any file that was asked for has been written.", zh: "无法写入标准输出：{cause}。所要求的文件均已写出。"}
named-twice: {en: Two reports have this one name., zh: 两份报告使用了同一个文件名。}
no-such-joint: {en: 'The bill has no joint "{id}".{hint}', zh: "清单中没有“{id}”这个连接。{hint}"}
bad-template: {en: "The template cannot be used: {cause}.", zh: "模板无法使用：{cause}。"}
bad-logo: {en: The logo must be a PNG or JPEG picture., zh: 徽标必须是 PNG 或 JPEG 图片。}
no-glyph: {en: "warning: the PDF's fonts cannot show {characters}; a box stands for each.", zh: "警告：PDF 字体中没有 {characters}，已用方框代替。"}
annotate-needs: {en: "--annotate needs exactly one bill in .xlsx or .xlsm, and a copy with the same extension.", zh: "--annotate 只能用于单个 .xlsx 或 .xlsm 清单，且副本的扩展名须相同。"}
annotate-failed: {en: "This workbook cannot be copied ({cause}). Save it again from Excel as .xlsx.", zh: "无法复制此工作簿（{cause}），请用 Excel 另存为 .xlsx。"}
annotate-losses: {en: "warning: the copy is for reading. Its shapes and charts may be lost, and its formulas need Excel to work them out again.", zh: 警告：副本仅供查看，其中的形状和图表可能丢失，公式须由 Excel 重新计算。}
out-of-memory: {en: There is not enough memory for this bill. Split it., zh: 内存不足，请拆分清单。}
internal-fault: {en: "This is a fault in jointcheck, and the bill was not checked. Please report the lines above.", zh: 这是 jointcheck 自身的故障，清单未完成校核。请反馈以上信息。}
about-input: {en: A finding about the bill itself, zh: 关于清单本身的问题}

# Findings and fixes
waived-by: {en: "Waived by {approver}{until}: {reason}", zh: "已由{approver}批准豁免{until}：{reason}"}
waived-up-to: {en: " up to {limit}", zh: "（利用率不超过 {limit}）"}
waived-until: {en: " until {date}", zh: "（至 {date}）"}
change: {en: "{title} {new} instead of {old}", zh: "{title}由 {old} 改为 {new}"}
change-set: {en: "{title}: {new}", zh: "{title}取 {new}"}
change-clear: {en: "{title} left blank (was {old})", zh: "{title}留空（原为 {old}）"}
change-joiner: {en: "; ", zh: ；}
warnings-left: {en: " (warnings left: {n})", zh: "（仍有 {n} 项警告）"}
quoted: {en: '"{text}"', zh: "“{text}”"}
question-first:
  en: "First answer what was only assumed: {titles}. The joint may then need no change."
  zh: "请先确认假定值：{titles}。确认后该连接可能无需修改。"
no-fix-unchecked: {en: "No fix can be verified until the joint's strength can be checked. Complete its row first.", zh: 该连接的强度尚无法校核，因此无法验证修改方案。请先补全其数据。}
no-fix: {en: "No standard change that was tried meets all of: {rules}.", zh: "已尝试的标准方案均不能同时满足：{rules}。"}

# Sections
contents: {en: Contents, zh: 目录}
summary: {en: Summary, zh: 汇总}
findings: {en: Findings, zh: 发现的问题}
fixes: {en: Verified fixes, zh: 修改建议}
fixes-intro: {en: Each option was run through all the rules and leaves no error., zh: 每个方案都已按全部规则验算，不再有错误。}
not-checked: {en: Not checked, zh: 未校核项}
not-checked-intro: {en: A pass does not cover these., zh: “通过”不包含以下内容。}
all-ran:
  en: Every rule that applies could run. Parts and loads that the bill does not name were not checked.
  zh: 适用的规则均已校核。清单中未列出的零件和载荷不在校核范围内。
revision: {en: Changes since the baseline, zh: 与基线相比的变化}
revision-intro: {en: "Baseline: {file}", zh: "基线：{file}"}
joints: {en: Joints, zh: 连接}
assumptions: {en: Assumptions, zh: 计算假定}
assumptions-intro: {en: These values were not in the bill. Give one in its column to replace it., zh: 以下数值未在清单中给出；在相应列中填写即可替换。}
reading: {en: How the bill was read, zh: 清单的读取方式}
provenance: {en: Files and versions, zh: 文件与版本}
sheets: {en: Calculation sheets, zh: 计算书}
sheets-limited: {en: "Calculation sheets are given for the {n} worst of {total} joints. --all-sheets gives them all.", zh: "共 {total} 个连接，仅列出最不利的 {n} 个的计算书。加上 --all-sheets 可全部列出。"}
rows-left-out: {en: "{n} more rows are left out; the Excel report has them all.", zh: "另有 {n} 行未列出，完整内容见 Excel 报告。"}
inputs: {en: Inputs, zh: 已知条件}
calculation: {en: Calculation, zh: 计算过程}
checks: {en: Checks, zh: 校核结果}
matrix: {en: Matrix, zh: 校核矩阵}
worst-joints: {en: Highest utilisation of strength, zh: 强度利用率最高的连接}
first-findings: {en: First findings, zh: 主要问题}
nothing: {en: None., zh: 无。}
page: {en: "Page {n} of {total}", zh: "第 {n} 页，共 {total} 页"}
prepared: {en: Prepared, zh: 编制}
checked: {en: Checked, zh: 校核}
approved: {en: Approved, zh: 批准}
signature: {en: Name and signature, zh: 签字}
made-by: {en: "Made by jointcheck {version} at {date}.", zh: "由 jointcheck {version} 于 {date} 生成。"}
rule-pack: {en: "Rules: {name}", zh: "规则包：{name}"}
tightening: {en: Tightening schedule, zh: 拧紧力矩表}
listed-screws: {en: Screws of the parts list, zh: 明细表中的螺栓和螺钉}
other-parts: {en: Other parts of the parts list, zh: 明细表中的其他零件}
other-parts-intro: {en: "Rows that are not joints: {n} ({kinds}).", zh: "不属于连接的行共 {n} 项（{kinds}）。"}
overrides: {en: Overrides and declarations, zh: 规则改动与声明}
decisive: {en: Assumptions to confirm, zh: 须确认的假定}
decisive-intro:
  en: These assumptions decide a verdict. Each was tried at its other choices, or at the ends of its usual range, one at a time.
  zh: 以下假定决定校核结论。每项假定都已单独按其他选项或常用范围的两端验算。
decisive-limited: {en: "Of each kind, the {n} joints nearest to their limit were tried.", zh: "每类连接只验算了最接近限值的 {n} 个。"}
listed-remedy:
  en: "Make a bill with jointcheck init bill.xlsx --from LIST, fill in its marked cells, and check that."
  zh: 请用 jointcheck init bill.xlsx --from 明细表 生成连接清单，填写标出的单元格后再校核。
listed-unchecked:
  en: For the screws of a parts list, nothing was checked that needs loads, a layout or clamped parts.
  zh: 对明细表中的螺栓和螺钉，凡需要载荷、布置或被连接件数据的项目均未校核。
margin-note:
  en: The load margin is the factor by which all of a joint's loads can grow before the first error. A torque or preload that the bill gives stays as it is, and a waiver holds up to its limit. Any rule can set the margin, so it may be small where the utilisation is low.
  zh: 载荷裕度是连接的全部载荷同比例增大、直到出现第一个错误时的倍数。清单给定的拧紧力矩或预紧力保持不变，豁免在其批准的上限内有效。任何规则都可能限制裕度，因此利用率低时裕度也可能很小。
counted: {en: "{title} ({n})", zh: "{title}（{n}）"}

# Calculation sheets
continued: {en: "{title}, continued", zh: "{title}（续）"}
loads-at: {en: "» loads from {place}", zh: "» 载荷取自 {place}"}
governs-all: {en: "the worst of {n} load cases", zh: "{n} 个工况中最不利的一个"}
governed-by: {en: "the worst of {n} load cases is {case}", zh: "{n} 个工况中最不利的是 {case}"}
sheet-pass: {en: Passes., zh: 通过。}
sheet-fail: {en: Fails., zh: 不通过。}
sheet-unchecked: {en: Not fully checked., zh: 未完成全部校核。}
sheet-fails: {en: "Fails {rules}.", zh: "不通过，未满足：{rules}。"}
sheet-other-fails: {en: "The joint fails in the case {case}, though not in this one.", zh: "该连接在工况 {case} 下不通过，本工况无错误。"}
sheet-no-strength: {en: "Fails, as its strength could not be checked.", zh: 强度未能校核，因此不通过。}
sheet-by-waiver: {en: "Does not meet {rules}, and passes only by waiver.", zh: "不满足 {rules}，仅因豁免而通过。"}
sheet-waived: {en: "Waived: {rules}.", zh: "已豁免：{rules}。"}
sheet-not-run: {en: "Checks that could not run: {n}.", zh: "另有 {n} 项未能校核。"}
sheet-warns: {en: "Warned for not meeting {rules}.", zh: "有警告，未满足：{rules}。"}
sheet-used: {en: "Strength is {share} used.", zh: "强度利用率 {share}。"}
margin-left: {en: "Load margin {factor}: beyond it, {rule} fails.", zh: "载荷裕度 {factor}，再增大则 {rule} 不通过。"}
margin-over: {en: "Load margin {factor}: only that share of the loads passes {rule}.", zh: "载荷裕度 {factor}：载荷须降至此倍数，{rule} 才能通过。"}
margin-of-all-cases: {en: That margin covers all load cases of the joint., zh: 该裕度涵盖本连接的全部工况。}
margin-not-counted: {en: That rule does not count towards the share used., zh: 该规则不计入强度利用率。}
margin-steep: {en: That rule's utilisation grows faster than the loads., zh: 该项的利用率比载荷增长得快。}
margin-none: {en: "No smaller load mends {rule}.", zh: "减小载荷不能解决 {rule}。"}
margin-endless: {en: "Load margin {factor}.", zh: "载荷裕度 {factor}。"}
assumptions-marked: {en: "Assumptions (* decides the verdict)", zh: 计算假定（* 表示决定结论）}
materials: {en: Materials, zh: 材料}
not-met: {en: "Not met: {title}", zh: "未满足：{title}"}
follows: {en: "This goes with {rule}: see to that first.", zh: "此项随 {rule} 而来，请先处理该项。"}
met-with: {en: "{title} ({figures})", zh: "{title}（{figures}）"}
sheets-short:
  en: A long calculation that passes is shortened here. It states sizes, stiffnesses and factors without their working. A check that is under 5 % used shows only its two figures. The HTML review, jointcheck show and --all-sheets give every step.
  zh: 已通过的较长计算在此从简，尺寸、刚度、系数以及利用率低于 5 % 的校核项只给结果。完整步骤见 HTML 报告，或使用 jointcheck show、--all-sheets。
assumptions-on-sheets: {en: "The values that were not in the bill stand on each joint's sheet. Give one in its column to replace it.", zh: 清单中未给出的数值列在各连接的计算书中；在相应列中填写即可替换。}
values-printed: {en: Only the first columns of this sheet are printed. The calculation sheets of the PDF are for reading on paper., zh: 本表只打印前几列。纸面阅读请使用 PDF 中的计算书。}
figures-of: {en: "{typed}, with the figures of {material}", zh: "{typed}，数据取自 {material}"}
also-met: {en: "Met: {checks}.", zh: "已满足：{checks}。"}

# Columns and cells
bolts: {en: Bolts, zh: 数量与规格}
bought: {en: Bought, zh: 数量与规格}
size: {en: Size, zh: 规格}
number: {en: Number, zh: 数量}
grade: {en: Grade, zh: 等级}
lubricant: {en: "Lubricant, friction", zh: 润滑与摩擦系数}
torque: {en: Torque to apply, zh: 装配拧紧力矩}
tolerance: {en: Tolerance ±, zh: 公差 ±}
window-least: {en: Least torque, zh: 力矩下限}
window-greatest: {en: Greatest torque, zh: 力矩上限}
set-by: {en: Set by, zh: 决定因素}
remarks: {en: Remarks, zh: 备注}
carries-pull: {en: Pull, zh: 可承受拉力}
carries-shear: {en: Shear, zh: 可承受横向力}
load-margin: {en: Load margin, zh: 载荷裕度}
limited-by: {en: Limited by the check, zh: 起控制作用的校核项}
sheet: {en: Page, zh: 页码}
if-it-were: {en: If it were, zh: 若改为}
then: {en: The joint would, zh: 则连接}
then-fails: {en: "fail {rules}", zh: "不通过：{rules}"}
then-passes: {en: "pass, with {rules} met", zh: "通过（满足 {rules}）"}
how: {en: Read, zh: 读取方式}
read-plain: {en: as headed, zh: 按表头}
read-guessed: {en: guessed, zh: 推测}
read-converted: {en: converted, zh: 已换算}
read-skipped: {en: skipped, zh: 已跳过}
read-as: {en: "{header} → {title}", zh: "{header} → {title}"}
read-in: {en: "{meaning}, from {unit} to {base}", zh: "{meaning}，由 {unit} 换算为 {base}"}
severity: {en: Severity, zh: 级别}
joint: {en: Joint, zh: 编号}
rule: {en: Rule, zh: 规则}
finding: {en: Finding, zh: 问题}
remedy: {en: What to do, zh: 处理办法}
line: {en: "line {n}", zh: "第 {n} 行"}
place: {en: Place, zh: 位置}
value: {en: Value, zh: 实际值}
limit: {en: Limit, zh: 限值}
unit: {en: Unit, zh: 单位}
utilisation: {en: Utilisation, zh: 利用率}
response: {en: Designer's response, zh: 设计者答复}
responder: {en: By, zh: 答复人}
state: {en: State, zh: 处理状态}
states: {en: "open,changed,accepted,disputed", zh: "待处理,已修改,已接受,有异议"}
option: {en: Option, zh: 方案}
change-heading: {en: Change, zh: 改动}
reason: {en: Reason, zh: 原因}
detail: {en: Detail, zh: 内容}
verdict: {en: Verdict, zh: 结论}
description: {en: Description, zh: 名称}
kind: {en: Kind, zh: 类型}
quantity: {en: Quantity, zh: 项目}
assumed-value: {en: Assumed, zh: 假定值}
by-joint: {en: varies by joint, zh: 随连接而异}
all-of-kind: {en: "All: {kind}", zh: "全部{kind}"}
subject: {en: Subject, zh: 对象}
file: {en: File, zh: 文件}
sha256: {en: SHA-256, zh: SHA-256}
bill: {en: Bill, zh: 连接清单}
date: {en: Date, zh: 日期}
fixed: {en: fixed, zh: 已解决}
added: {en: joint added, zh: 新增连接}
removed: {en: joint removed, zh: 删除连接}
changed: {en: input changed, zh: 输入变更}
assumed: {en: assumed, zh: 假定}
tabled: {en: table, zh: 查表}
unverified: {en: unverified, zh: 数据未核实}
from-table: {en: (table), zh: (查表)}
search: {en: Search, zh: 搜索}
all: {en: all, zh: 全部}
close: {en: Close, zh: 关闭}

# Drawings
figure-pattern: {en: "Bolt pattern, to scale", zh: 螺栓布置（按比例）}
figure-pattern-room: {en: "Dashed: wrench room.", zh: 虚线：扳手空间。}
figure-pattern-shear: {en: "Arrows: shear.", zh: 箭头：剪力。}
figure-pattern-worst: {en: "Filled: worst bolt.", zh: 实心：受力最大的螺栓。}
figure-section: {en: "Section, to scale", zh: 剖视图（按比例）}
figure-section-key: {en: "Thin lines: thread. The head is only sketched.", zh: 细实线为螺纹；头部仅为示意。}
figure-section-no-length: {en: The bolt's length is not given., zh: 未给出螺栓长度。}
figure-section-no-shank: {en: The thread's length is not given., zh: 未给出螺纹长度。}
figure-section-fault: {en: "Marked: {rule}.", zh: "标出处：{rule}。"}
figure-joint: {en: Force and extension, zh: 受力变形图}
figure-fatigue: {en: Fatigue, zh: 疲劳强度图}
figure-sketch: {en: Sketch, zh: 结构简图}
figure-extension: {en: extension, zh: 变形}
figure-bolt: {en: bolt, zh: 螺栓}
figure-parts: {en: parts, zh: 被连接件}
figure-mean: {en: mean stress, zh: 平均应力}
figure-amplitude: {en: amplitude, zh: 应力幅}
figure-joint-key: {en: "Thick line: the working load of {load}.", zh: "粗线：工作载荷 {load}。"}
figure-joint-required: {en: Drawn at the required preload., zh: 按所需预紧力绘制。}
figure-fatigue-key: {en: "Shaded: allowed. Dot: this joint.", zh: 阴影：许用区域；圆点：本连接。}

# A blank bill
starter-exists: {en: This file exists already. Choose another name., zh: 文件已存在，请另取文件名。}
starter-suffix: {en: "The name must end in .xlsx, .yaml or .json.", zh: 扩展名应为 .xlsx、.yaml 或 .json。}
starter-written: {en: "Wrote {file}. Replace its example rows with your joints, then run: jointcheck check {file}", zh: "已生成 {file}。请把示例行替换为实际的连接，然后运行：jointcheck check {file} --lang zh"}
schema-written: {en: "Wrote {file}.", zh: "已生成 {file}。"}
starter-example: {en: "Example: replace or delete", zh: 示例：请替换或删除}
starter-more: {en: Further fields, zh: 其他字段}
starter-project: {en: My machine, zh: 项目名称}
