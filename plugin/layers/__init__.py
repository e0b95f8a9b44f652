"""QGIS sources to arrays, and plans to styled layers."""
