# A joint's screen on the page.
find-field: {en: "Find a field: overhang, weight, plate…", zh: "查找字段，如力臂、重量、板厚"}
find-any-field: {en: "Find a field: load, material…", zh: "查找字段，如载荷、材料"}
no-field: {en: "No field goes by that word.", zh: "没有找到相关字段。"}
hint:
  en: "Only the fields that apply are listed, and the search finds the others. Grey italics show what holds while a field is blank."
  zh: "这里只列出适用的字段，其余字段可通过查找显示。灰色斜体是留空时采用的值。"
more: {en: "{n} more", zh: "另有 {n} 项"}
per-bolt: {en: per bolt, zh: （单个螺栓）}
both-ways: {en: "± both ways", zh: "（±，双向）"}
other-sense:
  en: "Nothing was changed: {id} has “{title}” in a column that is per bolt or ±. Change it in that joint."
  zh: "未作修改：{id} 的“{title}”所在列按单个螺栓或 ± 填写，请在该连接中单独修改。"
is-idle: {en: "No check of this joint reads this yet", zh: "该连接目前的校核用不到此项"}
view-checks: {en: Checks, zh: 校核项}
view-cases: {en: Load cases, zh: 工况}
view-sizes: {en: Sizes, zh: 规格选型}
view-methods: {en: Methods, zh: 方法对比}
view-calculation: {en: Calculation, zh: 计算过程}
model-needs-loads:
  en: "A model has no loads, so the review fails until you give them. Click a joint to do so. Still to do: {n}."
  zh: "模型中没有载荷，补填之前校核不通过。点击连接即可填写，尚余 {n} 个。"
weld-z: {en: "{size} mm leg", zh: "焊脚 {size} mm"}
weld-a: {en: "{size} mm throat", zh: "计算厚度 {size} mm"}
cell-auto: {en: auto, zh: 自动}
cell-none: {en: none, zh: 无}
cell-yes: {en: "yes", zh: 是}
cell-no: {en: "no", zh: 否}
drawings: {en: Drawings, zh: 简图}
no-drawing: {en: "The drawing appears once the size and the layout are given.", zh: "填写规格和布置后，此处显示简图。"}
strength-used: {en: Strength used, zh: 强度利用率}
pairs: {en: "Each pair is a figure and its limit, with the safety factor in one of them.", zh: "每对数值为计算值及其限值，其中已计入安全系数。"}
only-design:
  en: "It is strong enough. What fails is the design rule below, which must be settled before it is built."
  zh: "强度足够，不通过的是下列结构设计规则，须解决后方可投产。"
worst-case: {en: "worst case {share}", zh: "最不利工况 {share}"}
one-torque:
  en: "One torque serves all the cases. How well it suits them counts only in the case that needs the most preload, so a case's share can fall when a heavier one is added."
  zh: "各工况共用一个拧紧力矩，其利用率只计入所需预紧力最大的工况。因此添加更重的工况后，原工况的利用率可能下降。"
nominal-preload:
  en: "A soft gasket is judged at the nominal preload, because the factors of the gasket codes already allow for scatter and settling."
  zh: "软垫片按名义预紧力校核，因为垫片规范中的系数已计入预紧力的分散和压陷损失。"
fails-unchecked: {en: "It fails the review until its strength can be checked.", zh: "强度未经校核之前，该连接不能通过。"}
by-waiver: {en: "It passes only by waiver.", zh: "仅因豁免而通过。"}
margin-left: {en: "It would still pass with {factor} times its loads.", zh: "载荷增大到 {factor} 倍仍可通过。"}
margin-over: {en: "It would pass with {factor} times its loads.", zh: "载荷降到 {factor} 倍方可通过。"}
margin-spent: {en: "Any more load would fail it.", zh: "载荷不能再增大。"}
margin-set-by: {en: "The limit is set by “{check}”.", zh: "起控制作用的是“{check}”。"}
margin-none: {en: "A smaller load alone would not mend it.", zh: "仅靠减小载荷不能解决问题。"}
ask-guess: {en: "This rests on a guess: “{title}” is taken as {assumed}. What is it really?", zh: "此结论基于假定：“{title}”按“{assumed}”计。实际如何？"}
ask-blank: {en: "This rests on a guess, as “{title}” is blank. What is it?", zh: "未填写“{title}”，此结论基于假定。实际如何？"}
ask-method: {en: "No method is named, so “{assumed}” is used. Another method finds the joint strong enough. Change only if your company or customer accepts that method.", zh: "未指定计算方法，现按“{assumed}”计算；改用下列方法则强度足够。仅当公司或用户认可该方法时才可改用。"}
reply-other: {en: "{value} (passes)", zh: "{value}（可通过）"}
reply-higher: {en: "At least {value} (passes)", zh: "不小于 {value}（可通过）"}
reply-lower: {en: "At most {value} (passes)", zh: "不大于 {value}（可通过）"}
reply-method: {en: "Use “{value}”", zh: "改用“{value}”"}
reply-assumed: {en: "Keep {assumed}", zh: "确认为 {assumed}"}
reply-own: {en: Something else…, zh: 其他…}
waive: {en: Waive…, zh: 豁免…}
waive-title: {en: Waive this finding, zh: 豁免此问题}
waive-help:
  en: "It then no longer fails the review for this joint. The reports print the reason and the approver."
  zh: "豁免后，该连接的此项问题不再影响校核结论。报告中会列出理由和批准人。"
reason: {en: Reason, zh: 理由}
approver: {en: Approver, zh: 批准人}
expires: {en: "Last day on which it holds, if any", zh: "有效期至（可不填）"}
up-to: {en: "Approved up to this figure, in %", zh: "批准的上限（%）"}
up-to-help: {en: "100 % just meets the rule. If a later change takes the joint past this figure, the finding counts again.", zh: "100 % 表示刚好满足该规则。以后修改若超过此值，该问题重新计入结论。"}
no-figure: {en: "This finding has no figure, so its waiver holds whatever you change later.", zh: "此问题没有数值，因此以后无论如何修改，豁免均有效。"}
waiver-up-to: {en: "up to {limit}", zh: "不超过 {limit}"}
waiver-covers-nothing: {en: "Nothing was waived: the finding is over that limit, or is no longer there.", zh: "未作豁免：该问题已超出所填上限，或已不存在。"}
confirm-waiver: {en: Waive, zh: 豁免}
cancel: {en: Cancel, zh: 取消}
waiver-incomplete: {en: "A waiver needs a reason and an approver.", zh: "豁免必须填写理由和批准人。"}
waivers: {en: Waivers, zh: 豁免记录}
withdraw: {en: Withdraw, zh: 撤回}
sizes-help:
  en: "The share of its strength that each choice would use, with every rule checked. Click one to take it."
  zh: "表中为各方案的强度利用率，每个方案均已按全部规则校核。点击即可采用。"
sizes-governing: {en: "They were tried on the load cases that govern now.", zh: "试算只采用了目前起控制作用的工况。"}
no-sizes: {en: "There is nothing to choose from yet. Give what the checks need first.", zh: "暂无可比较的规格。请先补全校核所需的数据。"}
no-series: {en: "There is no series of sizes to try for this joint.", zh: "该连接没有可供试算的规格系列。"}
size-pass: {en: Passes., zh: 通过。}
size-warning: {en: "Passes, with a warning: {checks}", zh: "通过，但有警告：{checks}"}
size-error: {en: "Not met: {checks}", zh: "不满足：{checks}"}
key-pass: {en: passes, zh: 通过}
key-warning: {en: passes with a warning, zh: 通过但有警告}
key-error: {en: too weak, zh: 强度不足}
key-other: {en: fails another rule, zh: 不满足其他规则}
key-present: {en: as it is now, zh: 当前方案}
methods-help:
  en: "The same joint by each method. Use the one that your company or customer prescribes, not the one that passes."
  zh: "同一连接按各方法的计算结果。应采用公司或用户规定的方法，而不是挑选能通过的方法。"
use-method: {en: Use, zh: 采用}
in-use: {en: In use, zh: 当前方法}
torque: {en: Tightening, zh: 拧紧要求}
