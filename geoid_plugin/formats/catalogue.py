"""A translation, read from a Qt Linguist file, and how a finished text is put through it.

Messages are made deep in packages that know nothing of languages, with their names and numbers already in them. So
a text is cut into sentences, and each is matched against the entries. An entry may have places, as in "{0} is empty."
Its translation has the same places, in any order. One that is written {0} is copied as it is, since it may be the
user's own text. One that is written {+0} holds words of ours, and is translated in its turn.

Where several entries fit, the reading with the best score is taken.
"""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from geoid_plugin.formats.xml_tree import parse_xml

PLACE = re.compile(r"\{(?P<ours>\+?)(?P<number>\d+)\}")
_SENTENCE_END = re.compile(r"((?<=[.?]) +(?![^“”]*”)|\s*\n\s*)")  # but not within quotes
_GROUPED_NUMBER = re.compile(r"-?\d{1,3}(,\d{3})+(\.\d+)?")
_QUOTED = re.compile("“[^“”]*”")
_WORD = re.compile("[a-z]{3}")
_CUT_LIST = "{0} and {1} more"  # how any list of the user's names may end
_MOST_JOINED = 4  # pieces of one sentence, which a user's full stops have cut
_MOST_WAYS = 4  # of fitting one entry
_MOST_ITEMS = 60  # of a list that is read item by item; a longer one is of the user's names
_WEIGHT_OF_A_SENTENCE = 1000
_LONGEST_SENTENCE = 4000  # letters


def sentences(text: str) -> list[str]:
    """
    >>> sentences("It is 0.5 m. Is it right? Yes")
    ['It is 0.5 m.', 'Is it right?', 'Yes']
    """
    return [piece for piece in _SENTENCE_END.split(text.strip())[::2] if piece]


def entries_of(text: str) -> dict[str, str]:
    """The translation of each source in a Qt Linguist file; empty where it is missing."""
    contexts = parse_xml(text, "The translation").all("context")
    messages = (message for context in contexts for message in context.all("message"))
    return {message.text("source"): message.text("translation") for message in messages}


class _Reading(NamedTuple):
    """A text in the other language. Its `score` is the sum of those of the entries that it was made from."""

    text: str
    score: int = 0


def _letters(source: str) -> int:
    return sum(map(str.isalpha, source))


def _score(source: str) -> int:
    """Its letters. Those of a whole sentence count far more than those of a phrase."""
    letters = _letters(source)
    return letters * _WEIGHT_OF_A_SENTENCE if _is_a_sentence(source) else letters


def _is_a_joint(source: str) -> bool:
    """Such as "{0} and {1}", which would fit a user's text as well as ours."""
    return _letters(source) <= len("and")


def _is_a_sentence(source: str) -> bool:
    return not _is_a_joint(source) and source[-1] in ".?"


class _Pattern:
    """An entry with places. Its `pieces` are the texts before, between and after them."""

    def __init__(self, source: str, translation: str) -> None:
        self.pieces = re.split(r"\{\d+\}", source)
        self.translation = translation
        self.longest_piece = max(self.pieces, key=len)
        self.score = _score(source)
        self.is_a_joint = _is_a_joint(source)

    def fillings(self, text: str) -> Iterator[list[str]]:
        """What the places would have to hold to give the text, for each way in which they can."""
        first, *rest = self.pieces
        if self.is_a_joint and text.count(self.longest_piece) > _MOST_ITEMS:
            return
        if text.startswith(first) and text.endswith(rest[-1]):
            # Cutting a list only at its first joint keeps the work from growing exponentially.
            ways = 1 if self.is_a_joint else _MOST_WAYS
            yield from itertools.islice(_fillings(text[len(first) :], rest), ways)


def _fillings(text: str, pieces: Sequence[str]) -> Iterator[list[str]]:
    """Of a text that begins with a place."""
    piece, *rest = pieces
    if not rest:
        if text.endswith(piece):
            yield [text[: len(text) - len(piece)]]
        return
    if not all(later in text for later in rest):
        return
    for found in re.finditer(re.escape(piece), text):
        for others in _fillings(text[found.end() :], rest):
            yield [text[: found.start()], *others]


class Catalogue:
    """`language` is a code such as "tr". Without `entries` it leaves every text as it is.

    >>> turkish = Catalogue("tr", {"{0} has no {1}.": "{0} içinde {+1} yok.", "height": "yükseklik"})
    >>> turkish.translate("height has no height. Unknown words stay.")
    'height içinde yükseklik yok. Unknown words stay.'
    """

    def __init__(self, language: str = "en", entries: Mapping[str, str] | None = None) -> None:
        self.language = language
        self._entries = {source: text for source, text in (entries or {}).items() if text}
        patterns = [_Pattern(*entry) for entry in self._entries.items() if PLACE.search(entry[0])]
        # Of equal readings the first wins, and a list should be cut at its joints before its items are read.
        self._patterns = sorted(patterns, key=lambda pattern: not pattern.is_a_joint)
        self._read_sentence = functools.lru_cache(maxsize=8192)(self._best_reading)

    def translate(self, text: str) -> str:
        return self._read(text).text if self._entries else text

    def _read(self, text: str) -> _Reading:
        """Sentence by sentence. A full stop may be the user's, so neighbouring pieces are also tried together."""
        parts = _SENTENCE_END.split(text)
        pieces, gaps = parts[::2], [*parts[1::2], ""]
        if all(piece in self._entries for piece in pieces):
            translated = "".join(self._entries[piece] + gap for piece, gap in zip(pieces, gaps))
            return _Reading(translated, sum(map(_score, pieces)))
        best_before = [_Reading("")]  # each piece
        for end in range(1, len(pieces) + 1):
            candidates = []
            for start in range(end - 1, max(end - 1 - _MOST_JOINED, -1), -1):
                before = best_before[start]
                last = self._read_sentence("".join(parts[2 * start : 2 * end - 1]))
                candidates.append(
                    _Reading(before.text + last.text + gaps[end - 1], before.score + last.score)
                )
            best_before.append(_best(candidates))
        return best_before[-1]

    def _best_reading(self, text: str) -> _Reading:
        if (bare := text.strip()) != text:
            reading = self._read_sentence(bare)
            return reading._replace(text=text.replace(bare, reading.text, 1))
        if text in self._entries:
            return _Reading(self._entries[text], _score(text))
        if _GROUPED_NUMBER.fullmatch(text):  # in most languages the comma would be read as a decimal mark
            return _Reading(text.replace(",", "\N{NO-BREAK SPACE}"), score=1)
        if not text or len(text) > _LONGEST_SENTENCE or _QUOTED.fullmatch(text):
            return _Reading(text)
        if (lowered := text[0].lower() + text[1:]) in self._entries:
            return _Reading(self._capitalised(self._entries[lowered]), _score(text))
        readings = [
            self._filled(pattern, filling)
            for pattern in self._patterns
            if pattern.longest_piece in text
            for filling in pattern.fillings(text)
        ]
        return _best([_Reading(text), *readings])

    def _filled(self, pattern: _Pattern, filling: Sequence[str]) -> _Reading:
        parts = {}
        for place in PLACE.finditer(pattern.translation):
            content = filling[int(place["number"])]
            parts[place[0]] = self._read(content) if place["ours"] else self._copied(content)
            if pattern.is_a_joint and place["ours"] and _is_unknown(parts[place[0]]):
                return _Reading("", -1)
        text = PLACE.sub(lambda place: parts[place[0]].text, pattern.translation)
        opening = PLACE.match(pattern.translation)
        if opening and opening["ours"] and parts[opening[0]].score and pattern.pieces[0][:1].isupper():
            text = self._capitalised(text)
        return _Reading(text, pattern.score + sum(part.score for part in parts.values()))

    def _copied(self, text: str) -> _Reading:
        if _CUT_LIST in self._entries and (found := re.fullmatch(r"(.*) and (\d+) more", text, re.DOTALL)):
            return _Reading(self._entries[_CUT_LIST].format(*found.groups()), _score(_CUT_LIST))
        return _Reading(text)

    def _capitalised(self, text: str) -> str:
        is_dotted = self.language == "tr" and text[0] == "i"
        return ("İ" if is_dotted else text[0].upper()) + text[1:]


ENGLISH = Catalogue()


def _is_unknown(reading: _Reading) -> bool:
    """Whether it has words of which nothing was found, or was cut out of a quotation."""
    unquoted = _QUOTED.sub("", reading.text)
    return "“" in unquoted or "”" in unquoted or (not reading.score and bool(_WORD.search(unquoted)))


def _best(readings: Sequence[_Reading]) -> _Reading:
    """The first, of those that are equally good."""
    return max(readings, key=lambda reading: reading.score)
