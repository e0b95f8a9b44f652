"""The invented town: a sample that is generated when it is asked for. Nothing in it was measured."""
