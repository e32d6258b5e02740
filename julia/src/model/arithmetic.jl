# The functions that kernels call. A kernel computes both sides of a choice, and a solver tries wild
# states, so these give NaN where Base's would throw.

@inline if_positive(test, chosen, otherwise) = ifelse(test > 0, Float64(chosen), Float64(otherwise))

@inline sqrt(x) = x >= 0 ? Base.sqrt(x) : NaN
log(x) = x >= 0 ? Base.log(x) : NaN
power(x, y) = x >= 0 || isinteger(y) ? Float64(x)^y : NaN
sin(x) = sincos(x)[1]
cos(x) = sincos(x)[2]

# π/2 in two parts. The first is short enough that its multiples are exact up to LARGEST_REDUCED_ANGLE.
const QUARTER_TURN = round(π / 2 * 2^30) / 2^30
const QUARTER_TURN_REST = Float64(big(π) / 2 - QUARTER_TURN)
const LARGEST_REDUCED_ANGLE = 1e6
const SINE_SERIES = ntuple(k -> (-1)^(k - 1) / factorial(2k - 1), 8)
const COSINE_SERIES = ntuple(k -> (-1)^(k - 1) / factorial(2k - 2), 9)

"Without the branches of `Base.sincos`, which would take a third of the right-hand side's time."
@inline function sincos(angle)
    x = Float64(angle)
    abs(x) < LARGEST_REDUCED_ANGLE || return sincos_of_large(x)
    quarters = round(x * (2 / π))
    rest = (x - quarters * QUARTER_TURN) - quarters * QUARTER_TURN_REST
    sine, cosine = rest * evalpoly(rest^2, SINE_SERIES), evalpoly(rest^2, COSINE_SERIES)
    quadrant = unsafe_trunc(Int, quarters)
    sine, cosine = ifelse(isodd(quadrant), cosine, sine), ifelse(isodd(quadrant), -sine, cosine)
    sign = 1 - (quadrant & 2)
    return sign * sine, sign * cosine
end

@noinline sincos_of_large(x) = isfinite(x) ? Base.sincos(x) : (NaN, NaN)
