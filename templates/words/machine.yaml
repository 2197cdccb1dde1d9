# The page's screen for a CAD model.
view: {en: "The machine in three dimensions. Arrow keys turn it, with Shift they move it, and + and - zoom.", zh: 整机三维视图。方向键旋转，按住 Shift 平移，+ 和 - 缩放。}
how-to-turn:
  en: "Drag to turn, drag with the right button to move, and scroll to zoom. A click on a screw opens its joint."
  zh: 左键拖动旋转，右键拖动平移，滚轮缩放。单击螺钉可打开其连接。
see-through: {en: See through the parts, zh: 零件半透明}
balloons: {en: Numbers, zh: 显示序号}
whole: {en: Show all, zh: 显示全部}
stand-up: {en: Tip over, zh: 翻转}
of-the-model: {en: "Findings on the whole model: {n}", zh: "关于整个模型的提示：{n} 条"}
no-row: {en: not in the bill, zh: 清单中没有}
screws: {en: "Screws: {n}", zh: "螺钉 {n} 个"}
screw: {en: "Screw {n} of {id}", zh: "{id} 的第 {n} 个螺钉"}
tick-all: {en: "All the screws of {id}", zh: "{id} 的全部螺钉"}
how-to-group:
  en: "To merge joints or split one, tick the screws that share a load, here or with Ctrl and a click in the picture."
  zh: 要合并或拆分连接，请勾选共同承载的螺钉，也可按住 Ctrl 在图中单击。
group: {en: Make one joint of the ticked screws, zh: 将所选螺钉组成一个连接}
grouped:
  en: "These screws are now the joint {id}, which needs its loads. It is the last in the list, and the others are numbered afresh."
  zh: "所选螺钉已组成连接 {id}，请填写其载荷。它排在列表末尾，其余连接已重新编号。"
split:
  en: "These screws are now the joint {id}, which needs its loads. The loads of {others} stay as they were: see that they still hold."
  zh: "所选螺钉已组成连接 {id}，请填写其载荷。{others} 仍保留原载荷，请核对是否仍然适用。"
nothing-to-group:
  en: "Tick the screws of several joints to merge them, or some screws of one joint to split it."
  zh: 勾选多个连接的螺钉可将其合并，勾选一个连接的部分螺钉可将其拆分。
one-model: {en: "The page holds one model at a time. Export the whole assembly as one STEP file.", zh: 页面一次只能打开一个模型，请将整个装配体导出为一个 STEP 文件。}
no-webgl: {en: "This browser cannot draw in three dimensions, so the machine is shown as in the report.", zh: 此浏览器无法显示三维图形，现按报告中的视图显示整机。}
