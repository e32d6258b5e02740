"""Linear droop, with each inverter's slope tuned on the same cost."""

from pyfreq.training.session import Fit, Session
from pyfreq.training.shapes import Droop
from pyfreq.training.tuning import BATCHES, tune


def fit(session: Session) -> Fit:
    problem = session.problem
    shape = Droop(problem, session.scan.best_line().slope, session.scan.reach)
    return tune(session, shape, problem.draw(BATCHES * problem.recipe.batch))
