"""Initial states, events and their seeded sampling."""
