import pytest

import pyfreq


@pytest.fixture
def save(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def load(save):
    """Loads a case from the text of its files."""

    def read(network, dynamics=None, *, name="grid.raw", **options):
        records = save("grid.dyr", dynamics) if isinstance(dynamics, str | bytes) else dynamics
        return pyfreq.load_case(save(name, network), records, **options)

    return read
