"""Recognising configs, rule packs and earlier reviews, which may lie in a folder of bills."""

import re
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from checker.core.decoding import decode, read_bytes

REVIEW_MARK = "jointcheck-review"
"""Stands in the properties of each workbook that a review writes."""


def is_not_a_bill(path: Path) -> bool:
    """Only what is surely no bill is passed over; anything doubtful is read, and refused if need be."""
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        try:
            with ZipFile(path) as archive:
                return REVIEW_MARK.encode() in archive.read("docProps/core.xml")
        except (BadZipFile, KeyError, OSError):
            return False
    if path.suffix.lower() not in (".yaml", ".yml", ".json"):
        return False
    text = decode(read_bytes(path), str(path))
    if re.match(r'\s*\{\s*"(?:schema": 1,\s*"passed|\$schema": "[^"]*(?:json-schema|sarif))', text):
        return True
    settings = path.stem == "jointcheck" or re.search(
        r"^(?:rules|quantities|fields|tables|aliases):", text, re.MULTILINE
    )
    return bool(settings) and not re.search(r"^joints:", text, re.MULTILINE)
