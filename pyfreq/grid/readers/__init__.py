"""Readers of MATPOWER, PSS/E RAW and PSS/E DYR files."""
