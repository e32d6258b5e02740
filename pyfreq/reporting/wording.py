"""Numbers, names and lists as they stand in sentences, tables and figures."""

import math
from collections.abc import Iterable
from typing import Any

from pyfreq.montecarlo.sweep import DIMENSIONS

MISSING = "–"


def shortened(text: object, most: int = 40) -> str:
    """Cut from the middle, since long names tend to differ at one end."""
    whole = str(text)
    return whole if len(whole) <= most else f"{whole[: most // 2]}…{whole[most // 2 + 1 - most :]}"


def named(controller: str) -> str:
    """In a sentence, "none failed" would say the opposite of what happened."""
    return "“none”" if controller == "none" else shortened(controller, 60)


def listed(items: Iterable[object], most: int = 6) -> str:
    words = [str(item) for item in items]
    if len(words) > most:
        words[most - 1 :] = [f"{len(words) - most + 1:,} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def counted(count: int, noun: str) -> str:
    plural = f"{noun[:-1]}ies" if noun.endswith("y") else f"{noun}s"
    return f"{count:,} {noun if count == 1 else plural}"


def number(value: float, interval: float = math.nan, *, digits: int = 4, signed: bool = False) -> str:
    """A value to `digits` figures or, with an interval, to the interval's second figure."""
    if not math.isfinite(value):
        return MISSING
    sign = "+" if signed and value else "-"
    if not math.isfinite(interval):
        form = ",.0f" if 10**digits <= abs(value) < 1e9 else f"#.{digits}g"
        text = f"{value:{sign}{form}}".rstrip(".") if value else "0"
    else:
        decimals = min(max(1 - math.floor(math.log10(interval)), 0), 6) if interval > 0 else digits
        text = f"{value:{sign}.{decimals}f} ± {interval:.{decimals}f}"
    return "−" + text[1:] if text.startswith("-") else text


def with_units(text: str, units: str) -> str:
    return text if units == "1" else f"{text} ({units})"


def dimension_title(dimension: str) -> str:
    return "event" if dimension == "event" else with_units(*DIMENSIONS[dimension])


def label_text(label: Any) -> str:
    return f"{label:g}" if isinstance(label, float) else str(label)


def cost_title(tail: float) -> str:
    return "mean cost" if tail == 1 else f"mean cost of the worst {100 * tail:g} %"
