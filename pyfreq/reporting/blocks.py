"""What the page is made of. Every string is plain text, which the template escapes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple


class Cell(NamedTuple):
    text: str
    kind: str = ""  # a class of the style sheet: good, bad, quiet or prose


Row = Sequence[str | Cell]


@dataclass(frozen=True)
class Table:
    kind: ClassVar[str] = "table"

    caption: str
    header: Sequence[str]
    rows: Sequence[Row]
    labels: int = 1  # leading columns that hold names, not numbers
    folded: bool = False


class Image(NamedTuple):
    description: str
    source: str
    narrow_source: str = ""  # another layout, for a phone


@dataclass(frozen=True)
class Images:
    kind: ClassVar[str] = "images"

    images: Sequence[Image]
    caption: str


class Scenario(NamedTuple):
    heading: str
    detail: str
    call: str


@dataclass(frozen=True)
class Replays:
    kind: ClassVar[str] = "replays"

    caption: str
    scenarios: Sequence[Scenario]
    folded: bool = False


@dataclass(frozen=True)
class Bullets:
    kind: ClassVar[str] = "bullets"

    caption: str
    items: Sequence[str]
    folded: bool = False


Block = Table | Images | Replays | Bullets


@dataclass(frozen=True)
class Section:
    anchor: str
    title: str
    text: str
    blocks: Sequence[Block] = field(default=())
