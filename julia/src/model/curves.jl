"""
    Curves(; knots, values, lower, upper, hidden_weight, hidden_bias, output_weight)

The control law of every inverter, with one column for each:

    u = clamp(interpolate(ω, knots, values) + Σ output_weight * tanh(hidden_weight * ω + hidden_bias),
              lower, upper)

`ω` is in Hz and `u` in p.u.; positive `u` withdraws power. Knots rise strictly, and the interpolation
is flat beyond them. A piecewise-linear law leaves the three weights out.
"""
struct Curves
    knots::Matrix{Float64}
    values::Matrix{Float64}
    hidden_weight::Matrix{Float64}
    hidden_bias::Matrix{Float64}
    output_weight::Matrix{Float64}
    lower::Vector{Float64}
    upper::Vector{Float64}

    function Curves(; knots, values, lower, upper, hidden_weight=zeros(0, length(lower)),
                    hidden_bias=zero(hidden_weight), output_weight=zero(hidden_weight))
        require(size(knots) == size(values) && size(knots, 1) >= 2,
                "curves need two knots or more, each with a value")
        require(all(>(0), diff(knots; dims=1)), "knots must rise strictly")
        require(size(hidden_weight) == size(hidden_bias) == size(output_weight),
                "the weights of the hidden units must have one shape")
        require(size(knots, 2) == size(hidden_weight, 2) == length(lower) == length(upper),
                "curves need one column and two limits for each inverter")
        return new(knots, values, hidden_weight, hidden_bias, output_weight, lower, upper)
    end
end

"""
    droop(slope, lower, upper) -> Curves

The line `u = slope * ω` (p.u./Hz) between each inverter's limits. A slope of zero is no control.
"""
function droop(slope, lower::AbstractVector, upper::AbstractVector)
    reach = [-1e3, 1e3]  # Hz, far beyond any frequency
    knots = repeat(reach, 1, length(lower))
    return Curves(; knots=knots, values=knots .* slope', lower=lower, upper=upper)
end

"""
    evaluate(curves, inverter, ω) -> (u, du/dω)

At a kink the slope is that to its right.
"""
@inline function evaluate(curves::Curves, inverter::Int, ω::Float64)
    @boundscheck checkbounds(curves.lower, inverter)
    u, slope = interpolate(curves.knots, curves.values, inverter, ω)
    @inbounds for unit in axes(curves.hidden_weight, 1)
        weight, gain = curves.hidden_weight[unit, inverter], curves.output_weight[unit, inverter]
        hidden = tanh(weight * ω + curves.hidden_bias[unit, inverter])
        u += gain * hidden
        slope += gain * weight * (1 - hidden^2)
    end
    @inbounds lower, upper = curves.lower[inverter], curves.upper[inverter]
    return u > upper ? (upper, 0.0) : u < lower ? (lower, 0.0) : (u, slope)
end

@inline function interpolate(knots, values, column, x)
    low, high = 1, size(knots, 1)
    @inbounds begin
        x < knots[low, column] && return values[low, column], 0.0
        x >= knots[high, column] && return values[high, column], 0.0
        while high - low > 1
            middle = (low + high) >> 1
            beyond = x >= knots[middle, column]
            low, high = ifelse(beyond, middle, low), ifelse(beyond, high, middle)
        end
        slope = (values[high, column] - values[low, column]) / (knots[high, column] - knots[low, column])
        return values[low, column] + slope * (x - knots[low, column]), slope
    end
end
