"""The review as a workbook."""

from checker.report.excel.workbook import write

__all__ = ["write"]
