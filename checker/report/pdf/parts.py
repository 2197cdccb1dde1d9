"""The pieces that pages are made of: headings, tables and drawings."""

from collections.abc import Sequence
from typing import Any

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Table

from checker.report.drawings.model import TEXT_SIZE, Circle, Figure, Label, Path
from checker.report.pdf.fonts import INKS, ITALIC, REGULAR, Typesetter
from checker.report.typeset import BASE, SUB, SUPER

_ROWS_AT_ONCE = 200
"""Splitting one long table over pages takes quadratic time."""


class Mark(Flowable):
    """A place that bookmarks, links and the contents point to. It records its page in `pages`."""

    def __init__(self, key: str, title: str, level: int, pages: dict[str, int]) -> None:
        super().__init__()
        self.key, self.title, self.level, self.pages = key, title, level, pages
        self.keepWithNext = True

    def draw(self) -> None:
        self.canv.bookmarkHorizontal(self.key, 0, 20)
        self.canv.addOutlineEntry(self.title, self.key, self.level, closed=True)
        self.pages[self.key] = self.canv.getPageNumber()


class PageNumber(Flowable):
    """The page of a Mark, filled in once the document is laid out."""

    def __init__(self, key: str) -> None:
        super().__init__()
        self.key, self.width, self.height = key, 20, 11

    def draw(self) -> None:
        self.canv.doForm(f"page-of-{self.key}")


class Picture(Flowable):
    def __init__(self, figure: Figure, setter: Typesetter) -> None:
        super().__init__()
        self.figure, self.setter = figure, setter
        self.width, self.height = figure.width, figure.height

    def draw(self) -> None:
        for shape in self.figure.shapes:
            if isinstance(shape, Label):
                draw_label(self.canv, shape, self.setter)
            else:
                _draw_outline(self.canv, shape)


def _draw_outline(canvas: Canvas, shape: Path | Circle) -> None:
    canvas.setStrokeColor(INKS[shape.stroke])
    canvas.setFillColor(INKS[shape.fill or "paper"])
    canvas.setLineWidth(shape.width)
    canvas.setDash([2.5, 1.5] if shape.dashed else [])
    if isinstance(shape, Circle):
        canvas.circle(shape.centre.real, shape.centre.imag, shape.radius, fill=bool(shape.fill))
        return
    path = canvas.beginPath()
    path.moveTo(shape.points[0].real, shape.points[0].imag)
    for point in shape.points[1:]:
        path.lineTo(point.real, point.imag)
    canvas.drawPath(path, fill=bool(shape.fill))


def draw_label(canvas: Canvas, label: Label, setter: Typesetter, size: float = TEXT_SIZE) -> None:
    pieces = [
        (font, size if run.level == BASE else 0.75 * size, {SUB: -0.2, SUPER: 0.4}.get(run.level, 0) * size, text)
        for run in label.text
        for font, text in setter.runs(run.text.replace("\n", " "), ITALIC if run.italic else REGULAR)
    ]
    widths = [stringWidth(text, font, points) for font, points, _, text in pieces]
    x = label.at.real - sum(widths) * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    canvas.setFillColor(INKS[label.colour])
    for (font, points, rise, text), width in zip(pieces, widths, strict=True):
        canvas.setFont(font, points)
        canvas.drawString(x, label.at.imag + rise, text)
        x += width


def grid(
    rows: Sequence[Sequence[Any]], widths: Sequence[float], *commands: tuple[Any, ...], header: bool = False
) -> Table:
    style = [
        ("FONT", (0, 0), (-1, -1), REGULAR, 8),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        *(
            (f"{side}PADDING", (0, 0), (-1, -1), points)
            for side, points in (("LEFT", 3), ("RIGHT", 3), ("TOP", 2), ("BOTTOM", 2.5))
        ),
        *([("BACKGROUND", (0, 0), (-1, 0), INKS["metal"])] if header else []),
        *commands,
    ]
    return Table(list(map(list, rows)), widths, style=style, repeatRows=int(header), splitInRow=0, hAlign="LEFT")


def ruled(
    rows: Sequence[Sequence[Any]], shares: Sequence[float], width: float, head: Sequence[Any] = ()
) -> list[Flowable]:
    """Return a table with a line under each row, in pieces if it is long. No row may be as tall as a page."""
    widths = [share / sum(shares) * width for share in shares]
    line = ("LINEBELOW", (0, 0), (-1, -1), 0.3, INKS["rule"])
    pieces = (rows[start : start + _ROWS_AT_ONCE] for start in range(0, len(rows), _ROWS_AT_ONCE))
    return [grid([head, *piece] if head else piece, widths, line, header=bool(head)) for piece in pieces]
