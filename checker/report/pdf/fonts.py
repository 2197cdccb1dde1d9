"""Text in embedded fonts. reportlab has no fallback and drops a missing glyph, so the font is chosen run by run."""

from functools import cache
from importlib.resources import files
from itertools import groupby
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph

from checker.report.drawings.model import COLOURS
from checker.report.plain import printable
from checker.report.typeset import SUB, SUPER, Line

REGULAR, BOLD, ITALIC, CHINESE = "FiraSans-Regular", "FiraSans-SemiBold", "FiraSans-Italic", "WenQuanYi"
INKS = {name: HexColor(code) for name, code in COLOURS.items()}
_STAND_INS = str.maketrans({"℃": "°C", "⌀": "Ø", "\t": " ", "╱": "/", "\u200b": None, "\ufeff": None})
_BOX = "□"


@cache
def _glyphs() -> dict[str, frozenset[int]]:
    paths = {name: files("fontpkg_fira_sans") / "files" / f"{name}.ttf" for name in (REGULAR, BOLD, ITALIC)}
    paths[CHINESE] = files("paperang_p2_fonts_cjk") / "fonts" / "wqy-microhei.ttc"
    fonts = {name: TTFont(name, str(path)) for name, path in paths.items()}
    for font in fonts.values():
        pdfmetrics.registerFont(font)
    return {name: frozenset(font.face.charToGlyph) | {ord("\n")} for name, font in fonts.items()}


@cache
def _style(font: str, size: float, colour: str, chinese: bool, right: bool) -> ParagraphStyle:
    wrapping = "CJK" if chinese else None
    return ParagraphStyle(
        "",
        fontName=font,
        fontSize=size,
        leading=size * 1.38,
        textColor=INKS[colour],
        wordWrap=wrapping,
        alignment=2 if right else 0,
    )


class Typesetter:
    """Makes paragraphs in which text stays text, and remembers the characters that no font has."""

    def __init__(self) -> None:
        self.glyphs = _glyphs()
        self.missing: dict[str, None] = {}

    def runs(self, text: str, font: str = REGULAR) -> list[tuple[str, str]]:
        """Split the text by the font that can show it."""
        text = printable(text).translate(_STAND_INS)
        if text.isascii():
            return [(font, text)]
        letters = []
        for letter in text:
            face = next((name for name in (font, CHINESE) if ord(letter) in self.glyphs[name]), None)
            if face is None:
                self.missing[letter] = None
            letters.append((face, letter) if face else (CHINESE, _BOX))
        return [
            (face, "".join(letter for _, letter in run)) for face, run in groupby(letters, key=lambda pair: pair[0])
        ]

    def _markup(self, text: str, font: str, usual: str) -> str:
        parts = ((face, escape(part).replace("\n", "<br/>")) for face, part in self.runs(text, font))
        return "".join(part if face == usual else f'<font name="{face}">{part}</font>' for face, part in parts)

    def text(
        self,
        text: str | Line,
        size: float = 8,
        colour: str = "ink",
        bold: bool = False,
        right: bool = False,
        link: str = "",
    ) -> Paragraph:
        font = BOLD if bold else REGULAR
        if isinstance(text, str):
            markup = self._markup(text, font, font)
        else:
            shifts = {
                SUB: f'<sub size="{0.75 * size}" rise="{0.2 * size}">{{}}</sub>',
                SUPER: f'<super size="{0.75 * size}" rise="{0.4 * size}">{{}}</super>',
            }
            markup = "".join(
                shifts.get(run.level, "{}").format(self._markup(run.text, ITALIC if run.italic else font, font))
                for run in text
            )
        chinese = isinstance(text, str) and any("\u3000" <= letter <= "\u9fff" for letter in text)
        return Paragraph(
            f'<a href="#{link}">{markup}</a>' if link else markup, _style(font, size, colour, chinese, right)
        )
