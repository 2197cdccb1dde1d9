"""The review as a PDF."""

from checker.report.pdf.document import write

__all__ = ["write"]
