"""The Julia engine. Importing it starts nothing."""

from pyfreq.simulation.engines.julia.boundary import julia
from pyfreq.simulation.engines.julia.verification import julia_is_verified

__all__ = ["interrupt_julia", "julia_is_verified", "require_julia"]


def require_julia() -> None:
    """Start Julia, or fail and say what to do. This never downloads anything."""
    julia.versions()


def interrupt_julia() -> None:
    """End the work that other threads have given to Julia. An idle Julia keeps running."""
    julia.interrupt()
