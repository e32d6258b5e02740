"""The functions behind `train`, `simulate` and `study`: check the input, compute, write."""
