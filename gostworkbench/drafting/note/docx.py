"""A note as a DOCX file: its parts, and what ties them together."""

from collections.abc import Callable, Iterable
from typing import NamedTuple
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from ..frame import A4, inner_frame, text_block_height, text_form
from ..ink import Sheet
from ..lettering import without_controls
from . import word_styles
from .document import END_GAP, SIDE_GAP, Note, Picture
from .word_frame import form_markup
from .word_text import block_markup, paragraph, picture_id, run, twips

_OPEN_XML = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_OPEN_XML}/officeDocument/2006/relationships"
_PREFIXES = {
    "w": f"{_OPEN_XML}/wordprocessingml/2006/main",
    "m": f"{_OPEN_XML}/officeDocument/2006/math",
    "r": _RELATIONS,
    "wp": f"{_OPEN_XML}/drawingml/2006/wordprocessingDrawing",
    "a": f"{_OPEN_XML}/drawingml/2006/main",
    "pic": f"{_OPEN_XML}/drawingml/2006/picture",
    "v": "urn:schemas-microsoft-com:vml",
}
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_PACKAGE_TYPE = "application/vnd.openxmlformats-package"
# Without it Word opens the file in its compatibility mode.
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="repeat"/></m:mathPr>'
)


class _Part(NamedTuple):
    name: str
    role: str  # in its content type and in its relation to the document
    root: str
    inside: str

    @property
    def markup(self) -> str:
        prefixes = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in _PREFIXES.items())
        return f"<w:{self.root} {prefixes}>{self.inside}</w:{self.root}>"


def _foot(is_first: bool) -> float:
    """How far the text ends above the sheet's edge."""
    return inner_frame(A4).bottom + text_block_height(is_first) + END_GAP


def _page_setup() -> str:
    inner = inner_frame(A4)
    margins = {
        "top": A4.imag - inner.top + END_GAP,
        "right": A4.real - inner.right + SIDE_GAP,
        "bottom": _foot(False),
        "left": inner.left + SIDE_GAP,
        "header": 5,
        "footer": 5,
        "gutter": 0,
    }
    sides = " ".join(f'w:{side}="{twips(size)}"' for side, size in margins.items())
    return (
        '<w:sectPr><w:headerReference w:type="default" r:id="header2"/>'
        '<w:headerReference w:type="first" r:id="header1"/>'
        '<w:footerReference w:type="default" r:id="footer2"/>'
        '<w:footerReference w:type="first" r:id="footer1"/>'
        f'<w:pgSz w:w="{twips(A4.real)}" w:h="{twips(A4.imag)}"/><w:pgMar {sides}/><w:titlePg/>'
        "</w:sectPr>"
    )


def _parts(note: Note) -> list[_Part]:
    """The document first."""
    body = paragraph("Title", run(note.full_name)) + "".join(map(block_markup, note.blocks))
    parts = [
        _Part("document", "document.main", "document", f"<w:body>{body}{_page_setup()}</w:body>"),
        _Part("styles", "styles", "styles", word_styles.styles()),
        _Part("numbering", "numbering", "numbering", word_styles.numbering()),
        _Part("settings", "settings", "settings", _SETTINGS),
    ]
    for count, is_first in ((1, True), (2, False)):
        form = form_markup(text_form(note.title, is_first), 100 * count)
        # Pages share their margins, so an empty footer keeps the text off the taller block.
        height = f'<w:spacing w:line="{twips(_foot(is_first) - 5)}" w:lineRule="exact"/>'
        parts.append(_Part(f"header{count}", "header", "hdr", form))
        parts.append(_Part(f"footer{count}", "footer", "ftr", paragraph("Footer", "", height)))
    return parts


def _relations(targets: Iterable[tuple[str, str, str]]) -> str:
    """Each is an id, a type and a path."""
    found = "".join('<Relationship Id="{}" Type="{}" Target="{}"/>'.format(*t) for t in targets)
    return f'<Relationships xmlns="{_OPEN_XML}/package/2006/relationships">{found}</Relationships>'


def _content_types(parts: Iterable[_Part]) -> str:
    types = {f"/word/{part.name}.xml": f"{_WORD_TYPE}.{part.role}+xml" for part in parts}
    types["/docProps/core.xml"] = f"{_PACKAGE_TYPE}.core-properties+xml"
    listed = "".join(f'<Override PartName="{n}" ContentType="{t}"/>' for n, t in types.items())
    return (
        f'<Types xmlns="{_OPEN_XML}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_PACKAGE_TYPE}.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Default Extension="png" ContentType="image/png"/>{listed}</Types>'
    )


def _properties(note: Note) -> str:
    # Word refuses a property of more than 255 characters.
    title, author = (escape(without_controls(t)[:255]) for t in (note.full_name, note.title.author))
    return (
        f'<cp:coreProperties xmlns:cp="{_OPEN_XML}/package/2006/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{title}</dc:title>'
        f"<dc:creator>{author}</dc:creator></cp:coreProperties>"
    )


def write_docx(note: Note, path: str, png: Callable[[Sheet], bytes]) -> None:
    """`png` paints a scheme."""
    parts = _parts(note)
    pictures = {picture_id(block): block for block in note.blocks if isinstance(block, Picture)}
    of_package = (
        ("document", f"{_RELATIONS}/officeDocument", "word/document.xml"),
        (
            "core",
            f"{_OPEN_XML}/package/2006/relationships/metadata/core-properties",
            "docProps/core.xml",
        ),
    )
    of_document = [(p.name, f"{_RELATIONS}/{p.role}", f"{p.name}.xml") for p in parts[1:]]
    of_document += [(name, f"{_RELATIONS}/image", f"media/{name}.png") for name in pictures]
    files = {
        "[Content_Types].xml": _content_types(parts),
        "_rels/.rels": _relations(of_package),
        "docProps/core.xml": _properties(note),
        "word/_rels/document.xml.rels": _relations(of_document),
        **{f"word/{part.name}.xml": part.markup for part in parts},
    }
    declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    with ZipFile(path, "w") as archive:
        for name, markup in files.items():
            archive.writestr(ZipInfo(name), declaration + markup, ZIP_DEFLATED)
        for name, picture in pictures.items():
            archive.writestr(ZipInfo(f"word/media/{name}.png"), png(picture.sheet))
