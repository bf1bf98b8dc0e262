"""A PDF's bookmarks. Qt writes none, so they are appended to its file as an update."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path


@dataclass(frozen=True)
class Bookmark:
    title: str
    page: int  # counted from 0
    below: Sequence["Bookmark"] = ()


class _QtFile:
    """Reads what Qt writes: one plain table of objects, and one flat list of pages."""

    def __init__(self, data: bytes) -> None:
        self._text = data.decode("latin-1")
        self.table_at = int(self._text.rpartition("startxref")[2].split()[0])
        table, _, trailer = self._text[self.table_at :].partition("trailer")
        self._offsets = [int(at) for at in re.findall(r"(\d{10}) \d{5} [nf]", table)]
        self.size = len(self._offsets)
        self.trailer = _entries(trailer)
        self.root = _reference(self.trailer, "Root")

    def entries(self, number: int) -> str:
        start = self._offsets[number]
        return _entries(self._text[start : self._text.index("endobj", start)])

    def pages(self) -> list[int]:
        tree = self.entries(_reference(self.entries(self.root), "Pages"))
        kids = tree.partition("/Kids")[2].partition("]")[0]
        return [int(number) for number in re.findall(r"(\d+) 0 R", kids)]


def _entries(text: str) -> str:
    """What the outermost dictionary holds."""
    return text[text.index("<<") + 2 : text.rindex(">>")]


def _reference(entries: str, key: str) -> int:
    return int(re.findall(rf"/{key}\s+(\d+) 0 R", entries)[0])


def _total(marks: Sequence[Bookmark]) -> int:
    return sum(1 + _total(mark.below) for mark in marks)


def _add_level(
    objects: dict[int, str],
    marks: Sequence[Bookmark],
    parent: int,
    pages: Sequence[int],
    free: Iterator[int],
) -> str:
    """Gives the entries by which the parent leads to them."""
    numbers = [next(free) for _ in marks]
    for index, (number, mark) in enumerate(zip(numbers, marks, strict=True)):
        entries = [
            f"/Title <FEFF{mark.title.encode('utf-16-be').hex()}>",
            f"/Parent {parent} 0 R",
            f"/Dest [{pages[mark.page]} 0 R /Fit]",
        ]
        if index > 0:
            entries.append(f"/Prev {numbers[index - 1]} 0 R")
        if index + 1 < len(marks):
            entries.append(f"/Next {numbers[index + 1]} 0 R")
        if mark.below:
            entries.append(_add_level(objects, mark.below, number, pages, free))
        objects[number] = " ".join(entries)
    return f"/First {numbers[0]} 0 R /Last {numbers[-1]} 0 R /Count {_total(marks)}"


def add_bookmarks(path: str, marks: Sequence[Bookmark]) -> None:
    data = Path(path).read_bytes()
    pdf, objects = _QtFile(data), dict[int, str]()
    free = count(pdf.size)
    outline = next(free)
    objects[outline] = f"/Type /Outlines {_add_level(objects, marks, outline, pdf.pages(), free)}"
    objects[pdf.root] = f"{pdf.entries(pdf.root)} /Outlines {outline} 0 R /PageMode /UseOutlines"
    update, table = "\n", "xref\n0 1\n0000000000 65535 f \n"
    for number, entries in sorted(objects.items()):
        table += f"{number} 1\n{len(data) + len(update):010d} 00000 n \n"
        update += f"{number} 0 obj\n<< {entries} >>\nendobj\n"
    trailer = re.sub(r"/Size\s+\d+", f"/Size {next(free)} /Prev {pdf.table_at}", pdf.trailer)
    update += f"{table}trailer\n<< {trailer} >>\nstartxref\n{len(data) + len(update)}\n%%EOF\n"
    Path(path).write_bytes(data + update.encode("latin-1"))
