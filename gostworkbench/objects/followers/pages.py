"""The TechDraw page that shows a drawing. The sheet is its template, which is exact on paper.

A template's file is only a cache. FreeCAD lets a pasted template share the file of another, and
loses files on undo; so the file and the template carry one stamp, by which the file is checked.
"""

import hashlib
import stat
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import FreeCAD

from ...core.declaring.language import tr
from ..file_format import identity
from ..file_format.identity import Document, Object
from ..tree import ownership
from ..tree.labels import label_after

PAGE, TEMPLATE, FOLDER = "Page", "Template", "Pages"
LIST_PAGE, LIST_TEMPLATE = "ListPage", "ListTemplate"
_HAS_HAD_LIST = "GostHasHadList"
_TEMPLATE_TYPE = "TechDraw::DrawSVGTemplate"
_HEAD = 600  # characters that hold the SVG's size and its stamp


def _own(drawing: Object, type_name: str, role: str) -> Object:
    obj = drawing.Document.addObject(type_name, role)
    identity.add_mark(obj, "String", identity.ROLE, role)
    identity.add_mark(obj, "Integer", identity.FORMAT, identity.FORMAT_VERSION)
    identity.add_mark(obj, "LinkGlobal", identity.OWNER, drawing)
    return obj


def page_of(drawing: Object) -> Object:
    return next(iter(identity.followers(drawing, PAGE)), None)


def template_of(drawing: Object) -> Object:
    return next(iter(identity.followers(drawing, TEMPLATE)), None)


def templates(doc: Document) -> list[Object]:
    return [obj for obj in doc.Objects if obj.TypeId == _TEMPLATE_TYPE and identity.is_ours(obj)]


def pages_of(drawing: Object) -> list[Object]:
    """Its sheet's, and that of a drive's parts list."""
    return [
        o for o in identity.followers(drawing) if getattr(o, identity.ROLE) in (PAGE, LIST_PAGE)
    ]


def templates_of(drawing: Object) -> list[Object]:
    return [obj for obj in identity.followers(drawing) if obj.TypeId == _TEMPLATE_TYPE]


def add_page(drawing: Object, with_list: bool = False) -> None:
    """Or whichever of the pages and their templates has been deleted."""
    _add(drawing, PAGE, TEMPLATE, tr("page"))
    if with_list:
        add_list_page(drawing)


def add_list_page(drawing: Object) -> None:
    _add(drawing, LIST_PAGE, LIST_TEMPLATE, tr("specification"))
    identity.add_mark(drawing, "Bool", _HAS_HAD_LIST, True)


def predates_lists(drawing: Object) -> bool:
    """It was saved with its list on its one sheet, and has a page that shows that sheet."""
    return not hasattr(drawing, _HAS_HAD_LIST) and page_of(drawing) is not None


def _add(drawing: Object, page_role: str, template_role: str, title: str) -> None:
    template = next(iter(identity.followers(drawing, template_role)), None)
    template = template or _own(drawing, _TEMPLATE_TYPE, template_role)
    page = next(iter(identity.followers(drawing, page_role)), None)
    if page is None:
        # TechDraw touches every template for a new page, for a page number that ours lack.
        with ownership.untouched(*templates(drawing.Document)):
            page = _own(drawing, "TechDraw::DrawPage", page_role)
        part = getattr(drawing, identity.OWNER)
        page.Label = label_after(part.Label, title)
        _gather(getattr(part, identity.OWNER, None) or part, getattr(drawing, identity.ROLE))
    if page.Template is None:
        page.Template = template


def _gather(drive: Object, role: str) -> None:
    """A drive's pages share a folder, which goes with the drive's drawing, whose role is given.

    Not its Std Part: showing that would open every page. A page that the user has filed stays.
    """
    wheels = list(filter(identity.is_part, identity.followers(drive)))
    own = identity.followers(drive, role)[:1]
    if not (own and wheels):
        return
    folder = next(iter(identity.followers(own[0], FOLDER)), None)
    if folder is None:
        folder = _own(own[0], "App::DocumentObjectGroup", FOLDER)
        folder.Label = label_after(drive.Label, tr("pages"))
    drawings = own + [each for wheel in wheels for each in identity.followers(wheel, role)]
    for page in (page for drawing in drawings for page in pages_of(drawing)):
        if page.getParentGroup() is None and page.getParentGeoFeatureGroup() is None:
            folder.addObject(page)


def stamp_of(svg: str) -> str:
    return hashlib.sha256(svg.encode()).hexdigest()[:16]


def stamp_on(template: Object) -> str:
    """That of the sheet that it should show; empty for one from an older release."""
    return str(getattr(template, identity.BUILT_FROM, ""))


def _attribute(stamp: str) -> str:
    return f' id="stamp-{stamp}"'


def _read(template: Object, count: int = -1) -> str:
    # Saving under a new name renames the document's folder, and tells no template.
    path = Path(template.Document.TransientDir, Path(template.PageResult).name)
    try:
        with open(path, encoding="utf-8") as file:
            return file.read(count)
    except (OSError, ValueError):
        return ""


def is_intact(template: Object) -> bool:
    """Whether its file is there, and holds the sheet that it was given."""
    is_there = Path(template.PageResult).is_file()
    return is_there and _attribute(stamp_on(template)) in _read(template, _HEAD)


def text_of(template: Object) -> str:
    """Its SVG as it was given; empty if that is lost."""
    stamp, text = stamp_on(template), _read(template)
    return "" if stamp and _attribute(stamp) not in text else text.replace(_attribute(stamp), "", 1)


def shown(drawing: Object) -> str:
    """The SVG that the page holds; empty if there is none."""
    template = template_of(drawing)
    return "" if template is None else _read(template)


def shares_file(template: Object, among: list[Object]) -> bool:
    others = (other for other in among if other is not template)
    path = template.PageResult
    return Path(path).is_file() and any(other.PageResult == path for other in others)


def unshare(template: Object) -> None:
    """Give it a file of its own. That deletes the shared one, which is put back for the others."""
    path = Path(template.PageResult)
    shared = path.read_bytes()
    with _scratch_file(shared) as own:
        template.PageResult = str(own), own.name
    path.write_bytes(shared)
    path.chmod(stat.S_IREAD)  # FreeCAD takes a file that can be written for nobody's.


@contextmanager
def _scratch_file(content: bytes) -> Iterator[Path]:
    """Under a name that no file of any document has."""
    path = Path(tempfile.gettempdir(), f"sheet-{uuid.uuid4().hex[:16]}.svg")
    try:
        path.write_bytes(content)
        yield path
    finally:
        path.unlink(missing_ok=True)


def show(template: Object, svg: str) -> None:
    if shares_file(template, templates(template.Document)):
        unshare(template)
    stamp = stamp_of(svg)
    identity.add_mark(template, "String", identity.BUILT_FROM)
    identity.set_mark(template, identity.BUILT_FROM, stamp)
    with _scratch_file(svg.replace("<svg", f"<svg{_attribute(stamp)}", 1).encode()) as path:
        size = f'width="{template.Width.Value:g}mm" height="{template.Height.Value:g}mm"'
        is_same_size = size in svg[:_HEAD]
        # With a name, since the old one may lie in a folder that saving has renamed.
        if (not FreeCAD.GuiUp and is_same_size) or not Path(template.PageResult).is_file():
            template.PageResult = str(path), path.name
        if FreeCAD.GuiUp or not is_same_size:
            template.Template = str(path)  # This copies the file into the document, and redraws.
        if template.Template:
            template.Template = ""  # Or FreeCAD 0.20 would look for the file again.


def show_quietly(template: Object, svg: str) -> None:
    """Outside a recompute, where nothing may be left touched."""
    with ownership.untouched(template, *identity.users(template)):
        show(template, svg)
