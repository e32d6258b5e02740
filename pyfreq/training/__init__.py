"""Training of control laws. Only this package imports TensorFlow, and only when it trains."""
