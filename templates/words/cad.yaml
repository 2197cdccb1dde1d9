# Reading joints from a STEP assembly.
no-reader:
  en: "Models cannot be read here, because the package cascadio is not installed. It exists for 64-bit Windows on Intel and AMD processors, for macOS and for Linux. There, run: pip install cascadio"
  zh: "未安装 cascadio 软件包，无法读取模型。该软件包支持 Intel 或 AMD 处理器的 64 位 Windows、macOS 和 Linux；在这些系统上请运行：pip install cascadio"
reader-broken:
  en: "The reader of models could not start ({cause}). Install it again: pip install --force-reinstall cascadio"
  zh: "模型读取程序无法启动（{cause}）。请重新安装：pip install --force-reinstall cascadio"
not-step:
  en: This is not a STEP file, as it does not begin with ISO-10303-21. Export the assembly as STEP AP214 or AP242, not compressed.
  zh: 文件不以 ISO-10303-21 开头，不是 STEP 文件。请将装配体导出为未压缩的 STEP AP214 或 AP242。
cut-short:
  en: The STEP file is cut short. Copy or export it again.
  zh: STEP 文件不完整，末尾缺失。请重新复制或导出。
unresolved:
  en: "The STEP file is damaged: it refers to entities that it does not hold ({count}, such as #{first}). Export it again."
  zh: "STEP 文件已损坏：引用了文件中没有的实体（共 {count} 个，如 #{first}）。请重新导出。"
entity-twice:
  en: "The STEP file is damaged: two of its entities have one number. Export it again."
  zh: STEP 文件已损坏：有两个实体的编号相同。请重新导出。
bad-syntax:
  en: "The STEP file is damaged, and only a part of it could be read ({cause}). Export it again."
  zh: STEP 文件已损坏，只能读出一部分（{cause}）。请重新导出。
lost-parts:
  en: "Only a part of the model could be read: {count} of its {total} faces are damaged. Export it again."
  zh: 只能读出模型的一部分：{total} 个面中有 {count} 个已损坏。请重新导出。
lost-solids:
  en: "Only a part of the model could be read: {count} of its {total} solids are damaged. Export it again."
  zh: 只能读出模型的一部分：{total} 个实体中有 {count} 个已损坏。请重新导出。
lost-instance:
  en: "The STEP file is damaged: the place of a part in the assembly cannot be read. Export it again."
  zh: STEP 文件已损坏：无法读出某个零件在装配体中的位置。请重新导出。
crashed:
  en: The reader stopped on this model. The file is damaged, or too large for the free memory. Export it again, or export its subassemblies one by one.
  zh: 读取该模型时程序中止：文件已损坏，或可用内存不足。请重新导出，或逐个导出子装配体。
too-slow:
  en: The model was not read within {seconds} seconds. Export it again without modelled threads, or export its subassemblies one by one.
  zh: 模型未能在 {seconds} 秒内读完。请去掉实体螺纹后重新导出，或逐个导出子装配体。
too-many-parts:
  en: The model has more than {limit} solids. Export its subassemblies one by one.
  zh: 模型的实体超过 {limit} 个。请逐个导出子装配体。
no-solids:
  en: The STEP file gave no solid. Export the assembly as one file that holds its parts as solids.
  zh: STEP 文件中没有读到实体。请将装配体连同各零件的实体导出为单个文件。
no-screws:
  en: "No screw that clamps a part was found among the {count} solids of this model. Holes alone are not taken for joints.{hint}"
  zh: "模型的 {count} 个实体中没有找到夹紧零件的螺钉；只有孔而没有螺钉的部位不作为连接。{hint}"
perhaps: {en: " These parts are doubtful: {names}.", zh: "以下零件存疑：{names}。"}
only-named: {en: a CAD model is read only when it is named, zh: CAD 模型只在明确指定时才读取}
only-models:
  en: "This folder holds no bill. To check a CAD model, name its file, such as {file}."
  zh: 此文件夹中没有连接清单。要校核 CAD 模型，请直接指定模型文件，如 {file}。
no-bill:
  en: "{files}: not checked, as no config ties it to a bill. If a bill describes it, name it under model in jointcheck.yaml."
  zh: "{files}：没有配置文件将其与连接清单关联，未作检查。若有对应的清单，请在 jointcheck.yaml 的 model 项中指定该模型。"

progress-meshing: {en: "Meshing the model ({size} MB)", zh: "正在为模型划分网格（{size} MB）"}
progress-sorting: {en: "Looking for screws: solid {done} of {count}", zh: "正在查找螺钉：第 {done} 个实体，共 {count} 个"}
progress-measuring: {en: "Measuring screw {done} of {count}", zh: "正在测量第 {done} 个螺钉，共 {count} 个"}

scale:
  en: The file's unit is wrong, as its screws are out of scale by a factor of {factor}. They were checked at their likely size. Correct the unit of the export.
  zh: 文件的单位有误：螺钉尺寸相差 {factor} 倍，已按其可能的实际尺寸校核。请更正导出时的单位。
lost-faces:
  en: "Some faces could not be read ({count}), so a distance to one of them may be missing."
  zh: 有 {count} 个面未能读取，到这些面的距离可能缺失。
patched:
  en: "A face of these parts could not be read, and a patch stands in for it: {names}. Compare the sections of their joints with your model."
  zh: 以下零件有面未能读取，已用补面代替：{names}。请将相关连接的剖视图与模型对照。
empty-parts:
  en: "These parts have no solid in the file, so they count neither as clamped nor as walls: {names}."
  zh: 以下零件在文件中没有实体，既不计入被连接件，也不计入侧壁：{names}。
no-thread:
  en: "Some screws ({count}) have no nut, insert or tapped hole in the model, so their length and their washers were not checked. Their joints are {joints}."
  zh: 有 {count} 个螺钉在模型中没有螺母、螺纹嵌件或螺纹孔，因此未校核其长度和垫圈。所属连接：{joints}。
no-holes:
  en: "No holes are drawn for the screws in {names}. See that the drawings have them, or name the screws as wood or tapping screws if that is what they are. The joints are {joints}."
  zh: "{names} 上没有画出螺钉孔，请确认图样中有这些孔；若是木螺钉或自攻螺钉，请在其名称中注明。所属连接：{joints}。"
doubtful: {en: "{said}{total}", zh: "{said}{total}"}
screws-in-all: {en: " Screws found in all: {found}, of which checked: {checked}.", zh: "共找到 {found} 个螺钉，已校核 {checked} 个。"}
doubt-shape-only:
  en: "These parts are shaped like screws, but neither a name nor a drive says that they are. They were not checked: {names}."
  zh: 以下零件形似螺钉，但名称和扳拧结构都不能证实，未予校核：{names}。
doubt-no-size:
  en: "These screws are drawn to no standard size, and were not checked: {names}. Put the thread in their names."
  zh: 以下螺钉的尺寸不是标准规格，未予校核：{names}。请在名称中注明螺纹规格。
doubt-own-thread:
  en: "Wood screws, tapping screws and anchors are not checked: {names}. Check those that carry a load by their maker's ratings."
  zh: 木螺钉、自攻螺钉和锚栓不在校核范围内：{names}。其中承载的，请按制造商的额定值校核。
doubt-no-head:
  en: "These parts are named as screws, but have no plain head and shank. They were not checked: {names}."
  zh: 以下零件的名称是螺钉，但没有通常的头部和杆部，未予校核：{names}。
doubt-no-solid:
  en: "These screws are listed in the assembly with no solid, and were not checked: {names}. Export the model again with them shown."
  zh: 以下螺钉列在装配体中但没有实体，未予校核：{names}。请显示这些螺钉后重新导出。
doubt-axle:
  en: "These screws are the axles of wheels or rollers, and were not checked: {names}. Unless the wheel is bought with its fork, check each as a pin."
  zh: 以下螺钉用作轮或滚轮的轴，未作校核：{names}。若轮与轮叉不是整体外购，请按销校核。
doubt-spindle:
  en: "These screws look like the spindles of vices or jacks, and were not checked: {names}. Check each as a power screw. If it is a fastener, put its thread in its name."
  zh: 以下螺钉看起来是虎钳或千斤顶的螺杆，未作校核：{names}。请按传动螺旋校核；若确为紧固件，请在名称中注明螺纹规格。
doubt-clamps-nothing:
  en: "These screws clamp nothing in the model, as stops and axles do. They were not checked: {names}."
  zh: 以下螺钉在模型中没有夹紧任何零件（如限位螺钉、轴销），未予校核：{names}。
doubt-lost-face:
  en: "A face on the way of these screws could not be read, so they were not checked: {names}. Type their joints into a bill."
  zh: 以下螺钉穿过的位置有面未能读取，未予校核：{names}。请在清单中手工填写这些连接。
doubt-twice:
  en: "These screws lie in the very place of another, and were not counted: {names}."
  zh: 以下螺钉与另一螺钉位置重合，未计入：{names}。
doubt-no-screw:
  en: "These nuts are on no screw that was found, so their joints were not checked: {names}. Add their screws, or name their rod as a stud."
  zh: 以下螺母不在任何已找到的螺钉上，其连接未予校核：{names}。请补上螺钉，或在螺杆的名称中注明“螺柱”。
twins: {en: "The same holds for {joints}.", zh: "{joints} 也是如此。"}
no-strength:
  en: "A model gives no loads, and seldom a grade or a material. Whatever needs those was not checked in its joints ({n}), and that includes their strength."
  zh: 模型不含载荷，通常也不含性能等级和材料。其 {n} 个连接中需要这些数据的项目（包括强度）均未校核。
