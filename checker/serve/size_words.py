"""A weld's size in words, as not every designer reads z6 as a leg of 6 mm."""

import re

from checker.core.locale import Locale

_WELD_SIZE = re.compile(r"(?<![\w/-])(?P<measure>[za])(?P<size>\d+(?:\.\d+)?)\b(?!/)", re.ASCII)
"""Not the z6 of the fit H7/z6."""
_GAP_IN_CHINESE = re.compile(r"(?<=[\u4e00-\u9fff]) (?=[\u4e00-\u9fff])")


def in_words(text: str, locale: Locale) -> str:
    """The text must hold no name that a user gave, as a joint may be called a1."""
    worded = _WELD_SIZE.sub(lambda found: locale.word(f"editor.weld-{found['measure']}", size=found["size"]), text)
    return _GAP_IN_CHINESE.sub("", worded)
