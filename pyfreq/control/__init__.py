"""Control laws and their files."""
