"""Droop with each inverter's slope and deadband tuned on the same cost."""

from pyfreq.training.session import Fit, Session
from pyfreq.training.shapes import Droop
from pyfreq.training.tuning import BATCHES, tune

# The cost is not convex in the deadband, so tuning starts both from plain droop and from wide deadbands.
_STARTS = ((0.0,), (0.15, 0.3, 0.45, 0.6, 0.75))


def fit(session: Session) -> Fit:
    problem, fits = session.problem, []
    batch = problem.draw(BATCHES * problem.recipe.batch)
    for deadbands in _STARTS:
        line = session.scan.best_line(deadbands)
        shape = Droop(problem, line.slope, session.scan.reach, line.deadband)
        fits.append(tune(session, shape, batch))
    return min(fits, key=lambda result: result.after)
