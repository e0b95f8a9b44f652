"""The parts of the optimiser. `methods/optimize.py` puts them together, and docs/optimiser.md explains them."""
