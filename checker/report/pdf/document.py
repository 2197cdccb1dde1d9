"""Building the PDF in one pass: page counts and the contents' numbers are forms that are filled in last."""

from typing import Any, BinaryIO

from reportlab.lib.pagesizes import A4, letter
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Frame, PageTemplate

from checker.core.resources import VERSION
from checker.report.drawings.model import Label
from checker.report.outline import Outline
from checker.report.pdf.fonts import REGULAR
from checker.report.pdf.pages import Pages
from checker.report.pdf.parts import draw_label
from checker.report.plain import one_line
from checker.report.sheet import joints_with_sheets
from checker.report.typeset import Run
from checker.review.record import ReviewRecord

_MARGIN = 42.0


def write(review: ReviewRecord, stream: BinaryIO, sheets: int | None) -> list[str]:
    paper, outline = letter if review.config.branding.paper == "letter" else A4, Outline(review)
    width, height = paper[0] - 2 * _MARGIN, paper[1] - 2 * _MARGIN - 6
    pages = Pages(outline, joints_with_sheets(review, sheets), width, height)
    footer = one_line(
        f"{one_line(outline.title, 40)} · jointcheck {VERSION} · SHA-256 {review.files[0].sha256[:16] or '–'}"
    )

    class Numbered(Canvas):
        def save(self) -> None:
            total = self.getPageNumber() - 1
            labels = {
                f"footer-{n}": Label(
                    complex(paper[0] - _MARGIN, 28), [Run(outline.word("page", n=n, total=total))], "end", "faint"
                )
                for n in range(1, total + 1)
            }
            labels |= {f"page-of-{key}": Label(18 + 3j, [Run(str(page))], "end") for key, page in pages.marks.items()}
            for name, label in labels.items():
                self.beginForm(name)
                draw_label(self, label, pages.setter, 8)
                self.endForm()
            self.showOutline()
            super().save()

    def decorate(canvas: Canvas, _: Any) -> None:
        canvas.saveState()
        draw_label(canvas, Label(complex(_MARGIN, 28), [Run(footer)], colour="faint"), pages.setter)
        canvas.doForm(f"footer-{canvas.getPageNumber()}")
        canvas.restoreState()

    document = BaseDocTemplate(
        stream,
        pagesize=paper,
        pageTemplates=[PageTemplate("page", [Frame(_MARGIN, _MARGIN + 6, width, height, 0, 0, 0, 0)], onPage=decorate)],
        title=one_line(outline.title),
        author=one_line(review.config.branding.company),
        subject=outline.word("title"),
        creator=f"jointcheck {VERSION}",
        lang=review.locale.lang,
        initialFontName=REGULAR,
    )
    document.build(list(pages.story()), canvasmaker=Numbered)
    missing = [f"{letter} (U+{ord(letter):04X})" for letter in pages.setter.missing][:12]
    return [outline.word("no-glyph", characters=missing)] if missing else []
