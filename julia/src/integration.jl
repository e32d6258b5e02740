"How a trajectory ended: `PyFreq.OK`, `SOLVER_FAILED`, `TOO_MANY_STEPS` or `NOT_FINITE`."
@enum Status::Int8 OK SOLVER_FAILED TOO_MANY_STEPS NOT_FINITE

const SAME_TIME = 1e-9  # s; a sample this near to an event is taken before it
const MOST_STEPS_PER_SECOND = 100_000

# The stiff method takes over once this many steps in a row are shorter than STIFF_STEP on average.
const STIFF_WINDOW = 200
const STIFF_STEP = 5e-4

"One trajectory on its way: the states `x` at time `t`, and the next row of `samples` to fill."
mutable struct Run{S}
    equations::Equations
    samples::S
    times::Vector{Float64}
    row::Int
    t::Float64
    x::Vector{Float64}
    steps_left::Int
end

"""
    integrate!(samples, equations, scenario, times, solver) -> Status

Solve one scenario, with a fresh start of the solver at each event, and record it at `times`.
"""
function integrate!(samples, equations::Equations, scenario::Scenario, times::Vector{Float64}, solver::Solver)
    all(isfinite, scenario.initial) || return NOT_FINITE
    budget = ceil(Int, MOST_STEPS_PER_SECOND * max(1.0, times[end]))
    run = Run(equations, samples, times, 1, 0.0, copy(scenario.initial), budget)
    stages = stages_within(scenario, times)
    for (position, stage) in enumerate(stages)
        stop = position < length(stages) ? stages[position + 1].start : times[end]
        try
            enter!(equations, stage, scenario.inertia_scale)
            position == 1 && record_until!(run, SAME_TIME)
            status = advance!(run, stop, solver.method, solver.tolerance, solver.stiff_method !== nothing)
            if status == OK && run.t < stop
                status = advance!(run, stop, solver.stiff_method, solver.tolerance, false)
            end
            status == OK || return status
        catch error
            error isa SingularException || rethrow()
            return SOLVER_FAILED
        end
    end
    return OK
end

stages_within(scenario::Scenario, times) = filter(stage -> stage.start < times[end], scenario.stages)

"Record the samples due by `time` from the present states."
function record_until!(run::Run, time)
    while run.row <= length(run.times) && run.times[run.row] <= time
        record!(run.samples, run.row, run.equations, run.x)
        run.row += 1
    end
end

"Integrate to `stop`, or, if `yield_when_stiff`, until the steps have become very short."
function advance!(run::Run, stop::Float64, method, tolerance::Float64, yield_when_stiff::Bool)
    status = OK
    if stop - run.t > SAME_TIME
        f = ode_function(run.equations, jacobian_for(method, run.equations))
        integrator = init(ODEProblem(f, copy(run.x), (run.t, stop)), method; reltol=tolerance,
                          abstol=absolute_tolerances(run.equations.system, tolerance),
                          maxiters=10 * run.steps_left, save_everystep=false, dense=false, calck=true)
        status = step_through!(run, integrator, stop, yield_when_stiff)::Status
    end
    if status == OK && stop - run.t <= SAME_TIME
        run.t = stop
        record_until!(run, stop + SAME_TIME)
    end
    return status
end

function step_through!(run::Run, integrator, stop::Float64, yield_when_stiff::Bool)
    steps, window_start = 0, run.t
    while integrator.t < stop
        (run.steps_left -= 1) < 0 && return TOO_MANY_STEPS
        step!(integrator)
        status = status_of(integrator.sol.retcode)
        status == OK || return status
        isfinite(sum(integrator.u)) || return NOT_FINITE
        while run.row <= length(run.times) && run.times[run.row] <= integrator.t
            integrator(run.x, run.times[run.row])
            record_until!(run, run.times[run.row])
        end
        if yield_when_stiff && (steps += 1) % STIFF_WINDOW == 0
            integrator.t - window_start < STIFF_WINDOW * STIFF_STEP && break
            window_start = integrator.t
        end
    end
    run.t = integrator.t
    copyto!(run.x, integrator.u)
    return OK
end

function status_of(retcode)
    code = Symbol(retcode)  # a Symbol in version 5, and an enumeration since
    code === :Default || code === :Success ? OK :
    code === :MaxIters ? TOO_MANY_STEPS :
    code === :DtNaN ? NOT_FINITE : SOLVER_FAILED
end
