"""The dock: thin widgets over a settings object, a background planner and the Temporal Controller."""
