"""What a note is made of, whatever file it is written to. Its texts are translated."""

from dataclasses import dataclass

from ...core.declaring.language import tr
from ...core.declaring.step import Step
from ...core.declaring.writing import Written
from ..frame import TextTitle
from ..ink import Sheet

# GOST 2.105, in mm: the text keeps off the frame at its sides, and at the top and the bottom.
SIDE_GAP, END_GAP, INDENT = 5.0, 10.0, 15.0
WIDTH = 185 - 2 * SIDE_GAP


@dataclass(frozen=True)
class Strong:
    text: str


@dataclass(frozen=True)
class Maths:
    """Sides with equals signs between them, and the unit of the last."""

    sides: tuple[Written, ...]
    unit: str = ""

    @staticmethod
    def of_step(step: Step) -> "Maths":
        return Maths(tuple(step.sides()), step.unit)

    @staticmethod
    def of_value(symbol: str, shown: str, unit: str) -> "Maths":
        """`unit` is a marked text."""
        is_angle = unit == "°"
        sides = [Written("symbol", text=symbol)] * bool(symbol)
        sides.append(Written("number", text=shown + unit * is_angle))
        return Maths(tuple(sides), "" if is_angle else tr(unit))

    @staticmethod
    def of_symbol(symbol: str) -> "Maths":
        return Maths((Written("symbol", text=symbol),))


Phrase = tuple[str | Strong | Maths, ...]


@dataclass(frozen=True)
class Heading:
    number: str  # such as "5.2"; the list of sources has none
    text: str

    @property
    def level(self) -> int:
        return self.number.count(".") + 1


@dataclass(frozen=True)
class Paragraph:
    phrase: Phrase
    leads: bool = False  # It stays on one page with what follows.


@dataclass(frozen=True)
class Equation:
    """On lines of its own."""

    maths: Maths
    number: int


@dataclass(frozen=True)
class Column:
    heading: str
    width: float  # They add up to WIDTH.
    is_left: bool = False


@dataclass(frozen=True)
class Table:
    number: int
    name: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Phrase, ...], ...]

    @property
    def caption(self) -> str:
        return tr("Table {number} — {name}", number=self.number, name=self.name)


@dataclass(frozen=True)
class Picture:
    sheet: Sheet
    legend: str
    caption: str
    number: int = 1


Block = Heading | Paragraph | Equation | Table | Picture


@dataclass(frozen=True)
class Note:
    title: TextTitle
    blocks: tuple[Block, ...]

    @property
    def full_name(self) -> str:
        return f"{self.title.name.rstrip('.')}. {self.title.document}"


def joined(phrases: list[Phrase], separator: str) -> Phrase:
    return tuple(piece for phrase in phrases for piece in (separator, *phrase))[1:]


_SURNAMES = ("Young", "Euler")


def in_sentence(name: str) -> str:
    """A name with its first letter small, unless that begins an abbreviation or a surname."""
    is_word = name[1:2].islower() or name[1:3] == ". "  # «П. 3» is short for a word.
    return name[:1].lower() + name[1:] if is_word and not name.startswith(_SURNAMES) else name
