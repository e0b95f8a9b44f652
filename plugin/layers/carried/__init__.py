"""The settings that plans and grids carry, and how a later step takes them up."""
