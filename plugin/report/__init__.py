"""Scores to self-contained HTML with inline SVG, free of Qt. Each report is a `Page` of blocks."""
