import subprocess
import sys
import time

import pytest

import pyfreq

LONG_STUDY = {
    "controllers": ["none", "published-droop"],
    "models": "swing",
    "omega_bound": 0.05,
    "samples": 2500,
}
LONG_COMMAND = [
    *(sys.executable, "-m", "pyfreq", "study", "--controller", "none", "--controller", "published-droop"),
    *("--model", "swing", "--omega-bound", "0.05", "--samples", "2500", "--no-plot"),
]


@pytest.fixture(scope="session")
def long_study():
    """Twelve chunks: enough to be interrupted between them."""
    return LONG_STUDY | {"plot": False}


@pytest.fixture(scope="session")
def unbroken(long_study):
    return pyfreq.study(**long_study)


@pytest.fixture
def spawn():
    """Starts processes that do not outlive the test."""
    processes = []

    def start(command, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options
        processes.append(subprocess.Popen(command, **options))
        return processes[-1]

    yield start
    for process in processes:
        process.kill()
        process.communicate()


@pytest.fixture
def start_long_study(spawn, tmp_path):
    """Starts the long study as a command, and returns once its first chunk is on disk."""

    def start(*arguments, wait=True, **options):
        process = spawn([*LONG_COMMAND, *arguments], cwd=tmp_path, **options)
        deadline = time.monotonic() + 300
        while wait and not list(tmp_path.glob("study.nc.parts/*/*-0.npz")):
            assert process.poll() is None, process.communicate()
            assert time.monotonic() < deadline
            time.sleep(0.005)
        return process

    return start
