"""A note as it is being written, with its sections, formulas and tables numbered by GOST 2.105."""

from collections.abc import Iterable

from .document import Block, Column, Equation, Heading, Maths, Paragraph, Phrase, Strong, Table


class Outline:
    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self._section = self._subsection = 0
        self.about = ""  # the stage that the sections are now about

    def section(self, text: str) -> None:
        self._section, self._subsection = self._section + 1, 0
        text = f"{self.about}. {text}" if self.about else text
        self.blocks.append(Heading(str(self._section), text))

    def subsection(self, text: str) -> None:
        self._subsection += 1
        self.blocks.append(Heading(f"{self._section}.{self._subsection}", text))

    def say(self, *phrase: str | Strong | Maths, leads: bool = False) -> None:
        self.blocks.append(Paragraph(tuple(filter(None, phrase)), leads))

    def equation(self, maths: Maths) -> None:
        self.blocks.append(Equation(maths, self.next_number(Equation)))

    def table(
        self, name: str, columns: Iterable[Column], rows: Iterable[tuple[Phrase, ...]]
    ) -> None:
        self.blocks.append(Table(self.next_number(Table), name, tuple(columns), tuple(rows)))

    def next_number(self, kind: type) -> int:
        return 1 + sum(isinstance(block, kind) for block in self.blocks)
