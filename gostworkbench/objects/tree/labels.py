"""Labels begin with what tells objects apart, because a narrow tree cuts them short.

The second drive of a kind is "[2] Belt drive", and all that follows it begins with that number.
No label holds a size, which would go stale.
"""

import re
from itertools import count

from ..file_format.identity import Document, Object

_NUMBER = re.compile(r"\[\d+\] ")
_DUPLICATE = r"(?:\d{3})?"  # what FreeCAD adds to a label that is taken


def unnumbered(label: str) -> str:
    return label.removeprefix(_number(label))


def _number(label: str) -> str:
    found = _NUMBER.match(label)
    return found[0] if found else ""


def _short(label: str) -> str:
    """Without what is in brackets, so that brackets never nest."""
    return re.sub(r"\s*\(.*\)\d*", "", label) or label.strip("()")


def free_label(doc: Document, title: str) -> str:
    """For a new part or drive."""
    numbered = (title if number == 1 else f"[{number}] {title}" for number in count(1))
    return next(label for label in numbered if not doc.getObjectsByLabel(label))


def label_for(owner: Object, title: str) -> str:
    """For what stands beside its owner's other followers: "Data (Belt drive)"."""
    name = _short(unnumbered(owner.Label))
    return f"{_number(owner.Label)}{title[:1].upper()}{title[1:]} ({name})"


def label_after(name: str, title: str) -> str:
    """For what stands beside its like from other parts: "Belt drive, page"."""
    return f"{name}, {title}"


def follow(obj: Object, owner: Object, old_label: str) -> None:
    """Pass the owner's new label on, unless the user has named the object."""
    names = "|".join(map(re.escape, (old_label, _short(old_label), _short(unnumbered(old_label)))))
    number = re.escape(_number(old_label))
    if named := re.fullmatch(rf"(?:{number})?(.*?) \((?:{names})\){_DUPLICATE}", obj.Label):
        label = label_for(owner, named[1])
    elif named := re.fullmatch(rf"{re.escape(old_label)}, ([^\W\d]+){_DUPLICATE}", obj.Label):
        label = label_after(owner.Label, named[1])
    else:
        return
    if not obj.Label.startswith(label):
        obj.Label = label
