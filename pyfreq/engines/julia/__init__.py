"""The Julia engine. Importing it starts nothing."""

# Julia was ahead at 4,221 moving states and behind at 6,447; see docs/performance.md.
JULIA_MOST_STATES = 5000
