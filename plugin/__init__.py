"""Everything but the Processing algorithms. docs/architecture.md has the map."""
