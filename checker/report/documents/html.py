"""The review as one self-contained page."""

import base64
from dataclasses import asdict
from pathlib import Path
from typing import BinaryIO

from jinja2 import Environment
from markupsafe import Markup

from checker.core.locale import Locale
from checker.report import phrases
from checker.report.content.calculation_sheet import calculation_sheet
from checker.report.content.outline import Outline
from checker.report.content.sections import anchor
from checker.report.documents.logo import read_logo
from checker.report.drawings import figures, machine_views
from checker.report.drawings.chart import utilisation_chart
from checker.report.drawings.svg import inline, svg
from checker.report.drawings.tightening_order import order_figure
from checker.report.drawings.window import torque_window
from checker.report.plain import printable
from checker.report.templating import environment, refusing_mistakes
from checker.review.review_record import ReviewRecord


def page_environment(locale: Locale, own: Path | None = None) -> Environment:
    pages = environment(locale, own)
    pages.filters.update(svg=svg, set=inline, anchor=anchor, window=torque_window)
    pages.finalize = lambda value: printable(value) if type(value) is str else value
    return pages


def write(review: ReviewRecord, stream: BinaryIO, sheets: int | None) -> list[str]:
    branding, outline = review.config.branding, Outline(review)
    joints = outline.with_sheets(sheets)
    pages = page_environment(review.locale, branding.templates)
    with refusing_mistakes(branding.templates):
        page = pages.get_template("review.html.j2").render(
            review=review,
            outline=outline,
            phrases=phrases,
            totals=asdict(review.summary),
            company=branding.company,
            logo=Markup(base64.b64encode(read_logo(branding.logo)[0]).decode()) if branding.logo else "",
            machine=machine_views(outline),
            chart=utilisation_chart(outline),
            sheets=[(calculation_sheet(joint, outline.names.joint(joint)), figures(joint)) for joint in joints],
            cards=[(card, order_figure(card)) for card in outline.cards(joints)],
            anchors=set(map(anchor, joints)),
            with_sheet={joint.order for joint in joints},  # A company's own page may link by these.
        )
    stream.write(page.encode(errors="replace"))
    return []
