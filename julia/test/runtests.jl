using PyFreq
using PyFreq.GridModel

include("model.jl")
include("solving.jl")
