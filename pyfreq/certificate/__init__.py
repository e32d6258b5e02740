"""What can be proved about a controller on the swing model, and what linearising adds."""
