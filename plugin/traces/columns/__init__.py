"""Finds which column holds the participant, the time and the position."""
