"""Values and headers as the page writes them into cells, so that the reader takes them as they are meant."""

import re
from collections.abc import Mapping
from typing import Any

from checker.bill.columns.headers import Headers
from checker.bill.raw import Broken
from checker.bill.text import as_text
from checker.core.fields import Field
from checker.core.locale import Locale

NUMBERS = ("number", "integer")
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.(?![0-9]00$)[0-9]{1,15})?")
"""12.5, but not 1.500, which in some files is fifteen hundred and is left to the reader."""
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


def header_for(declared: Field, kinds: Mapping[str, Headers], kind: str, locale: Locale, unit: str = "") -> str:
    """Return the field's title with its unit, or its name where the title would be read as something else."""
    unit = f" ({unit or declared.unit})" if unit or declared.unit else ""
    title = locale.say(declared.title) + unit
    return title if kinds[kind].resolve(title).field is declared else declared.name + unit


def typed(declared: Field, text: str) -> float | str:
    """Return the cell for what a user typed."""
    text = text.replace("\r\n", "\n").strip()
    return float(text) if declared.type in NUMBERS and _PLAIN_NUMBER.fullmatch(text) else text


def digits(number: float) -> str:
    """Write a number so that its point cannot be taken for a mark of thousands."""
    text = f"{number:.12g}"
    return f"{text}0" if _LIKE_THOUSANDS.fullmatch(text) else text


def cell_for(declared: Field, value: object, unit: str = "") -> float | str:
    """Return the cell for a value in the base unit, in a column whose bare numbers are in `unit`."""
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case float() | int() if unit in ("", declared.unit) or not declared.unit:
            return float(value)
        case float() | int():
            return f"{digits(value)} {declared.unit}"
        case tuple():
            return " + ".join(value) or "none"
    return str(value)


def with_unit(declared: Field, cell: object, unit: str) -> Any:
    """Return a cell that means the same in a column of the base unit as it did in one of `unit`."""
    return cell if unit == declared.unit else spelt_out(declared, cell, unit)


def in_column(declared: Field, cell: object, unit: str, column_unit: str) -> Any:
    """Return a cell whose bare numbers are in `unit`, for a column that may have another."""
    return cell if unit == column_unit else spelt_out(declared, cell, unit)


def spelt_out(declared: Field, cell: object, unit: str) -> Any:
    """Return the cell with the unit after its bare numbers."""
    if not unit or isinstance(cell, Broken):
        return cell
    if isinstance(cell, float | int):
        return f"{digits(cell)} {unit}"
    if declared.type == "layers":
        return re.sub(r"(^|[;\n])(\s*[\d.,]+)(?![\d.,]|\s*(?:mm|cm|m|in|\")(?![a-z]))", rf"\1\2 {unit}", str(cell))
    return f"{cell} {unit}" if re.fullmatch(r"[^a-zA-Z\u4e00-\u9fff%\"°]*\d\)?", str(cell)) else cell


def readable(declared: Field, text: str, locale: Locale) -> str:
    """Return a cell with titles in place of the names of its choices, such as `light_shock`. The reader takes both."""
    names = text.split(" + ")
    if text in ("auto", "none", "yes", "no") and declared.type != "text" and text not in declared.choices:
        return locale.word(f"editor.cell-{text}")
    if declared.type == "layers" or not all(name in declared.choices for name in names):
        return text
    return " + ".join(locale.say(declared.choices[name].title) for name in names)


def shown(cell: object) -> str:
    if isinstance(cell, Broken):
        return str(cell.message.details.get("text", "#VALUE!") if cell.message else "#VALUE!")
    return as_text(cell)
