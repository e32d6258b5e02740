"""Reduces a study's variable over its machines or inverters, while a large file stays on disk."""

from collections.abc import Callable, Hashable, Sequence

import numpy as np
import xarray as xr

MEMBERS = ("machine", "inverter")
_BLOCK_VALUES = 2**20

Reduction = Callable[..., np.ndarray]


def over_members(variable: xr.Variable, reduction: Reduction, dims: Sequence[Hashable]) -> np.ndarray:
    """The result's axes are `dims`. One that the variable lacks has a length of 1."""

    def of(block: xr.Variable) -> np.ndarray:
        values = block.compute().set_dims((*dims, *MEMBERS)).values.astype(float)
        *rows, machines, inverters = values.shape
        return np.array(reduction(values.reshape(*rows, machines * inverters), axis=-1), dtype=float)

    longest = max((dim for dim in dims if dim in variable.dims), key=variable.sizes.__getitem__, default=None)
    if longest is None or not variable.size:
        return of(variable)
    count = variable.sizes[longest]
    length = max(1, _BLOCK_VALUES * count // variable.size)
    blocks = (variable.isel({longest: slice(start, start + length)}) for start in range(0, count, length))
    return np.concatenate([of(block) for block in blocks], axis=dims.index(longest))
