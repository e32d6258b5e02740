"""The paper's Algorithm 1: a fresh batch in every episode, and Adam."""

from collections.abc import Callable

import numpy as np

from pyfreq.errors import ComputationError
from pyfreq.training.framework import keras, tf
from pyfreq.training.kernel_pool import Exploration
from pyfreq.training.problem import Problem
from pyfreq.training.rollout import Rollout
from pyfreq.training.shapes import Shape

# The paper's schedule over its 600 episodes: times 0.7 every 30. It stretches with the number of episodes.
DECAY, DECAYS = 0.7, 20
# Training has diverged if the last tenth of the episodes is this much worse than the first episode.
DIVERGED = 1.5

Explorer = Callable[[int], Exploration]


def episode_of(
    problem: Problem, rollout: Rollout, shape: Shape, learning_rate: float, explore: Explorer | None = None
) -> Callable[[], float]:
    """A function that runs one episode and returns its loss."""
    recipe, gradient = problem.recipe, rollout.gradient_of(shape)
    schedule = keras.optimizers.schedules.ExponentialDecay(
        recipe.learning_rate or learning_rate, max(1, recipe.episodes // DECAYS), DECAY, staircase=True
    )
    optimiser = keras.optimizers.Adam(schedule)
    optimiser.build(shape.variables)

    @tf.function(jit_compile=True, autograph=False)
    def update(*gradients: object) -> None:
        optimiser.apply(gradients)

    apply = update.get_concrete_function(*(tf.TensorSpec(v.shape, v.dtype) for v in shape.variables))

    def episode() -> float:
        batch = problem.draw()
        loss, gradients = gradient(batch, explore(len(batch)) if explore else None)
        apply(*gradients)
        return loss

    return episode


def descend(
    problem: Problem, shape: Shape, episode: Callable[[], float], advance: Callable[[], None]
) -> list[float]:
    """Run all episodes, and return their losses."""
    losses = []
    advice = "lower the learning rate, or shorten the step"
    for number in range(1, problem.recipe.episodes + 1):
        losses.append(episode())
        if not np.isfinite(losses[-1]):
            raise ComputationError(
                f"training diverged: the loss is {losses[-1]} in episode {number}; {advice}"
            )
        advance()
    if not all(np.isfinite(variable.numpy()).all() for variable in shape.variables):
        raise ComputationError(f"training diverged: the weights are not finite; {advice}")
    return losses
