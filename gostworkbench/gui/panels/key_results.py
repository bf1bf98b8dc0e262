"""The short table of results in a panel."""

import re
from collections.abc import Container

from ...core.declaring import report
from ...core.declaring.fields import Field
from ...core.declaring.language import tr
from ...core.declaring.model import Result
from ...core.hub_rules.two_shafts import LARGE, SMALL
from ..qt import Qt, QtWidgets

_WHEELS = (SMALL.position, LARGE.position)


def _title(field: Field) -> str:
    label = tr(field.label)
    return f"{field.group.heading}. {label}" if field.group.position in _WHEELS else label


class KeyResults(QtWidgets.QLabel):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.RichText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextSelectableByMouse)

    def show_rows(self, result: Result, asked: Container[str]) -> None:
        """The headlines, and the results that are `asked` for by name."""
        cells = [
            f"<tr><td>{_title(row.field)}&nbsp;<i>{row.symbol}</i></td>"
            f"<td align=right style='white-space: {'pre' if row.unit else 'normal'}'>"
            f"<b>{row.text}</b> {row.unit}</td></tr>"
            for row in report.rows(result).values()
            if (row.field.headline or row.field.name in asked) and row.value is not None
        ]
        self.setText(f"<table width='100%' cellspacing=0>{''.join(cells)}</table>")

    def blank_values(self) -> None:
        """The rows stay, so that the panel does not jump about while a value is half typed."""
        self.setText(re.sub("<b>.*?</b>", f"<b>{report.NO_VALUE}</b>", self.text()))
