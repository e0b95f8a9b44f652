"""U, the entropy term of the score, which only a grid has."""
