"""Runnable studies, benchmarks and checks against other simulators."""
