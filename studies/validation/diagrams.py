"""The controllers' block diagrams, written a second time for `Stepper`.

Each takes its parameters, the machine's signals now and at rest, and returns its output. Algebraic loops
are solved by a root finder, and a transport delay is a true delay.
"""

import cmath
import math
from collections.abc import Callable
from functools import cache
from types import SimpleNamespace as Values

import numpy as np
from scipy.optimize import brentq
from scipy.signal import tf2ss

from studies.validation.stepping import Stepper

Diagram = Callable[[Stepper, Values, Values, Values], float]


def saturation(e: float, e1: float, s1: float, e2: float, s2: float) -> float:
    """S(e) e, whose square root is the straight line through the two given points."""
    if e1 * s1 * e2 * s2 == 0:
        return 0.0
    low, high = math.sqrt(s1 * e1), math.sqrt(s2 * e2)
    return max(0.0, low + (high - low) * (e - e1) / (e2 - e1)) ** 2


def _rectified(source: float, drop: float) -> float:
    load = drop / source if source > 0 else math.inf
    if load <= 0.433:
        return source * (1 - 0.577 * max(load, 0.0))
    return source * (math.sqrt(0.75 - load**2) if load < 0.75 else 1.732 * max(1 - load, 0.0))


def tgov1(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    valve = b.lag("valve", rest.pm - now.speed / p.R, p.T1, (p.VMIN, p.VMAX))
    return b.lead_lag("reheater", valve, p.T2, p.T3) - p.Dt * now.speed


def ieeeg1(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    setting = rest.pm / (p.K1 + p.K3 + p.K5 + p.K7)
    flow = b.state("valve", setting)
    error = setting - p.K * b.lead_lag("governor", now.speed, p.T2, p.T1) - flow
    b.integrate("valve", b.clip("rate", error / p.T3, (p.Uc, p.Uo)), (p.PMIN, p.PMAX))
    power = 0.0
    for stage, (time, share) in enumerate([(p.T4, p.K1), (p.T5, p.K3), (p.T6, p.K5), (p.T7, p.K7)]):
        flow = b.lag(f"stage {stage}", flow, time)
        power += share * flow
    return power


def gast(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    ceiling = p.AT + p.KT * (p.AT - b.state("exhaust", rest.pm))
    demand = b.clip("temperature", rest.pm - now.speed / p.R, (-math.inf, ceiling))
    fuel = b.lag("fuel", b.lag("valve", demand, p.T1, (p.VMIN, p.VMAX)), p.T2)
    b.lag("exhaust", fuel, p.T3)
    return fuel - p.Dturb * now.speed


def hygov(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    opening = rest.pm / p.At + p.qNL
    wanted, flow = b.state("gate", opening), b.state("flow", opening)
    error = p.R * (opening - wanted) - now.speed
    rate = b.lead_lag("filter", error, p.Tr, p.Tf) / (p.r * p.Tr)
    b.integrate("gate", b.clip("rate", rate, (-p.VELM, p.VELM)), (p.GMIN, p.GMAX))
    gate = b.lag("servo", wanted, p.Tg)
    head = (flow / gate) ** 2
    b.integrate("flow", (1 - head) / p.TW)
    return p.At * head * (flow - p.qNL) - p.Dturb * gate * now.speed


def ggov1(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    rating = p.Trate / rest.mva if p.Trate else 1.0
    stroke = rest.pm / rating / p.Kturb + p.Wfnl
    valve, last = b.state("valve", stroke), b.state("last request", stroke)
    power_rise = b.lag("power", now.pe - rest.pe, p.Tpelec) / rating
    reset = b.state("reset", 0.0)
    b.integrate("reset", -p.Kimw * power_rise, (-1.1 * p.R, 1.1 * p.R))
    droop = {1: power_rise, 0: 0.0, -1: valve - stroke, -2: last - stroke}[p.Rselect]
    error = reset - now.speed - p.R * droop
    error = b.clip("error", math.copysign(max(abs(error) - p.db, 0.0), error), (p.minerr, p.maxerr))
    derivative = p.Kdgov * b.slope("derivative", error, p.Tdgov)
    governing = p.Kpgov * error + derivative + b.state("governor", stroke)

    fuel = valve * (1 + now.speed if p.Flag else 1)
    heat = b.lead_lag("shield", fuel * (1 + now.speed) ** min(p.Dm, 0), p.Tsa, p.Tsb)
    margin = p.Ldref / p.Kturb + p.Wfnl - b.lag("exhaust", heat, p.Tfload)
    hottest = min(p.Kpload * margin + b.state("limiter", stroke), 1.0)
    fastest = last + p.Ka * b.step * (p.Aset - b.slope("acceleration", now.speed, p.Ta))

    request = b.clip("temperature", governing, (-math.inf, hottest))
    request = b.clip("acceleration", request, (-math.inf, fastest if p.Ka else math.inf))
    request = b.x["last request"] = b.clip("request", request, (p.Vmin, p.Vmax))
    b.integrate("governor", p.Kigov / p.Kpgov * (request - derivative - b.x["governor"]))
    b.integrate("limiter", p.Kiload / p.Kpload * (request - b.x["limiter"]))
    b.integrate("valve", b.clip("rate", (request - valve) / p.Tact, (p.Rclose, p.Ropen)))

    burnt = b.delay(p.Kturb * (fuel - p.Wfnl), p.Teng)
    return rating * (b.lead_lag("turbine", burnt, p.Tc, p.Tb) - max(p.Dm, 0) * now.speed)


def _voltage_error(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    return rest.v - b.lag("sensor", now.v, p.TR) + now.vs


def sexs(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    error = b.lead_lag("compensator", rest.v - now.v + now.vs, p.TA_TB * p.TB, p.TB)
    return b.lag("field", rest.efd + p.K * error, p.TE, (p.EMIN, p.EMAX))


def _dc_exciter(bus_fed: bool, floor: float) -> Diagram:
    def diagram(b: Stepper, p: Values, now: Values, rest: Values) -> float:
        points = p.E1, p.SE1, p.E2, p.SE2
        top = p.VRMAX or (p.SE2 + max(p.KE, 0)) * p.E2
        bottom = p.VRMIN if p.VRMAX else -top
        ke = p.KE or (top / 10 - saturation(rest.efd, *points)) / rest.efd
        efd = b.state("field", rest.efd)
        error = _voltage_error(b, p, now, rest) - p.KF * b.slope("feedback", efd, p.TF)
        error = b.lead_lag("compensator", error, getattr(p, "TC", 0), getattr(p, "TB", 0))
        supply = now.v if bus_fed else 1.0
        resting = ke * rest.efd + saturation(rest.efd, *points)
        vr = b.lag("regulator", resting + p.KA * error, p.TA, (bottom * supply, top * supply))
        b.integrate("field", (vr - ke * efd - saturation(efd, *points)) / p.TE, (floor, math.inf))
        return efd

    return diagram


def _fixed_point(function: Callable[[float], float]) -> float:
    return brentq(lambda value: function(value) - value, -1e4, 1e4, xtol=1e-12)


def exst1(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    error = _voltage_error(b, p, now, rest) + rest.efd / p.KA
    for name, initial in (("feedback", rest.efd), ("compensator", rest.efd / p.KA), ("amplifier", rest.efd)):
        b.state(name, initial)

    def amplified(vr: float, clip: Callable[..., float] = lambda _, u, limits: np.clip(u, *limits)) -> float:
        limited = clip("input", error - p.KF * b.slope("feedback", vr, p.TF), (p.VIMIN, p.VIMAX))
        return b.lag("amplifier", p.KA * b.lead_lag("compensator", limited, p.TC, p.TB), p.TA)

    vr = amplified(b.x["amplifier"] if p.TA else _fixed_point(amplified), b.clip)
    return b.clip("field", vr, (now.v * p.VRMIN - p.KC * now.ifd, now.v * p.VRMAX - p.KC * now.ifd))


def esac1a(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    def field_current(ve: float, ifd: float) -> float:
        return p.KE * ve + saturation(ve, p.E1, p.SE1, p.E2, p.SE2) + p.KD * ifd

    if "alternator" not in b.x:
        b.x["alternator"] = brentq(lambda ve: _rectified(ve, p.KC * rest.ifd) - rest.efd, 1e-3, 100)
        b.x["resting"] = field_current(b.x["alternator"], rest.ifd)
    vfe = field_current(b.x["alternator"], now.ifd)
    error = _voltage_error(b, p, now, rest) - p.KF * b.slope("feedback", vfe, p.TF)
    demand = b.x["resting"] + p.KA * b.lead_lag("compensator", error, p.TC, p.TB)
    vr = b.clip("regulator", b.lag("amplifier", demand, p.TA, (p.VAMIN, p.VAMAX)), (p.VRMIN, p.VRMAX))
    b.integrate("alternator", (vr - vfe) / p.TE, (0.0, math.inf))
    return _rectified(b.x["alternator"], p.KC * now.ifd)


def esst4b(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    def source(at: Values) -> float:
        kp = cmath.rect(p.KP, math.radians(p.THETAP))
        ve = abs(kp * at.voltage + 1j * (p.KI + kp * p.XL) * at.current)
        return b.clip("source", _rectified(ve, p.KC * at.ifd), (-math.inf, p.VBMAX))

    def regulate(name: str, error: float, kp: float, ki: float, limits: tuple[float, float]) -> float:
        free = kp * error + b.x[name]
        output = b.clip(name, free, limits)
        b.integrate(name, ki * error if output == free else 0.0)
        return output

    if "inner" not in b.x:
        firing = rest.efd / source(rest)
        b.x["inner"] = firing if p.KIM else 0.0
        b.x["outer"] = p.KG * rest.efd + (0.0 if p.KIM else firing / p.KPM)
    error, vb = _voltage_error(b, p, now, rest), source(now)
    vr = b.lag("delay", regulate("outer", error, p.KPR, p.KIR, (p.VRMIN, p.VRMAX)), p.TA)
    efd = _fixed_point(lambda e: vb * min(max(p.KPM * (vr - p.KG * e) + b.x["inner"], p.VMMIN), p.VMMAX))
    return vb * regulate("inner", vr - p.KG * efd, p.KPM, p.KIM, (p.VMMIN, p.VMMAX))


@cache
def _notch(*a: float) -> tuple[np.ndarray, ...]:
    poles = np.polymul([a[1], a[0], 1], [a[3], a[2], 1])
    return tf2ss(np.trim_zeros(np.array([a[5], a[4], 1]), "f"), poles)


def ieeest(b: Stepper, p: Values, now: Values, rest: Values) -> float:
    if p.MODE == 2:
        angle = b.state("angle", cmath.phase(rest.voltage))
        turning = (now.voltage * cmath.rect(1.0, -angle)).imag / max(now.v, 0.1) / 0.04
        b.integrate("angle", turning)
        signal = turning / now.omega_base
    elif p.MODE == 6:
        signal = b.slope("voltage", now.v, 0.04)
    else:
        rise = now.pe - rest.pe
        signal = {1: now.speed, 3: rise, 4: now.pm - rest.pm - rise, 5: now.v - rest.v}[p.MODE]
    dynamics, entry, readout, direct = _notch(p.A1, p.A2, p.A3, p.A4, p.A5, p.A6)
    states = np.array([b.state(f"notch {i}", 0.0) for i in range(len(dynamics))])
    for i, rate in enumerate(dynamics @ states + entry[:, 0] * signal):
        b.integrate(f"notch {i}", float(rate))
    signal = float(readout[0] @ states + direct[0, 0] * signal)
    signal = b.lead_lag("second", b.lead_lag("first", signal, p.T1, p.T2), p.T3, p.T4)
    signal = p.T5 * b.slope("washout", signal, p.T6) if p.T5 else b.lag("washout", signal, p.T6)
    output = b.clip("output", p.KS * signal, (p.LSMIN, p.LSMAX))
    return output if b.clip("voltage", now.v, (p.VCL or -math.inf, p.VCU or math.inf)) == now.v else 0.0


DIAGRAMS: dict[str, Diagram] = {
    "TGOV1": tgov1,
    "IEEEG1": ieeeg1,
    "GAST": gast,
    "HYGOV": hygov,
    "GGOV1": ggov1,
    "SEXS": sexs,
    "IEEET1": _dc_exciter(bus_fed=False, floor=-math.inf),
    "IEEEX1": _dc_exciter(bus_fed=False, floor=-math.inf),
    "EXDC2": _dc_exciter(bus_fed=True, floor=-math.inf),
    "ESDC2A": _dc_exciter(bus_fed=True, floor=0.0),
    "EXST1": exst1,
    "ESAC1A": esac1a,
    "ESST4B": esst4b,
    "IEEEST": ieeest,
}
