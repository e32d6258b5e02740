"""What `playback` prints."""

import math

import xarray as xr

from pyfreq.cli.tables import print_cautions
from pyfreq.cli.terminal import show
from pyfreq.grid.real_inverters import SECONDS_PER_HOUR
from pyfreq.recordings.record import in_words
from pyfreq.support.formatting import aligned, counted

_MOST_ROWS = 20


def print_playback(playback: xr.Dataset) -> None:
    attrs, buses = playback.attrs, playback["inverter_bus"].values
    lowest, highest = (attrs["nominal_hz"] + playback[name].item() for name in ("nadir", "zenith"))
    start, left_out = attrs["start"] and f" from {attrs['start']}", playback["time_left_out"].item()
    readings = f"{counted(attrs['readings'], 'reading')} {in_words(attrs['sample_step'])} apart{start}"
    show(f"{attrs['record']}: {readings}, {lowest:.3f} to {highest:.3f} Hz")
    played = in_words(playback["time_played"].item())
    show(
        f"Controller {attrs['controller']} on the fleet of {attrs['case']}, for {played}"
        + (f"; {in_words(left_out)} of gaps are left out" if left_out else "")
    )
    mwh = attrs["base_mva"] / SECONDS_PER_HOUR
    columns = [
        ("energy_injected", "injected", "MWh", mwh, ",.3f"),
        ("energy_absorbed", "absorbed", "MWh", mwh, ",.3f"),
        ("energy_range", "range", "MWh", mwh, ",.3f"),
        ("peak_power", "peak", "MW", attrs["base_mva"], ",.2f"),
        ("time_at_limit", "at a limit", "s", 1, ",.0f"),
        ("cycles", "cycles", "", 1, ",.2f"),
        ("lowest_charge", "least charge", "%", 100, ".1f"),
        ("highest_charge", "most charge", "%", 100, ".1f"),
    ]
    table = [["bus", "", *map(str, buses[:_MOST_ROWS]), "all"]]
    for name, title, unit, factor, form in columns:
        if name in playback:
            values = playback[name].values * factor
            cells = ("-" if math.isnan(value) else format(value, form) for value in values[:_MOST_ROWS])
            table.append([title, unit, *cells, format(values.sum(), form) if unit == "MWh" else ""])
    show("\n".join(["", *aligned(list(zip(*table, strict=True))), ""]))
    if len(buses) > _MOST_ROWS:
        show(f"The sums are over all {len(buses):,} inverters, which the netCDF file lists.\n")
    print_cautions(playback)
