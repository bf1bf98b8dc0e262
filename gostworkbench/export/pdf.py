"""Sheets as one PDF, at their exact size and with real text; or as a picture. It needs no GUI."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from ..core.declaring.fields import ParameterError
from ..core.declaring.language import tr
from ..core.plane.outline import Arc
from ..drafting.ink import SLANT, Face, Sheet, Text
from ..drafting.svg import CAPITALS
from ..shapes import font
from ..versions import qt_binding
from .bookmarks import Bookmark, add_bookmarks

_DPI, _PICTURE_DPI = 1200, 400
_EM = 1000  # in pixels: large, so that Qt rounds no letter's place
_BOLDER = 35  # the pen that goes round a bold letter, in the same pixels


@dataclass(frozen=True)
class Chapter:
    """Sheets under one bookmark, and the chapters that follow under it."""

    title: str
    sheets: Sequence[Sheet]
    below: Sequence["Chapter"] = ()


@cache
def _qt() -> tuple[Any, Any, Any, Any]:
    """QtCore, QtGui, the font, and the application, which must be kept alive."""
    try:
        QtCore, QtGui = (import_module(f"{qt_binding()}.{name}") for name in ("QtCore", "QtGui"))
    except ImportError:
        problem = tr("it needs the Python package {name}, as FreeCAD does.", name=qt_binding())
        raise ParameterError("path", tr("Format"), "PDF, DOCX", problem) from None
    application = QtCore.QCoreApplication.instance() or QtGui.QGuiApplication(
        ["pdf", "-platform", "offscreen"]
    )
    if not application.inherits("QGuiApplication"):  # Qt would crash at the first font.
        problem = tr("it needs a QGuiApplication, and this program has made a QCoreApplication.")
        raise ParameterError("path", tr("Format"), "PDF, DOCX", problem)
    loaded = QtGui.QFontDatabase.addApplicationFont(font.font_path())
    face = QtGui.QFont(QtGui.QFontDatabase.applicationFontFamilies(loaded)[0])
    face.setPixelSize(_EM)
    face.setKerning(False)
    return QtCore, QtGui, face, application


def write_pdf(sheets: Sequence[Sheet], path: str, title: str) -> None:
    core, gui, face, _ = _qt()
    writer, painter = gui.QPdfWriter(path), gui.QPainter()
    writer.setResolution(_DPI)
    writer.setTitle(title)
    writer.setCreator("GOST Drives")
    try:
        for sheet in sheets:
            size = gui.QPageSize(
                core.QSizeF(sheet.width, sheet.height),
                gui.QPageSize.Millimeter,
                "",
                gui.QPageSize.ExactMatch,
            )
            writer.setPageLayout(gui.QPageLayout(size, gui.QPageLayout.Portrait, core.QMarginsF()))
            if not (writer.newPage() if painter.isActive() else painter.begin(writer)):
                raise OSError(0, "QPdfWriter")
            painter.setFont(face)
            _paint(painter, sheet, _DPI)
    finally:
        painter.end()


def write_chapters(chapters: Sequence[Chapter], path: str, title: str) -> None:
    sheets: list[Sheet] = []

    def add(chapter: Chapter) -> Bookmark:
        first = len(sheets)
        sheets.extend(chapter.sheets)
        return Bookmark(chapter.title, first, [add(each) for each in chapter.below])

    marks = [add(chapter) for chapter in chapters]
    write_pdf(sheets, path, title)
    add_bookmarks(path, marks)


def png(sheet: Sheet) -> bytes:
    core, gui, face, _ = _qt()
    size = (round(side * _PICTURE_DPI / 25.4) for side in (sheet.width, sheet.height))
    image = gui.QImage(*size, gui.QImage.Format_RGB32)
    image.fill(gui.QColor("white"))
    painter = gui.QPainter(image)
    try:
        painter.setRenderHint(gui.QPainter.Antialiasing)
        painter.setFont(face)
        _paint(painter, sheet, _PICTURE_DPI)
    finally:
        painter.end()
    buffer = core.QBuffer()
    buffer.open(core.QIODevice.WriteOnly)
    image.convertToFormat(gui.QImage.Format_Grayscale8).save(buffer, "PNG")
    return bytes(buffer.data().data())


def _paint(painter: Any, sheet: Sheet, dpi: int) -> None:
    core, gui, _, _ = _qt()
    dots, black = dpi / 25.4, gui.QColor("black")
    paper = gui.QTransform(dots, 0, 0, -dots, 0, sheet.height * dots)
    painter.setTransform(paper)
    paths: dict[float, Any] = {}
    for stroke in sheet.figure.strokes:
        path = paths.setdefault(stroke.pen.width, gui.QPainterPath())
        for dash in stroke.dashes():
            path.moveTo(dash.start.real, dash.start.imag)
            if isinstance(dash, Arc):
                corner, size = dash.center - complex(dash.radius, dash.radius), 2 * dash.radius
                angles = -math.degrees(dash.start_angle), -math.degrees(dash.sweep)
                path.arcTo(corner.real, corner.imag, size, size, *angles)
            else:
                path.lineTo(dash.end.real, dash.end.imag)
    for width, path in paths.items():
        painter.strokePath(path, gui.QPen(black, width, core.Qt.SolidLine, core.Qt.RoundCap))
    for fill in sheet.figure.fills:
        path = gui.QPainterPath()
        path.addPolygon(gui.QPolygonF([core.QPointF(point.real, point.imag) for point in fill]))
        painter.fillPath(path, black)
    painter.setPen(black)
    for text in sheet.figure.texts:
        painter.setTransform(gui.QTransform(*_matrix(text)) * paper)
        (_write_unseen if text.face is Face.UNSEEN else _write)(painter, text.text)
        if text.face is Face.BOLD:
            _embolden(painter, text.text)


def _write_unseen(painter: Any, text: str) -> None:
    core, _, _, _ = _qt()
    painter.save()
    painter.setClipRect(core.QRectF(0, -3 * _EM, _EM, _EM))  # Above the letters.
    painter.drawText(core.QPointF(), text)
    painter.restore()


def _embolden(painter: Any, text: str) -> None:
    """The font has no bold face."""
    core, gui, face, _ = _qt()
    metrics, outlines = gui.QFontMetricsF(face), gui.QPainterPath()
    for index, letter in enumerate(text):
        outlines.addPath(_outline(letter, metrics.horizontalAdvance(text[:index])))
    pen = gui.QPen(painter.pen().color(), _BOLDER)
    pen.setJoinStyle(core.Qt.RoundJoin)
    painter.strokePath(outlines, pen)


def _outline(letter: str, left: float) -> Any:
    _, gui, face, _ = _qt()
    outline = gui.QPainterPath()
    outline.addText(left, 0, face, letter)
    return gui.QTransform.fromScale(1, font.lowering(letter)).map(outline)


def _write(painter: Any, text: str) -> None:
    """The font's faulty letters stay in the text, but are masked and drawn lower."""
    core, gui, face, _ = _qt()
    faulty = [(index, letter) for index, letter in enumerate(text) if font.lowering(letter) < 0.95]
    if not faulty:
        painter.drawText(core.QPointF(), text)
        return
    metrics, mask, mended = gui.QFontMetricsF(face), gui.QPainterPath(), gui.QPainterPath()
    mask.addRect(-_EM, -2 * _EM, _EM * (2 * len(text) + 2), 4 * _EM)
    for index, letter in faulty:
        left = metrics.horizontalAdvance(text[:index])
        mask.addRect(left, -_EM, metrics.horizontalAdvance(letter), 1.5 * _EM)
        mended.addPath(_outline(letter, left))
    painter.fillPath(mended, painter.pen().color())
    painter.save()
    painter.setClipPath(mask)
    painter.drawText(core.QPointF(), text)
    painter.restore()


def _matrix(text: Text) -> list[float]:
    size = text.turn * text.height / CAPITALS / _EM
    rows = size * text.squeeze, -size * complex(SLANT * text.squeeze, 1), text.at
    return [part for row in rows for part in (complex(row).real, complex(row).imag)]
