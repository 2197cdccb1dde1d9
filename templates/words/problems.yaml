# The rules about the input, for `explain` and the reference.
input.unreadable: {en: "A cell or row cannot be read. Whatever rests on it is unchecked; the other joints are still reviewed.", zh: 单元格或行无法读取。依赖它的校核项记为未校核，其他连接照常校核。}
input.impossible: {en: "A value cannot be, such as a bore wider than its shaft, or it disagrees with other cells.", zh: 数值不可能成立（如内径大于轴径），或与其他单元格矛盾。}
input.conflict: {en: A designation or a range contradicts its own column., zh: 规格或范围与相应列的值矛盾。}
input.repeated: {en: "Two columns give one field, or two rows have one id and load case.", zh: 两列表示同一字段，或两行的编号和工况相同。}
input.unit: {en: "A header's unit does not suit its field, a note on units or on loads per bolt disagrees with the headers, or a load may have lost its unit.", zh: 表头单位与字段不符，关于单位或单个螺栓载荷的说明与表头不一致，或载荷可能漏写单位。}
input.unread-note: {en: "A note, remark or comment names a load or a factor on loads that was not checked.", zh: 说明、备注或批注中提到的载荷或载荷系数未经校核。}
input.unknown-column: {en: "A column was not read. It is an error if it may be a load or a factor on loads, and a warning if it holds other figures or nearly matches a field.", zh: 某列未被读取。可能是载荷或载荷系数时为错误；含有其他数值或与字段名相近时为警告。}
input.which-torque: {en: "A torque was read as transmitted, and may be the tightening torque.", zh: 某列已按传递转矩读取，但也可能是拧紧力矩。}
input.struck: {en: "Text that is struck through was left out.", zh: 带删除线的内容未读取。}
input.formatting: {en: "A workbook's formatting may change what its cells show, and could not be followed.", zh: 工作簿的格式可能改变单元格的显示内容，但无法解析。}
input.unread-rows: {en: Rows that look like joints or their loads stand outside any table., zh: 疑似连接或其载荷的行位于表格之外。}
input.unread-screw: {en: "A row of a parts list may be a screw, but is not among the joints.", zh: 零件清单中的某一行可能是螺钉，但未列入连接。}
input.unknown-name: {en: A material is not in the table., zh: 材料不在材料表中。}
input.unknown-word: {en: "A designation has a word or standard that is not known, and was read without it.", zh: 型号中有无法识别的词或标准，读取时未予考虑。}
input.not-counted: {en: "A locking phrase is undecided or names another product, so it counts as no locking.", zh: 防松方法不确定或不是防松产品，按无防松处理。}
input.weakest-class: {en: "A stainless bolt has no strength class, so the weakest is taken.", zh: 不锈钢螺栓未注明强度等级，按最低等级计算。}
input.short-row: {en: A row of a text file has fewer cells than its header., zh: 文本文件中某行的单元格少于表头。}
input.non-standard: {en: A pitch or length is not standard. It is taken as typed., zh: 螺距或长度不是标准值，按填写值计算。}
input.skipped-row: {en: A row with one text in it was taken for a heading., zh: 只有一处文字的行按标题行处理。}
input.hidden-rows: {en: Hidden rows were checked like any other., zh: 隐藏的行照常校核。}
input.hidden-sheet: {en: A hidden sheet was skipped., zh: 隐藏的工作表未读取。}
input.sized: {en: A cell said auto; this names the part that was chosen., zh: 单元格填了 auto，此处给出所选规格。}
input.unknown-joint: {en: "A row of a table of loads belongs to no joint, or to joints of several bills.", zh: 载荷表中的某一行没有对应的连接，或对应多个清单中的连接。}
input.no-load: {en: A joint has no load in its bill or in the tables of loads., zh: 连接在清单和载荷表中都没有载荷。}
input.load-table: {en: A file among the bills was read as a table of loads., zh: 清单中的某个文件已作为载荷表读取。}
input.axial-direction: {en: "Which of Fx, Fy and Fz was taken as axial.", zh: Fx、Fy、Fz 中哪一个被取为轴向力。}
input.preload: {en: "Whether bolt forces include a preload, or how much, is in doubt.", zh: 螺栓力是否含预紧力，或含多少，存有疑问。}
input.bolt-count: {en: A table gives forces for more or fewer bolts than the joint has., zh: 载荷表给出的螺栓数与连接的螺栓数不符。}
input.out-of-date: {en: A report was taken from the page while that showed an earlier version of its file., zh: 下载报告时，页面显示的是文件的较早版本。}
input.unused: {en: "A typed load, factor or strength is read by no check of its joint.", zh: 所填的载荷、系数或强度未被该连接的任何校核用到。}
review.layout-only: {en: "Only the layout was reviewed, so strength was not checked.", zh: 仅校核了布置，未校核强度。}
review.no-layout: {en: "A parts list was reviewed for its layout, and has none.", zh: 对明细表做了布置校核，但明细表不含布置信息。}
waiver.ambiguous: {en: "A waiver matches joints in several bills, and waives nothing.", zh: 豁免对应多个清单中的连接，因此不生效。}
waiver.unreadable: {en: "A waiver in a cell lacks its rule, reason or approver.", zh: 单元格中的豁免缺少规则、理由或批准人。}
waiver.exceeded: {en: "A finding has grown past the limit of its waiver, and counts again.", zh: 问题已超出豁免批准的上限，重新计入结论。}
waiver.expired: {en: A waiver is past its date and no longer counts., zh: 豁免已过期，不再有效。}
waiver.unused: {en: A waiver matches no finding., zh: 豁免没有对应的问题。}
model.differs: {en: A cell of the bill differs from what was measured in the model., zh: 清单中的单元格与模型的测量值不一致。}
model.not-given: {en: "The bill names screws of a model, and was checked without it.", zh: 清单引用了模型中的螺钉，但校核时没有提供模型。}
model.not-in-bill: {en: "The model has screws that no row of the bill has, so they were not checked.", zh: 模型中有螺钉不属于清单的任何一行，因此未经校核。}
model.not-in-model: {en: A bolted joint of the bill was not found in the model., zh: 清单中的螺栓连接在模型中未找到。}
model.screws: {en: "A row takes screws that another row has too, or merges screws of different sizes or directions.", zh: 某行的螺钉与另一行重复，或合并了规格、方向不同的螺钉。}
model.doubtful: {en: "A part of a model may be a fastener, and was not checked.", zh: 模型中的某个零件可能是紧固件，但未予校核。}
model.no-thread: {en: "Some screws of a model have no nut, insert or tapped hole, so their length is not checked.", zh: 模型中有螺钉没有螺母、螺纹嵌件或螺纹孔，其长度未予校核。}
model.no-holes: {en: Some parts of a model are drawn without holes for their screws., zh: 模型中有零件没有画出螺钉孔。}
model.incomplete: {en: Some parts or faces of a model have no geometry that can be read., zh: 模型中有零件或面没有可读取的几何数据。}
model.scale: {en: The unit of a model does not suit the size of its screws., zh: 模型的单位与其螺钉的尺寸不符。}
