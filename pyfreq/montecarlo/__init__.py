"""Monte Carlo studies: plan, run in chunks, store, summarise."""
