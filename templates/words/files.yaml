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
