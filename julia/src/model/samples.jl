"""
    Samples(system, count)

What the metrics need of a trajectory, with one row for each time: the machines' `omega` (Hz) and
`delta` (rad), and the power `u` (p.u.) that each inverter withdraws. A tripped machine is NaN.
"""
struct Samples
    omega::Matrix{Float64}
    delta::Matrix{Float64}
    u::Matrix{Float64}
end

function Samples(system::System, count::Int)
    machines, inverters = machine_count(system), inverter_count(system)
    return Samples(fill(NaN, count, machines), fill(NaN, count, machines), fill(NaN, count, inverters))
end

"""
    Trace(system, count)

The [`Samples`](@ref) and, with one row for each time too, the machines' `efd` and `pm` (p.u. of the
system's base), the magnitude of each bus's `voltage`, and each inverter's `pll_omega` (Hz).
"""
struct Trace
    samples::Samples
    efd::Matrix{Float64}
    pm::Matrix{Float64}
    voltage::Matrix{Float64}
    pll_omega::Matrix{Float64}
    rates::Vector{Float64}
end

function Trace(system::System, count::Int)
    samples = Samples(system, count)
    return Trace(samples, copy(samples.omega), copy(samples.omega), fill(NaN, count, length(system.bus)),
                 copy(samples.u), zero(system.rest))
end

"""
    record!(samples, row, equations, x)

Fill one row of `Samples` or of a `Trace` from the states `x`.
"""
function record!(samples::Samples, row::Int, equations::Equations, x::Vector{Float64})
    system, signals = equations.system, observe!(equations, x; only_inverters=true)
    for machine in 1:machine_count(system)
        samples.omega[row, machine] = system.nominal_hz * x[system.unit_start[machine] + SPEED]
        samples.delta[row, machine] = x[system.unit_start[machine] + ANGLE]
    end
    for machine in equations.tripped
        samples.omega[row, machine] = samples.delta[row, machine] = NaN
    end
    for inverter in 1:inverter_count(system)
        samples.u[row, inverter] = -signals[SIGNAL.pe, machine_count(system) + inverter]
    end
    return samples
end

function record!(trace::Trace, row::Int, equations::Equations, x::Vector{Float64})
    system, signals = equations.system, equations.signals
    record!(trace.samples, row, equations, x)
    rates!(trace.rates, equations, x)  # for the outputs of the controls
    for machine in 1:machine_count(system)
        machine in equations.tripped && continue
        trace.efd[row, machine] = signals[SIGNAL.efd, machine]
        trace.pm[row, machine] = system.rating[machine] * signals[SIGNAL.pm, machine]
    end
    trace.voltage[row, :] .= sqrt.(abs2.(bus_voltages!(equations.network, signals)))
    trace.pll_omega[row, :] .= view(signals, SIGNAL.pll_omega, (machine_count(system) + 1):unit_count(system))
    return trace
end
