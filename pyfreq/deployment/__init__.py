"""Curves as devices take them: few points, whole numbers and published formats."""
