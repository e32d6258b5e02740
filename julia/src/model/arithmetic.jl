# The functions that kernels call. A kernel computes both sides of a choice, and a solver tries wild
# states, so these give NaN where Base's would throw.

@inline if_positive(test, chosen, otherwise) = ifelse(test > 0, Float64(chosen), Float64(otherwise))

@inline sqrt(x) = x >= 0 ? Base.sqrt(x) : NaN
log(x) = x >= 0 ? Base.log(x) : NaN
power(x, y) = x >= 0 || isinteger(y) ? Float64(x)^y : NaN
sin(x) = sincos(x)[1]
cos(x) = sincos(x)[2]
sincos(x) = isfinite(x) ? Base.sincos(x) : (NaN, NaN)
