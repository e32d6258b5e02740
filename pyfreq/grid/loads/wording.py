"""A case's loads in words."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from pyfreq.devices.load_settings import CHARACTERISTIC_ABOVE, IMPEDANCE_BELOW, ZIP_EXPONENTS
from pyfreq.grid.case import Case
from pyfreq.grid.loads.behaviour import Load
from pyfreq.grid.notices import IMPEDANCE_LOADS, MODELLED_LOADS
from pyfreq.support.formatting import listed, some

KINDS = ("impedance", "current", "power")  # in the order of `ZIP_EXPONENTS`
IDLE_LDFR = "LDFR acts only on constant current and power, which --loads and --reactive-loads give"

_TITLES = {exponent: f"constant {kind}" for exponent, kind in zip(ZIP_EXPONENTS, KINDS, strict=True)}


def loads_in_words(case: Case) -> dict[str, str]:
    """Empty where all loads are impedances without relays."""
    loads = case.loads.modelled
    if not loads:
        return {}
    words = {f"{part} loads": _mix(case, part) for part in ("active", "reactive")}
    if damping := sum(load.power.real * load.active.mean_damping for load in loads):
        words["load damping"] = f"{damping * case.base_mva / case.nominal_hz:,.4g} MW/Hz"
    if first := case.loads.first_stage_hz:
        mw = case.base_mva * sum(load.power.real * stage.share for load in loads for stage in load.stages)
        words["load shedding"] = f"from {first:g} Hz, up to {mw:,.1f} MW"
    return words


def loads_record(case: Case) -> str:
    """What a trained controller records of its grid's loads, relays aside. Empty for impedances."""
    words = loads_in_words(replace(case, loads=case.loads.without_relays()))
    return "; ".join(f"{title}: {text}" for title, text in words.items())


def load_assumption(case: Case) -> str:
    """Of the detailed model."""
    if not (words := loads_in_words(case)):
        return IMPEDANCE_LOADS
    return (
        f"{MODELLED_LOADS} {'; '.join(f'{title}: {text}' for title, text in words.items())}. Loads turn into "
        f"impedances from {CHARACTERISTIC_ABOVE:g} to {IMPEDANCE_BELOW:g} p.u. Load steps and units without "
        "a model are impedances."
    )


def ignored_by_swing(case: Case) -> str:
    """What the swing model leaves out, as the object of a sentence."""
    ignored = []
    if not all(load.is_impedance for load in case.loads.parts):
        ignored.append("the loads' dependence on voltage and frequency")
    if case.loads.first_stage_hz:
        ignored.append("load shedding")
    return ", and ".join(ignored)


def idle_exponents(loads: Iterable[Load]) -> Iterator[str]:
    """Only LDFR gives a damping to terms that have no share."""
    idle = [
        load.bus
        for load in loads
        if any(any(part.damping) and part.is_impedance for part in (load.active, load.reactive))
    ]
    if idle:
        yield f"{IDLE_LDFR}; it leaves the impedances at bus {some(dict.fromkeys(idle))} as they are."


def _mix(case: Case, part: str) -> str:
    """By the size of the powers at rest."""
    network, sizes = case.require_network("a model of loads"), defaultdict[str, float](float)
    rest = network.load.copy()

    def size(power: complex) -> float:
        return abs(power.real if part == "active" else power.imag)

    for load in case.loads.modelled:
        rest[network.index(load.bus)] -= load.power
        for share, exponent, _ in getattr(load, part).terms:
            sizes[_TITLES.get(exponent, "other powers of the voltage")] += share * size(load.power)
    sizes[_TITLES[2]] += sum(map(size, rest))
    total = sum(sizes.values())
    shares = {title: own / total for title, own in sizes.items() if abs(own) > 1e-6 * total}
    if len(shares) <= 1:
        return next(iter(shares), "none")
    return listed(f"{100 * share:.3g} % {title}" for title, share in shares.items())
