# Words about checks, waivers and overrides.
"yes": {en: "yes", zh: 是}
"no": {en: "no", zh: 否}
none: {en: none, zh: 无}
gasket: {en: gasket, zh: 垫片}
error: {en: error, zh: 错误}
warning: {en: warning, zh: 警告}
note: {en: note, zh: 提示}
pass: {en: pass, zh: 通过}
fail: {en: fail, zh: 不通过}
unchecked: {en: unchecked, zh: 未校核}
absent: {en: does not apply, zh: 不适用}
waived: {en: waived, zh: 已豁免}
new: {en: new, zh: 新增}
worse: {en: worse, zh: 恶化}
known: {en: known, zh: 原有}

rule-heading: {en: "{rule} ({severity} unless this holds): {title}", zh: "{rule}（不满足则为{severity}）：{title}"}
not-met: {en: "Not met: {title}.", zh: "不满足：{title}。"}
not-met-by: {en: "Not met: {title}. The value is {value} and the limit {limit}.", zh: "不满足：{title}。实际值 {value}，限值 {limit}。"}
not-met-quoted: {en: 'Not met: "{title}".', zh: "不满足“{title}”的要求。"}
not-known: {en: 'Not known: "{title}".', zh: "未能确认“{title}”。"}
the-value: {en: The value, zh: 实际值}
over-limit: {en: "{what} is {value}, over the limit of {limit}.", zh: "{what}为 {value}，超过限值 {limit}。"}
under-limit: {en: "{what} is {value}, under the limit of {limit}.", zh: "{what}为 {value}，低于限值 {limit}。"}
at-limit: {en: "{what} is {value}, and must not reach the limit of {limit}.", zh: "{what}为 {value}，不得达到限值 {limit}。"}
is-blank: {en: '"{title}" is blank', zh: "未填写“{title}”"}
breaks: {en: "{found}, but the rule requires: {condition}.", zh: "{found}，而规则要求：{condition}。"}
forbidden: {en: The rule forbids such a joint., zh: 规则不允许这种连接。}
reason-is: {en: "The reason is that of {rules}.", zh: "原因同 {rules}。"}
nothing-to-give:
  en: Change the joint so that the checks cover it, or check it elsewhere and waive this rule for it.
  zh: 请修改连接，使其处于可校核的范围内；或另行校核，并对该连接豁免本规则。
impossible: {en: "{title} cannot have this value.", zh: "{title}不可能为此值。"}
passed-over: {en: "{cause} This cell is not used.", zh: "{cause}此单元格未被采用。"}
column-passed-over: {en: "{cause} This column is not used.", zh: "{cause}此列未被采用。"}
cause-unreadable: {en: A cell that it needs could not be read., zh: 所需的单元格无法读取。}
cause-table: {en: 'It lies outside the table "{what}".', zh: "超出“{what}”表的范围。"}
cause-undefined: {en: "{what} cannot be worked out from these figures.", zh: "无法由这些数据算出{what}。"}
a-value: {en: A value, zh: 某个值}
needs: {en: "It needs: {columns}.", zh: "需要填写：{columns}。"}
holds-if: {en: "It holds if the {what} is {values}.", zh: "{what}{values} 时满足要求。"}
holds-always: {en: "It holds whatever the {what} is.", zh: "{what}取任何值都满足要求。"}
holds-never: {en: "It fails whatever the {what} is.", zh: "{what}取任何值都不满足要求。"}
applies-not-if: {en: "It does not apply if the {what} is {values}.", zh: "{what}{values} 时本规则不适用。"}
applies-never: {en: "It does not apply, whatever the {what} is.", zh: "{what}取任何值，本规则都不适用。"}
at-most: {en: "at most {high}", zh: "不大于 {high}"}
at-least: {en: "at least {low}", zh: "不小于 {low}"}
from-to: {en: "from {low} to {high}", zh: "为 {low} 至 {high}"}
either-way: {en: "at most {high} either way", zh: "的绝对值不大于 {high}"}
for-joint: {en: "For {joint}: {sentence}", zh: "对于 {joint}：{sentence}"}
exactly: {en: "{low}", zh: "为 {low}"}
or: {en: " or ", zh: " 或"}
column: {en: "{name}", zh: "{title}（{name}）"}

bad-waiver:
  en: 'A waiver is "rule; reason; approver", and may end in a limit and a last day: "; up to 106 %; 2030-12-31".'
  zh: 豁免的格式为“规则; 理由; 批准人”，其后可加利用率上限和到期日：“; 不超过 106 %; 2030-12-31”。
bad-waiver-limit:
  en: '“{value}” is not the limit of a waiver. Give the whole utilisation that is approved: for 6 % over, write 106 %.'
  zh: “{value}”不是有效的豁免上限。请填写批准的总利用率，如允许超出 6 % 则写 106 %。
waiver-exceeded:
  en: "The waiver of {rule} for {joint} was approved up to {limit}, and does not cover the {now} that is now reached. Mend the joint, or have the new figure approved."
  zh: "{joint} 对 {rule} 的豁免只批准到利用率 {limit}，现已达 {now}，豁免不再适用。请修改设计，或按新数值重新报批。"
waiver-unmeasured:
  en: "The waiver of {rule} for {joint} was approved up to {limit}, and does not cover a finding that has no utilisation to compare."
  zh: "{joint} 对 {rule} 的豁免只批准到利用率 {limit}，而现在的问题没有可比较的利用率，因此不予豁免。"
waiver-expired: {en: "The waiver of {rule} for {joint} expired on {date} and no longer counts.", zh: "{joint} 对 {rule} 的豁免已于 {date} 到期，不再有效。"}
waiver-unused: {en: "The waiver of {rule} for {joint} matches no finding. Remove it, or check the id.", zh: "{joint} 对 {rule} 的豁免没有对应的问题。请删除，或核对编号。"}

override-off: {en: turned off, zh: 已关闭}
override-severity: {en: "{value} in place of {usual}", zh: "级别由“{usual}”改为“{value}”"}
override-parameter: {en: "{value} in place of {usual}", zh: "由 {usual} 改为 {value}"}
override-default: {en: "{value} where the cell is blank", zh: "留空时取 {value}"}
override-table: {en: "a pack's own table in place of the shipped one ({kind})", zh: "以规则包中的表代替自带的表（{kind}）"}
override-declared: {en: '{joint} declares "{title}": {value}', zh: "{joint} 声明“{title}”：{value}"}

example-missing: {en: 'It has no "{status}" example.', zh: "缺少“{status}”示例。"}
example-unreadable: {en: "The example cannot be read. {cause}", zh: "示例无法读取。{cause}"}
example-wrong: {en: 'The example should give "{expected}", and gives "{found}".', zh: "示例应得到“{expected}”，实际为“{found}”。"}
example-idle:
  en: The rule does not apply to this example, so it shows no pass. Change it, or list it under "absent".
  zh: 本规则不适用于此示例，因此它不能证明规则可以通过。请修改示例，或把它列在“absent”下。
example-wrong-value: {en: "{name} should be {expected}, and is {found}.", zh: "{name} 应为 {expected}，实际为 {found}。"}
example-unknown-value: {en: '"{name}" under values is no field or quantity.{hint}', zh: "values 中的“{name}”不是字段或计算量。{hint}"}
no-essential-rule:
  en: 'Kind {kind} has no essential rule, so none of its joints can count as checked. Mark its main strength rule "essential: true" in the pack.'
  zh: "{kind} 类连接没有必查规则，因此这类连接都不能算作已校核。请在规则包中为其主要的强度规则加上“essential: true”。"
no-essential-applies:
  en: None of the essential rules of kind {kind} applies to this joint.
  zh: "{kind} 类连接的必查规则均不适用于此连接。"
ours-moved:
  en: A company pack defines {name}. The one that comes with jointcheck is called {ours} here.
  zh: 公司规则包定义了 {name}，jointcheck 自带的同名项在此称为 {ours}。
