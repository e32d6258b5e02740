"""The references that the device models are checked against, shared by the tests and `validate_devices`."""
