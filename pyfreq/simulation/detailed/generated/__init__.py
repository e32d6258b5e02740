"""Kernels printed from `devices` by `python -m pyfreq.simulation.detailed.generate`."""
