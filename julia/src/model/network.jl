# A sparse solve costs about as much, for each entry of its factors, as this many of a dense product.
const SPARSE_ENTRY_COST = 4

"""
    Network(system, stage)

The linear map from the units' source currents to the bus voltages during one stage.

The terminals are the buses with units. With few of them, the impedance among them is kept as a dense
matrix; otherwise every evaluation solves with the sparse factors. Not to be shared between threads.
"""
struct Network
    rating::Vector{Float64}  # zero for a tripped machine
    terminal::Vector{Int}  # of each unit
    terminal_bus::Vector{Int}
    lower::SparseMatrixCSC{ComplexF64,Int}  # the factors, without their diagonals
    upper::SparseMatrixCSC{ComplexF64,Int}
    inverse_pivot::Vector{ComplexF64}
    row_scale::Vector{Float64}
    row_of::Vector{Int}  # each bus's place in the factors
    column_of::Vector{Int}
    resistance::Matrix{Float64}  # among the terminals, transposed; empty where the factors are faster
    reactance::Matrix{Float64}
    current_r::Vector{Float64}  # at the terminals
    current_i::Vector{Float64}
    voltage::Vector{ComplexF64}
    work::Vector{ComplexF64}
end

function Network(system::System, stage::Stage)
    require(length(stage.online) == machine_count(system), "a stage must say of each machine if it is online")
    buses, changes = length(system.bus), stage.changes
    added = sparse([c.row for c in changes], [c.column for c in changes], [c.value for c in changes],
                   buses, buses)
    factors = lu(system.admittance + added)
    lower::SparseMatrixCSC{ComplexF64,Int}, upper::SparseMatrixCSC{ComplexF64,Int} = factors.L, factors.U
    rating = copy(system.rating)
    rating[eachindex(stage.online)] .*= stage.online
    terminal_bus = sort(unique(system.unit_bus))
    count = length(terminal_bus)
    dense = count^2 <= SPARSE_ENTRY_COST * (nnz(lower) + nnz(upper)) ? count : 0
    network = Network(rating, [searchsortedfirst(terminal_bus, bus) for bus in system.unit_bus], terminal_bus,
                      tril(lower, -1), triu(upper, 1), [inv(upper[k, k]) for k in 1:buses], factors.Rs,
                      invperm(factors.p), invperm(factors.q), zeros(dense, dense), zeros(dense, dense),
                      zeros(count), zeros(count), zeros(ComplexF64, count), zeros(ComplexF64, buses))
    for source in 1:dense
        column = impedance_column!(network, source)
        network.resistance[source, :] .= real.(column)
        network.reactance[source, :] .= imag.(column)
    end
    return network
end

"The voltage at every terminal for a unit current into one."
function impedance_column!(network::Network, terminal::Int)
    fill!(network.current_r, 0)
    fill!(network.current_i, 0)
    network.current_r[terminal] = 1
    return solve_sparse!(network)
end

"Set `v_r` and `v_i` of every unit from `source_r` and `source_i`."
function terminal_voltages!(network::Network, signals::Matrix{Float64})
    gather_currents!(network, signals)
    voltage = isempty(network.resistance) ? solve_sparse!(network) : solve_dense!(network)
    @inbounds for (unit, terminal) in enumerate(network.terminal)
        signals[SIGNAL.v_r, unit], signals[SIGNAL.v_i, unit] = reim(voltage[terminal])
    end
    return signals
end

"The voltage at every bus."
function bus_voltages!(network::Network, signals::Matrix{Float64})
    gather_currents!(network, signals)
    solve_sparse!(network)
    return network.work[network.column_of]
end

@inline function gather_currents!(network::Network, signals)
    current_r, current_i = fill!(network.current_r, 0), fill!(network.current_i, 0)
    @inbounds for (unit, terminal) in enumerate(network.terminal)
        current_r[terminal] += network.rating[unit] * signals[SIGNAL.source_r, unit]
        current_i[terminal] += network.rating[unit] * signals[SIGNAL.source_i, unit]
    end
end

@inline function solve_dense!(network::Network)
    r, x, current_r, current_i = network.resistance, network.reactance, network.current_r, network.current_i
    @inbounds for terminal in eachindex(network.voltage)
        v_r = v_i = 0.0
        @simd for source in eachindex(current_r)
            v_r += r[source, terminal] * current_r[source] - x[source, terminal] * current_i[source]
            v_i += r[source, terminal] * current_i[source] + x[source, terminal] * current_r[source]
        end
        network.voltage[terminal] = complex(v_r, v_i)
    end
    return network.voltage
end

# Written out because `ldiv!` on the factorisation refines its result, and allocates in some versions.
function solve_sparse!(network::Network)
    work = fill!(network.work, 0)
    @inbounds begin
        for (terminal, bus) in enumerate(network.terminal_bus)
            current = complex(network.current_r[terminal], network.current_i[terminal])
            work[network.row_of[bus]] = network.row_scale[bus] * current
        end
        for column in eachindex(work)
            eliminate!(work, network.lower, column)
        end
        for column in reverse(eachindex(work))
            work[column] *= network.inverse_pivot[column]
            eliminate!(work, network.upper, column)
        end
        for (terminal, bus) in enumerate(network.terminal_bus)
            network.voltage[terminal] = work[network.column_of[bus]]
        end
    end
    return network.voltage
end

Base.@propagate_inbounds function eliminate!(work, factor, column)
    rows, values, known = rowvals(factor), nonzeros(factor), work[column]
    for entry in nzrange(factor, column)
        work[rows[entry]] -= values[entry] * known
    end
end
