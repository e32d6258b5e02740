"""The paper's method: the stacked ReLU, by exact gradients through the swing equations."""

from pyfreq.training.descent import descend
from pyfreq.training.session import Fit, Session
from pyfreq.training.shapes import StackedRelu

LEARNING_RATE = 0.05


def fit(session: Session) -> Fit:
    shape = StackedRelu(session.problem, session.scan.best_line().slope, session.scan.reach)
    return descend(session, shape, LEARNING_RATE)
