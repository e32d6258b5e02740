"""Every format by its name, and the refusal of what one cannot hold."""

from pyfreq.control.law import Controller, Law
from pyfreq.deployment.contents import Format
from pyfreq.deployment.device import Device
from pyfreq.deployment.formats import c_source, dyr, ieee2030_5, sunspec, table
from pyfreq.support import checks
from pyfreq.support.errors import InputError
from pyfreq.support.formatting import listed
from pyfreq.support.options import METHODS_WITH_MEMORY
from pyfreq.training.recipe import Training

FORMATS: dict[str, Format] = {
    form.name: form
    for form in (
        table.FORMAT,
        sunspec.FORMAT,
        ieee2030_5.FORMAT,
        sunspec.DROOP_FORMAT,
        ieee2030_5.DROOP_FORMAT,
        dyr.FORMAT,
        c_source.FORMAT,
    )
}


def format_for(name: str, device: Device) -> Format:
    form = FORMATS[checks.choice("format", name, FORMATS)]
    for option in device.given:
        if option not in form.options:
            others = [other.name for other in FORMATS.values() if option in other.options]
            raise InputError(f"{option} does not apply to {form.name}; it is for {listed(others)}")
    form.check(device)
    return form


def check_memory(form: Format, wanted: Law | Training) -> None:
    """A recipe tells by its method, so that nothing is trained in vain."""
    if isinstance(wanted, Training):
        kind, has_memory = wanted.method, wanted.method in METHODS_WITH_MEMORY
    else:
        kind, has_memory = wanted.kind, not isinstance(wanted, Controller)
    if has_memory and not form.holds_memory:
        others = [other.name for other in FORMATS.values() if other.holds_memory]
        raise InputError(
            f"a {kind} controller has memory, which {form.name} cannot hold; "
            f"use --format {' or '.join(others)}"
        )
