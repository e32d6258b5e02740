"""Two dense layers at each inverter, trained like `lyapunov` but with no structure."""

from pyfreq.training.descent import descend
from pyfreq.training.methods.lyapunov import LEARNING_RATE
from pyfreq.training.session import Fit, Session
from pyfreq.training.shapes import Unconstrained


def fit(session: Session) -> Fit:
    return descend(session, Unconstrained(session.problem, session.scan.reach), LEARNING_RATE)
