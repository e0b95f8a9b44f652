"""The numbers, free of Qt and QGIS: fixes -> fleet -> problem -> plan -> score."""
