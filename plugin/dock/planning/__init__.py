"""From the dock's state to a plan, in the background."""
