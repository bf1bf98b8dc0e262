"""Telling whoever listens how far a slow operation has come."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

# Each is given a text and the share that is done, and an empty text at the end.
listeners: list[Callable[[str, float], None]] = []


@contextmanager
def slow_work(text: str) -> Iterator[Callable[[float], None]]:
    """Gives a function to call with the share that is done."""

    def report(share: float, words: str = text) -> None:
        for listener in listeners:
            listener(words, share)

    report(0.0)
    try:
        yield report
    finally:
        report(1.0, "")
