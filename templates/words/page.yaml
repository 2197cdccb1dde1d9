how-to-stop:
  en: "Keep this window open. To stop, press Quit on the page, or Ctrl+C here."
  zh: "请保持此窗口打开。要结束，请点击页面上的“退出”，或在此按 Ctrl+C。"
port-taken:
  en: "Port {port} is in use or not allowed. Leave out --port to take a free one."
  zh: "端口 {port} 已被占用或不允许使用。省略 --port 即可自动选用空闲端口。"
refused:
  en: "Open the address that jointcheck printed, or start it again."
  zh: "请打开 jointcheck 给出的地址，或重新启动它。"
internal-fault:
  en: "That did not work, through a fault in jointcheck. Your work is unchanged."
  zh: "操作未能完成，这是 jointcheck 自身的故障。您的修改没有丢失。"
offline:
  en: "jointcheck does not answer. If it was stopped, start it again."
  zh: "jointcheck 没有响应。如果它已停止，请重新启动。"
out-of-date:
  en: "The bill changed while this page was open, so that step was not taken. Please look again."
  zh: "此页面打开期间清单已有变化，因此这一步没有执行。请重新查看。"
closed: {en: "jointcheck has stopped", zh: "jointcheck 已退出"}
closed-help: {en: "You can close this tab.", zh: "现在可以关闭此标签页。"}
skip: {en: "Skip to the content", zh: "跳到正文"}
screens: {en: "Screens", zh: "页面导航"}
screen-start: {en: "Open", zh: "打开"}
screen-machine: {en: "Model", zh: "三维模型"}
screen-reading: {en: "How it was read", zh: "识别结果"}
screen-review: {en: "Review", zh: "校核结果"}
screen-save: {en: "Sign off", zh: "签署与导出"}
undo: {en: "Undo", zh: "撤销"}
redo: {en: "Redo", zh: "重做"}
quit: {en: "Quit", zh: "退出"}
units-si: {en: "mm, N", zh: "mm、N"}
units-us: {en: "in, lbf", zh: "in、lbf"}
units-help: {en: "The units of the results. Press to change them.", zh: "结果所用的单位，点击可切换。"}
unsaved: {en: "There are edits that you have not downloaded.", zh: "有尚未下载的修改。"}
lose-edits:
  en: "You have edits that are not in a downloaded bill. Go on, and leave them behind?"
  zh: "您的修改尚未下载为修订后的清单。要放弃这些修改并继续吗？"
range: {en: "{first}–{last} of {total}", zh: "第 {first}–{last} 条，共 {total} 条"}
previous: {en: "Previous", zh: "上一页"}
next: {en: "Next", zh: "下一页"}
and-more: {en: "and {n} more", zh: "另有 {n} 处"}
start-title: {en: "Check the joints of a machine", zh: "校核整台机器的连接"}
start-lead:
  en: "Change a number and see the result. Nothing leaves this computer, and your files are never written."
  zh: "改一个数，立即看到结果。数据不会离开本机，您的文件也不会被改写。"
drop-title: {en: "Drop a bill, a parts list, a table of loads or a CAD model here", zh: "将连接清单、零件明细表、载荷表或三维模型拖到这里"}
drop-here: {en: "Drop to open", zh: "松开即可打开"}
drop-formats:
  en: "Excel, ODS, CSV, YAML, JSON or STEP. A bill, its loads and its model may come together."
  zh: "支持 Excel、ODS、CSV、YAML、JSON 和 STEP。清单、载荷表和模型可以一起拖入。"
choose-file: {en: "Choose files…", zh: "选择文件…"}
no-file: {en: "No file was chosen.", zh: "没有选择文件。"}
one-bill:
  en: "The page holds one bill at a time, with its tables of loads. Drop them one by one."
  zh: "页面一次只能打开一份清单及其载荷表，请逐个拖入。"
same-name:
  en: "{name} is the name of the open bill. Give the table of loads another name."
  zh: "{name} 与已打开的清单同名，请为载荷表另取一个名称。"
loads-edited:
  en: "You have edited the open table of loads of that name. Undo those edits, or open the bill afresh."
  zh: "同名的载荷表已在页面上修改过。请先撤销这些修改，或重新打开清单。"
nothing-open: {en: "No bill is open.", zh: "尚未打开清单。"}
empty-title: {en: "Start an empty bill", zh: "从空白清单开始"}
empty-help: {en: "Pick a kind of joint and fill in a short form.", zh: "选择连接类型，再填写一张简短的表单。"}
add-first: {en: "Add a first joint", zh: "添加第一个连接"}
from-picture: {en: "Add from a picture", zh: "从示意图添加"}
add-joint: {en: "Add a joint", zh: "添加连接"}
new-bill: {en: "New bill", zh: "新建清单"}
samples: {en: "Or open a sample", zh: "或打开示例"}
sample-cylinder-head: {en: "Cylinder head", zh: "气缸盖"}
sample-cylinder-head-help: {en: "A design that fails. Mend it with one click.", zh: "一个不通过的设计，可一键修正。"}
sample-gearbox: {en: "Gearbox", zh: "减速器"}
sample-gearbox-help: {en: "A workbook of bolts, keys and fits.", zh: "含螺栓、键和过盈配合的工作簿。"}
sample-model: {en: "CAD model", zh: "三维模型"}
sample-model-help: {en: "A STEP assembly whose joints are measured for you.", zh: "STEP 装配体，其中的连接会自动测量。"}
sample-screw-jack: {en: "Screw jack", zh: "螺旋千斤顶"}
sample-screw-jack-help: {en: "A power screw and the joints around it.", zh: "传动螺杆及其周边的连接。"}
sample-welded-frame: {en: "Welded frame", zh: "焊接机架"}
sample-welded-frame-help: {en: "The welds of a machine frame.", zh: "机架上的各条焊缝。"}
sample-hoist: {en: "Hoist", zh: "起升机构"}
sample-hoist-help: {en: "Load cases from a table of loads.", zh: "多个工况，来自单独的载荷表。"}
sample-parts-list: {en: "Parts list", zh: "零件明细表"}
sample-parts-list-help: {en: "A CAD export, to start joints from.", zh: "CAD 导出的明细表，可由它生成连接。"}
reading-help:
  en: "Check that each column has the right field and unit. Pick another from its list, or ignore the column."
  zh: "请确认每一列的字段和单位。如有不对，可从列表中另选，或忽略该列。"
waiting-help:
  en: "No joint was found in this file. Say what its columns hold, beginning with the part and the load."
  zh: "此文件中没有找到连接。请指明各列的含义，先从零件规格和载荷开始。"
dismiss: {en: "Close this file", zh: "关闭此文件"}
add-loads: {en: "Add a table of loads…", zh: "添加载荷表…"}
on-to-review: {en: "On to the review", zh: "查看校核结果"}
table-holds: {en: "{kinds}; rows: {n}", zh: "{kinds}，共 {n} 行"}
read-as-list:
  en: "Read as a parts list: the screws were found by what their cells say."
  zh: "按零件明细表读取：根据单元格内容识别螺栓和螺钉。"
name-the-columns:
  en: "No table of joints was found on this sheet. If it has one, name its columns."
  zh: "此表中没有找到连接表格。如果确有连接，请指明各列的含义。"
show-columns: {en: "Its columns", zh: "各列"}
header: {en: "Header", zh: "表头"}
first-cells: {en: "First cells", zh: "前几个单元格"}
field-and-unit: {en: "Read as", zh: "读取为"}
field-of: {en: "Field of the column {header}", zh: "“{header}”列的字段"}
unit-of: {en: "Unit of the column {header}", zh: "“{header}”列的单位"}
by-header: {en: "As its header says", zh: "按表头识别"}
not-read: {en: "(not read)", zh: "（未读取）"}
ignore: {en: "Ignore this column", zh: "忽略此列"}
chosen: {en: "chosen", zh: "已指定"}
read: {en: "read", zh: "已读取"}
config: {en: "Choices of columns", zh: "列的指定"}
config-help:
  en: "Put this file beside the bill, and the command and CI will read its columns as this page does."
  zh: "将此文件放在清单旁边，命令行和 CI 就会按与本页相同的方式读取各列。"
save-config: {en: "Save as jointcheck.yaml", zh: "保存为 jointcheck.yaml"}
unclear-columns: {en: "Columns that are unknown or doubtful: {n}", zh: "有 {n} 列无法识别或存在疑问"}
unclear-columns-help: {en: "Pick the field and unit of each, or ignore it.", zh: "请为每一列选择字段和单位，或将其忽略。"}
list-title:
  en: "A parts list has no loads, so no strength is checked yet"
  zh: "明细表中没有载荷，因此尚未校核强度"
list-help:
  en: "Make a joint of each screw, then give each its number of bolts and its load."
  zh: "先为每种螺栓生成一个连接，再填写各连接的螺栓数量和载荷。"
start-joints: {en: "Make joints from the list", zh: "由明细表生成连接"}
joints-of: {en: "{name} joints", zh: "{name}-连接清单"}
joints-started:
  en: "Open each joint and fill in what it needs. Copy one that serves in several places, and remove those that carry no load."
  zh: "请逐个打开连接并补全所需数据。用于多处的可以复制，不承受载荷的可以删除。"
search: {en: "Search joints, rules and findings", zh: "搜索连接、规则和问题"}
all-results: {en: "All results", zh: "全部结果"}
all-kinds: {en: "All kinds", zh: "全部类型"}
no-match: {en: "Nothing matches.", zh: "没有符合条件的项。"}
no-findings: {en: "Nothing was found.", zh: "未发现问题。"}
governs: {en: "{case} is the worst of {n} cases", zh: "共 {n} 个工况，{case} 起控制作用"}
back: {en: "‹ All joints", zh: "‹ 全部连接"}
whole-bill: {en: "The whole bill", zh: "整份清单"}
next-failing: {en: "Next that fails: {id} ›", zh: "下一个不通过的连接：{id} ›"}
no-such-joint: {en: "The bill has no joint {id}.", zh: "清单中没有连接 {id}。"}
case: {en: "Load case", zh: "工况"}
copy: {en: "Copy joint", zh: "复制连接"}
remove: {en: "Remove", zh: "删除"}
joint-removed: {en: "{id} was removed. Undo brings it back.", zh: "已删除 {id}。点击“撤销”可以恢复。"}
last-joint: {en: "A bill needs at least one joint.", zh: "清单中至少要有一个连接。"}
read-as: {en: "Read as {value}", zh: "读取为 {value}"}
from-field: {en: "From: {title}", zh: "来自{title}"}
from-defaults: {en: "From the defaults", zh: "来自默认值"}
is-needed: {en: "A check needs this", zh: "有校核项需要此数据"}
is-assumed: {en: "Assumed", zh: "假定值"}
is-worked-out: {en: "Worked out", zh: "计算得出"}
needs: {en: "To check more, give:", zh: "补充以下数据可完成更多校核："}
apply: {en: "Apply", zh: "应用"}
no-error: {en: "No error stands.", zh: "没有未解决的错误。"}
fix-applied: {en: "Applied: {fix}. Undo takes it back.", zh: "已应用：{fix}。点击“撤销”可以恢复。"}
edited: {en: "Edited", zh: "修改"}
edited-on-page: {en: "on the page", zh: "在页面上填写或修改过"}
revised: {en: "The revised bill", zh: "修订后的清单"}
revised-help:
  en: "A new workbook with your edits marked, and the loads in it. It holds values, and no formulas. Your own file stays as it is."
  zh: "一份新的工作簿，含载荷，修改处已标出。其中只有数值，没有公式。您的原文件保持不变。"
get-bill: {en: "Download the workbook", zh: "下载工作簿"}
revised-name: {en: "{name}-revised", zh: "{name}-修订"}
report-name: {en: "{name}-review", zh: "{name}-校核报告"}
changes-name: {en: "{name}-changes", zh: "{name}-修改记录"}
sheet-of-csv: {en: "Bill", zh: "清单"}
sheet-of-loads: {en: "Loads", zh: "载荷"}
sheet-of-notes: {en: "Notes", zh: "说明"}
sheet-of-project: {en: "Project", zh: "项目"}
revised-agrees:
  en: "The revised bill was read back, and gives the same review."
  zh: "已重新读取修订后的清单，校核结果与本页一致。"
revised-differs:
  en: "The revised bill was read back, and its review differs from this one in: {rules}. Open it and look at those findings."
  zh: "已重新读取修订后的清单，其校核结果在以下规则上与本页不同：{rules}。请打开它并查看这些问题。"
would-hide:
  en: "The revised bill was not written, as it would pass without an error that a workbook cannot carry: {rules}. Mend that in your own file. The list of changes has your edits."
  zh: "未生成修订后的清单：以下错误无法带入工作簿，会使其被误判为通过：{rules}。请在原文件中改正。您的修改可从修改记录中下载。"
reports: {en: "Other reports", zh: "其他报告"}
report-warns: {en: "About that report: {warnings}", zh: "关于该报告：{warnings}"}
report-cards.pdf: {en: "Cards for the fitter", zh: "装配卡"}
report-cards.pdf-help: {en: "How to tighten each joint, as a PDF", zh: "各连接的拧紧要求，PDF 格式"}
report-xlsx: {en: "Excel", zh: "Excel"}
report-xlsx-help: {en: "Findings to answer, and the tightening table", zh: "待答复的问题及拧紧力矩表"}
report-html: {en: "Web page", zh: "网页"}
report-html-help: {en: "One file to send, which opens offline", zh: "单个文件，可发送并离线打开"}
report-md: {en: "Markdown", zh: "Markdown 文档"}
report-md-help: {en: "For a wiki or a merge request", zh: "用于 Wiki 或合并请求"}
report-json: {en: "JSON", zh: "JSON"}
report-json-help: {en: "For programs, or as a baseline", zh: "供程序读取，或用作基线"}
report-sarif: {en: "SARIF", zh: "SARIF"}
report-sarif-help: {en: "For code scanning", zh: "用于代码扫描"}
report-xml: {en: "JUnit", zh: "JUnit"}
report-xml-help: {en: "For a CI server", zh: "用于 CI 服务器"}
report-txt: {en: "Text", zh: "文本"}
report-txt-help: {en: "As the command prints it", zh: "与命令行的输出相同"}
changes: {en: "Changes by cell", zh: "按单元格列出的修改"}
get-changes: {en: "Download as CSV", zh: "下载 CSV"}
no-changes: {en: "Nothing has been changed.", zh: "尚未作任何修改。"}
row-removed: {en: "(row removed)", zh: "（已删除此行）"}
change-file: {en: "File", zh: "文件"}
change-sheet: {en: "Sheet", zh: "工作表"}
change-cell: {en: "Cell", zh: "单元格"}
change-joint: {en: "Joint", zh: "连接"}
change-column: {en: "Column", zh: "列"}
change-before: {en: "Before", zh: "修改前"}
change-after: {en: "After", zh: "修改后"}
following: {en: "Following {name}", zh: "正在监视 {name}"}
renewed: {en: "The file was saved, and the review is renewed.", zh: "文件已保存，校核结果已更新。"}
renewed-with-edits:
  en: "The file was saved, and the review is renewed. Your edits on this page are kept."
  zh: "文件已保存，校核结果已更新。您在本页所作的修改仍然保留。"
trouble:
  en: "The file has changed and cannot be read; it may be only half written. This is still the review of the version before."
  zh: "文件已更改但无法读取，可能尚未写完。当前显示的仍是上一个版本的校核结果。"
being-written: {en: "The file is still being written.", zh: "文件仍在写入。"}
report-of-unreadable:
  en: "The file has changed and can no longer be read. This is the review of an earlier version, so it does not vouch for the file."
  zh: "文件已更改，且无法再读取。本报告校核的是较早的版本，不能作为该文件的依据。"
report-of-clash:
  en: "The file has changed, and clashes with edits on the page. This is the review of an earlier version, so it does not vouch for the file."
  zh: "文件已更改，且与页面上的修改冲突。本报告校核的是较早的版本，不能作为该文件的依据。"
report-out-of-date:
  en: "The report says that the file has changed, and fails for that reason. Settle the matter above, and download it again."
  zh: "报告中已注明文件已更改，并因此判为不通过。请先解决上述问题，再重新下载。"
revised-out-of-date:
  en: "The revised bill has your edits, but not the latest changes to the file."
  zh: "修订后的清单包含您的修改，但不包含文件最近的更改。"
trouble-at-start:
  en: "The file cannot be read yet. Mend it and save it, and this page will follow."
  zh: "文件暂时无法读取。改正并保存后，本页会自动更新。"
clash:
  en: "The file was saved with changes that clash with your edits here. Until you choose, this is the review of the version before."
  zh: "文件保存后的内容与您在本页的修改冲突。在您作出选择之前，显示的仍是上一个版本的校核结果。"
clash-value:
  en: "{joint}, {title}: “{theirs}” in the file, “{mine}” here."
  zh: "{joint} 的{title}：文件中为“{theirs}”，本页为“{mine}”。"
clash-gone:
  en: "{joint}, {title}: its row or column has changed or gone, so “{mine}” cannot be kept."
  zh: "{joint} 的{title}：所在的行或列已更改或删除，无法保留“{mine}”。"
take-theirs: {en: "Take the file's values", zh: "采用文件中的值"}
keep-mine: {en: "Keep my values", zh: "保留我的值"}
further-checks: {en: "Further checks that pass: {n}", zh: "另有 {n} 项校核通过"}
needs-id: {en: "A joint needs an id.", zh: "连接必须有编号。"}
id-taken:
  en: "Another joint has the id {id}. To make this a further load case of it, name the load case first."
  zh: "编号 {id} 已被另一个连接使用。若要将本行作为它的另一个工况，请先填写工况名称。"
cannot-copy:
  en: "Mend the cells that cannot be read before you copy this joint."
  zh: "请先改正无法读取的单元格，再复制此连接。"
ignores-another:
  en: "To ignore “{header}” would ignore “{other}” too. Rename one of them in your file, or ignore “{other}” first."
  zh: "忽略“{header}”会连同“{other}”一起忽略。请在文件中为其中一列改名，或先忽略“{other}”。"
account-title: {en: Set aside, zh: 未采用的内容}
account-help:
  en: None of this went into the calculation. It was searched for loads, units, factors and "per bolt", and anything of that kind is among the findings.
  zh: 以下内容未参与计算。已检查其中是否含有载荷、单位、系数或“单个螺栓”等说明；如有，会列入问题。
tick: {en: "Tick {id}", zh: "选择 {id}"}
tick-all: {en: "Tick all {n}", zh: "全选（共 {n} 个）"}
change-ticked: {en: "Change the ticked joints:", zh: "批量修改所选连接："}
choose-field: {en: "Choose a field…", zh: "选择字段…"}
only-blank: {en: "only where it is blank", zh: "仅填写空白项"}
changed-many: {en: "“{title}” was set in {n} of {total} joints. Undo takes it back.", zh: "已修改 {total} 个连接中 {n} 个的“{title}”。点击“撤销”可以恢复。"}
cleared-many: {en: "“{title}” was cleared in {n} of {total} joints. Undo takes it back.", zh: "已清空 {total} 个连接中 {n} 个的“{title}”。点击“撤销”可以恢复。"}
not-for-all: {en: "Nothing was changed. {title}: {cause}", zh: "未作修改。{title}：{cause}"}
none-changed: {en: "Nothing was changed. Tick the joints that are to take “{title}”.", zh: "未作修改。请勾选需要修改“{title}”的连接。"}
gap: {en: "“{title}” is blank in {n} joints", zh: "有 {n} 个连接未填写“{title}”"}
fill-gap: {en: "Give it to them all", zh: "全部填为此值"}
left-out: {en: "Read what this review does not cover ({n})", zh: "查看本次校核未涵盖的内容（{n} 项）"}
to-sign: {en: "The review, to sign", zh: "校核报告（供签署）"}
to-sign-help:
  en: "The findings, a calculation sheet for each joint, and a fingerprint (SHA-256) of the bill."
  zh: "含问题清单、各连接的计算书，以及用于核对清单文件的摘要值。"
to-sign-edited:
  en: "The findings and a calculation sheet for each joint. It carries a fingerprint (SHA-256) of the revised bill, so keep the two together."
  zh: "含问题清单和各连接的计算书。报告中印有修订后清单的摘要值，请将两者一并归档。"
get-pdf: {en: "Download the PDF", zh: "下载 PDF"}
compare: {en: "Compare with an earlier review", zh: "与以前的校核结果对比"}
compared-with: {en: "Changes since {name}", zh: "与 {name} 相比的变化"}
compare-help:
  en: "Take an earlier bill, or its review as JSON. The reports then list what has changed. An old error still fails."
  zh: "可选择旧版清单或其 JSON 校核报告，报告中将列出变化。原有的错误仍判为不通过。"
compare-opened: {en: "With the bill as opened", zh: "与修改前对比"}
choose-earlier: {en: "Choose a file…", zh: "选择文件…"}
stop-comparing: {en: "Stop comparing", zh: "取消对比"}
several-bills:
  en: "This review is of several bills, and the page has one. Choose the earlier version of that bill instead."
  zh: "该校核报告包含多份清单，而页面只打开了一份。请改选这份清单的旧版本。"
