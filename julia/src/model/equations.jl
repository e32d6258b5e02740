"""
    Equations(system, curves)

The right-hand side of the closed loop, with its working memory: use one for each thread. It starts on
the intact grid, and [`enter!`](@ref) moves it to another stage.
"""
mutable struct Equations
    system::System
    curves::Curves
    signals::Matrix{Float64}
    intact::Network
    network::Network
    tripped::Vector{Int}
end

function Equations(system::System, curves::Curves)
    require(length(curves.lower) == inverter_count(system), "there must be one curve for each inverter")
    network = Network(system, intact(system))
    return Equations(system, curves, copy(system.signals), network, network, Int[])
end

"""
    enter!(equations, stage, inertia_scale = 1)

Switch to the network of `stage`. A tripped machine injects nothing, and its states stand still.
"""
function enter!(equations::Equations, stage::Stage, inertia_scale=1.0)
    unchanged = isempty(stage.changes) && all(stage.online)
    equations.network = unchanged ? equations.intact : Network(equations.system, stage)
    equations.tripped = findall(!, stage.online)
    equations.signals[SIGNAL.inertia_scale, :] .= inertia_scale
    return equations
end

"Update the signals that follow from the states `x` and the network alone, or only the inverters'."
function observe!(equations::Equations, x::Vector{Float64}; only_inverters::Bool=false)
    system, signals = equations.system, equations.signals
    require(length(x) == length(system.rest), "the state vector has the wrong length")
    for group in system.groups
        run!(inject!, nothing, group, x, signals)
    end
    terminal_voltages!(equations.network, signals)
    for group in system.groups
        only_inverters && group.model != INVERTER_MODEL && continue
        run!(sense!, nothing, group, x, signals)
    end
    return signals
end

"""
    rates!(dx, equations, x)

Write the time derivative of the states `x` to `dx`, without allocating.
"""
function rates!(dx::Vector{Float64}, equations::Equations, x::Vector{Float64})
    require(length(dx) == length(x), "the derivative has the wrong length")
    system, signals = equations.system, observe!(equations, x)
    @inbounds for inverter in 1:inverter_count(system)
        unit = machine_count(system) + inverter
        ω = signals[SIGNAL.pll_omega, unit]
        signals[SIGNAL.command, unit], _ = evaluate(equations.curves, inverter, ω)
    end
    for group in system.groups
        run!(rates!, dx, group, x, signals)
    end
    for machine in equations.tripped, state in states_of(system, machine)
        dx[state] = 0
    end
    return dx
end
