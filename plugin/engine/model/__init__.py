"""The fleet, the coverage table, the problem, and plans with their scores."""
