"""Grids: the case, its readers, the power flow and the reduction to the swing model."""
