import json
from collections import Counter

import numpy as np
import pytest
import scipy.stats
from hypothesis import given
from hypothesis import strategies as st

from pyfreq import InputError, Scenarios
from pyfreq.scenarios.sampling import Sampler, training_generator

MIXTURE = Scenarios(
    delta_bound=0.1,
    omega_bound=0.2,
    load_steps=50,
    load_count=2,
    trips=True,
    events=["line:from=1,to=2,at=0.5"],
    inertia=(0.5, 1),
)


@given(seed=st.integers(0, 2**63 - 1), start=st.integers(0, 39))
def test_a_sample_does_not_depend_on_the_chunk_that_holds_it(ne39, seed, start):
    sampler = Sampler(ne39, MIXTURE)
    whole, part = sampler.for_study(seed, 0, 40)[start:], sampler.for_study(seed, start, 40)
    for name in ("delta", "omega", "inertia_scale", "contingency", "step_bus", "step_mw"):
        np.testing.assert_array_equal(getattr(whole, name), getattr(part, name))


def test_draws_are_uniform_and_the_kinds_take_turns(ne39):
    batch = Sampler(ne39, MIXTURE).for_study(0, 0, 3000)
    for values, low, high in (
        (batch.delta, -0.1, 0.1),
        (batch.omega, -0.2, 0.2),
        (batch.inertia_scale, 0.5, 1),
    ):
        assert scipy.stats.kstest(values.ravel(), "uniform", (low, high - low)).pvalue > 0.01
    events = [batch.events(k) for k in range(len(batch))]
    assert Counter((e[0].kind, len(e)) for e in events) == {
        ("load", 2): 1000,
        ("trip", 1): 1000,
        ("line", 1): 1000,
    }
    assert Counter(e[0].bus for e in events if e[0].kind == "trip") == dict.fromkeys(range(30, 40), 100)
    assert set(batch.step_bus.ravel()) == set(ne39.network.bus[ne39.network.load.real > 0])


def test_training_never_sees_the_studys_samples_and_reaches_every_trip(ne39):
    sampler, generator = Sampler(ne39, Scenarios(omega_bound=0.1, trips=True)), training_generator(0)
    batches = [sampler.for_training(generator, 48, 16) for _ in range(30)]
    assert not np.isin(batches[0].omega, sampler.for_study(0, 0, 48).omega).any()
    assert {int(k) for batch in batches for k in batch.contingency} == set(range(10))


def test_scenarios_come_back_from_their_record():
    assert Scenarios(**json.loads(json.dumps(MIXTURE.record()))) == MIXTURE


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"omega_bound": -0.1}, "omega_bound must be at least 0"),
        ({"delta_bound": float("nan")}, "delta_bound must be a finite number"),
        ({"inertia": (1, 0.5)}, "lowest and the highest"),
        ({"inertia": 0}, "inertia must be at least"),
        ({"duration": 0}, "duration must be above 0"),
        ({"load_steps": 10, "load_buses": [4, 77]}, "no bus 77"),
    ],
)
def test_bad_scenarios_are_refused(ne39, settings, cause):
    with pytest.raises(InputError, match=cause):
        Sampler(ne39, Scenarios(**settings))
