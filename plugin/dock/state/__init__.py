"""What the dock is set to, and how a project keeps it."""
