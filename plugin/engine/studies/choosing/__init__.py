"""Choosing vehicles, groups or shifts for days that have not happened yet."""
