"""One file for each method. Each has `fit(session)`, which returns the trained shape and its losses."""
