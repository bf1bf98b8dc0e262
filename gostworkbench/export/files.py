"""What every export does: check the path and the objects, and replace a file only when done."""

import os
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar
from uuid import uuid4

import FreeCAD

from ..core.declaring.fields import ParameterError
from ..core.declaring.language import tr
from ..core.declaring.typed_text import listed
from ..objects.file_format import identity
from ..objects.file_format.identity import Object
from ..objects.values.currency import is_behind, is_marked, sources_of

T = TypeVar("T")


def refusal(path: str, problem: str) -> ParameterError:
    return ParameterError("path", tr("File"), path, problem)


def suffix_of(path: str, suffixes: Sequence[str]) -> str:
    """FreeCAD goes by the suffix, and writes nothing for one that it does not know."""
    suffix = Path(path).suffix.lower()
    if suffix not in suffixes or not os.path.isdir(Path(path).parent):
        problem = tr(
            "name a file that ends in one of {names}, in a folder that exists.",
            names=listed(suffixes),
        )
        raise refusal(path, problem)
    return suffix


def numbered_paths(path: str, count: int) -> list[str]:
    """For a format that holds one thing: the others go beside the first."""
    first = Path(path)
    return [path, *(str(first.with_stem(f"{first.stem}-{n}")) for n in range(2, count + 1))]


def _out_of_date(obj: Object, behind: Iterable[Object] = ()) -> ParameterError:
    for part in behind:
        part.touch()  # So that the remedy works.
    problem = tr("its shape is out of date. Correct any error and recompute.")
    if failed := [other for other in sources_of(obj) - {obj} if not other.isValid()]:
        problem += " " + tr("{name} has an error.", name=min(other.Label for other in failed))
    return ParameterError("objects", tr("Part"), obj.Label, problem)


def require_current(objects: Iterable[Object]) -> None:
    """For what takes a shape from the document, or must agree with one."""
    for obj in objects:
        sources = sources_of(obj)
        if any(map(is_marked, sources)):
            raise _out_of_date(obj)
        if behind := list(filter(is_behind, sources)):
            raise _out_of_date(obj, behind)


def require_current_values(obj: Object) -> None:
    """For what is worked out anew from a part's parameters: those must have arrived."""
    for source in sources_of(obj) - {obj}:
        if source not in obj.OutListRecursive:  # It is behind a hidden reference.
            is_late = is_marked(source)
        elif identity.is_part(source):
            is_late = is_behind(source)
        else:  # Our own reading goes one step up, and no further.
            is_late = any(map(is_marked, source.OutListRecursive))
        if is_late:
            raise _out_of_date(obj, [source])


@contextmanager
def replacing(path: str) -> Iterator[str]:
    """A path to write to. What is written there takes the file's place if nothing fails."""
    target = Path(path)
    # A folder, so that the draft has the file's own name, which a writer may store in it. Not one
    # of tempfile's: those are private, and on Windows a file keeps that when it is moved out.
    folder = target.parent / f".export-{uuid4().hex[:8]}"
    draft = folder / (target.stem + target.suffix.lower())
    try:
        folder.mkdir()
        try:
            yield str(draft)
            if not draft.is_file() or not draft.stat().st_size:
                raise OSError(0, tr("nothing was written"))
            os.replace(draft, target)
        finally:
            shutil.rmtree(folder, ignore_errors=True)
    except (OSError, RuntimeError) as error:
        problem = tr(
            "it could not be written ({reason}). Close it in other programs, or choose another.",
            reason=getattr(error, "strerror", None) or error,
        )
        raise refusal(path, problem) from None


@contextmanager
def progress(items: Sequence[T]) -> Iterator[Iterator[T]]:
    """The items, one by one, with FreeCAD's progress bar, which shows when they take long."""
    bar = FreeCAD.Base.ProgressIndicator()

    def steps() -> Iterator[T]:
        for item in items:
            yield item
            bar.next()

    bar.start(tr("Exporting…"), len(items) + 1)  # The last step is the writing.
    try:
        yield steps()
    finally:
        bar.stop()
