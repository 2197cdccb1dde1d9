"""A blank bill as a workbook: a sheet for each kind, the few needed columns first."""

import re
from collections.abc import Mapping
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation

from checker.core.fields import Field, Schema
from checker.core.locale import Locale
from checker.core.settings import FLAGS, as_number
from checker.standards.tables import standard

_READY_ROWS = 200
_LIST_LENGTH = 250
"""Excel takes a drop-down list of at most 255 characters."""


def blank_workbook(schemas: Mapping[str, Schema], locale: Locale) -> Workbook:
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    for schema in schemas.values():
        sheet = workbook.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", locale.say(schema.title))[:31])
        examples = {
            "id": schema.starter.get("id", ""),
            "description": locale.word("report.starter-example"),
            **schema.starter,
        }
        names = dict.fromkeys([*examples, *(name for name in schema.fields if name != "kind")])
        for column, name in enumerate(names, 1):
            _add_column(sheet, column, schema.fields[name], examples.get(name), locale)
        sheet.freeze_panes = "B2"
        sheet.row_dimensions[1].height = 46
    return workbook


def _options(field: Field, locale: Locale) -> dict[str, str]:
    if field.type == "boolean":
        return {word: locale.word(f"checks.{word}") for word in ("yes", "no")}
    if field.parser == "grade":
        return {grade: grade for grade in standard("bolt_grades").columns["grade"]}
    return {value: locale.say(choice.title) for value, choice in field.choices.items()}


def _add_column(sheet: Any, column: int, field: Field, example: str | None, locale: Locale) -> None:
    needed, options = example is not None, _options(field, locale)
    head = sheet.cell(1, column, locale.say(field.title) + (f" ({field.unit})" if field.unit else ""))
    head.font = Font(bold=True, color="FFFFFF" if needed else "1F2933")
    head.fill = PatternFill("solid", fgColor="1F5F99" if needed else "E4E7EB")
    head.alignment = Alignment(vertical="center", wrap_text=True)
    head.comment = Comment(f"{locale.say(field.help)}\n[{field.name}]", "jointcheck", height=120, width=300)
    dimension = sheet.column_dimensions[head.column_letter]
    dimension.width = 26 if field.name == "description" or field.type in ("points", "layers") else 16 if options else 13
    numeric = field.type in ("number", "integer")
    if not numeric:
        # As text, 10.9 and 10-32 cannot turn into dates. A cell's own format outranks its column's.
        dimension.number_format = "@"
        for row in range(2, _READY_ROWS if needed else 3):
            sheet.cell(row, column).number_format = "@"
    if example:
        word = ("yes" if FLAGS.get(example) else "no") if field.type == "boolean" else example
        number = as_number(example) if numeric else None
        sheet.cell(2, column, options.get(word, example) if number is None else number)
    if options:
        listed = ",".join(options.values())
        listed = listed if len(listed) <= _LIST_LENGTH else listed[:_LIST_LENGTH].rpartition(",")[0]
        # The list offers; it does not forbid, as the reader knows many more words.
        choices = DataValidation("list", formula1=f'"{listed}"', allow_blank=True, showErrorMessage=False)
        choices.add(f"{head.column_letter}2:{head.column_letter}5000")
        sheet.add_data_validation(choices)
