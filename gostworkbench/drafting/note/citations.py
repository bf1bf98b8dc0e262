"""The list of sources, with how sure we are of what each has given."""

from collections import defaultdict
from collections.abc import Sequence

from ...core.declaring.language import tr
from ...core.declaring.sources import Publication, Source, Status
from ...core.declaring.step import Step
from .document import Heading, Maths, Phrase, Strong, in_sentence, joined
from .outline import Outline


def _caveats() -> dict[Status, str]:
    return {
        Status.ONE_SOURCE: tr("Found in one source only:"),
        Status.RECALLED: tr("Recalled, and not confirmed:"),
        Status.COMPUTED: tr("Derived by calculation:"),
        Status.OURS: tr("The workbench's own choice:"),
    }


class Citations:
    """Publications are numbered in the order in which they are first cited."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self._steps = steps
        self._cited: list[Publication] = []
        self._meanings: dict[str, set[str]] = defaultdict(set)
        for step in steps:
            self._meanings[step.symbol].add(step.name)

    def cite(self, source: Source) -> str:
        """Such as "[2, Table 10]"."""
        assert source.publication is not None
        if source.publication not in self._cited:
            self._cited.append(source.publication)
        number = str(self._cited.index(source.publication) + 1)
        place = tr(source.place)
        # A Russian reference has its table or clause in small letters.
        place = place if place.isascii() else in_sentence(place)
        return f"[{', '.join(filter(None, (number, place)))}]".replace(" ", "\xa0")

    def _mention(self, step: Step) -> Phrase:
        """Its symbol; with its name, where the symbol alone would not say which it is."""
        if not step.symbol:
            return (in_sentence(step.name),)
        symbol, is_clear = Maths.of_symbol(step.symbol), len(self._meanings[step.symbol]) == 1
        return (symbol,) if is_clear else (symbol, f" ({in_sentence(step.name)})")

    def _entry(self, number: int, publication: Publication) -> Phrase:
        entry: Phrase = (f"{number} {tr(publication.title)}. {tr(publication.remark)}".strip(),)
        for status, caveat in _caveats().items():
            mentions = dict.fromkeys(
                self._mention(step)
                for step in self._steps
                if (step.reference.publication, step.reference.status) == (publication, status)
            )
            if mentions:
                entry += (f" {caveat} ", *joined(list(mentions), ", "), ".")
        return entry

    def write(self, out: Outline, notes: Sequence[str]) -> None:
        out.blocks.append(Heading("", tr("List of sources")))
        for number, publication in enumerate(self._cited, 1):
            out.say(*self._entry(number, publication))
        if notes:
            out.say(Strong(tr("Notes on the data")), leads=True)
        for number, text in enumerate(notes, 1):
            out.say(f"{number}) {text}" if notes[1:] else text)
