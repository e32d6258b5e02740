"""Sizes beyond which input is refused at once. All are well above real use."""

MAX_FILE_BYTES = 256 * 2**20
MAX_BUSES = 200_000
MAX_MACHINES = 10_000
MAX_TRAJECTORIES = 100_000_000
MAX_BATCH = 1_000_000
MAX_EPISODES = 1_000_000
MAX_UNITS = 1_000
MAX_DURATION_S = 3_600.0
MAX_SEED = 2**63 - 1
