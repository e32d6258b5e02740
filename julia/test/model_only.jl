# The tests that need no package: julia julia/test/model_only.jl

include("../src/model/GridModel.jl")
using .GridModel

include("model.jl")
