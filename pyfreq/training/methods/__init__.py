"""One file for each method. Each has `fit(session)`, which returns a `Fit`."""
