"""The swing and detailed models, their engines and the metrics of a trajectory."""
