start: {en: Start from a picture, zh: 从示意图开始}
start-help: {en: "Pick what your joint looks like, and answer a few questions about it.", zh: 选择与所校核连接相近的示意图，填写几项数据即可。}
all: {en: ‹ All pictures, zh: ‹ 全部示意图}
choose: {en: Choose…, zh: 请选择…}
optional: {en: optional, zh: 可不填}
needs: {en: "The verdict appears when you have given:", zh: 填写以下各项后即显示校核结果：}
ways-out: {en: "It passes with:", zh: 以下任一做法可通过：}
doubts: {en: "This holds for what is assumed, but not for:", zh: 此结论以假定值为前提。若属下列情况则不成立：}
then-needs: {en: "needs {part}", zh: "需改用：{part}"}
smaller: {en: "{part} does not meet “{check}”.", zh: "小一档（{part}）不满足“{check}”。"}
afresh: {en: "Take the picture's values instead", zh: 改用示意图中的数值}
assumed: {en: Assumed, zh: 假定值}
assumed-help: {en: Click one to change it., zh: 点击即可修改。}
as-assumed: {en: "{value} (assumed)", zh: "{value}（假定）"}
not-given: {en: not given, zh: 未填写}
not-needed: {en: not needed, zh: 不需填写}
not-used: {en: not used, zh: 未采用}
reopen: {en: "Change it in its picture", zh: 回到示意图修改}
back-to: {en: "‹ Back to {id}", zh: "‹ 返回 {id}"}
save: {en: "Save to {id}", zh: "保存到 {id}"}
worst-case: {en: "The loads and the figures are those of “{case}”, the worst of {n} cases.", zh: "载荷和下列数值均属于“{case}”，即 {n} 个工况中最不利的一个。"}
other-case:
  en: "The picture has the loads of “{case}”. The verdict and all the figures below are those of the worst case, “{worst}”."
  zh: "示意图中的载荷属于“{case}”；结论和下列数值均属于最不利工况“{worst}”。"
ask-method:
  en: "The method is assumed to be “{assumed}”. Others pass the joint: change only to one that your company or customer accepts."
  zh: "计算方法假定为“{assumed}”。按下列方法计算可通过，但仅当公司或用户认可时才可改用。"
reply-method: {en: "Use “{value}” ({share})", zh: "改用“{value}”（{share}）"}
replied: {en: "You answered:", zh: 已回答：}
take-back: {en: Take this answer back, zh: 撤回此回答}
departures:
  en: "The verdict uses these changes to the row, which the picture does not show:"
  zh: 该行另有以下修改，示意图中未显示，但已计入结论：
not-pictured: {en: "{id} was not started from a picture on this page.", zh: "{id} 不是在本页面由示意图建立的。"}
unknown-question: {en: "The picture has no question {name}.{hint}", zh: "示意图中没有问题 {name}。{hint}"}
add: {en: Add this joint, zh: 添加此连接}
add-help: {en: "It becomes an ordinary row, and you can come back to this picture.", zh: 添加后即为普通的一行，仍可回到本示意图修改。}
methods:
  en: "The added joint has a tab, Methods, in which you can compare the standards and take one."
  zh: 添加后可在“方法对比”中查看各标准的结果，并改用其中之一。
warned: {en: with a warning, zh: 有警告}
used: {en: "{share} of its strength is used", zh: "强度利用率 {share}"}
not-finished: {en: "Nothing was saved, because an answer is missing or cannot be read.", zh: 有项目未填写或无法识别，未保存。}
no-cell: {en: "The picture cannot work out “{title}” from these answers.", zh: "根据所填数据无法算出“{title}”。"}
no-such: {en: "There is no picture named {name}.", zh: "没有名为 {name} 的示意图。"}
name-taken: {en: "The name {key} is used twice.", zh: "名称 {key} 重复。"}
unknown-base: {en: "There is no picture {name} that this one can extend.{hint}", zh: "没有可供扩展的示意图 {name}。{hint}"}
wrong-count: {en: "A {key} takes {n} numbers.", zh: "{key} 需要 {n} 个数。"}
loads: {en: Loads and levers, zh: 载荷与力臂}
loads-key: {en: "Levers are not to scale. The z axis points away from the joint face.", zh: 力臂未按比例绘制。z 轴垂直于接合面向外。}
loads-one-bolt: {en: The forces are those on one bolt., zh: 图示为单个螺栓所受的力。}
view-face: {en: On the face, zh: 正视接合面}
view-side: {en: From the side, zh: 侧视}
view-top: {en: Seen along y, zh: 沿 y 向看}
