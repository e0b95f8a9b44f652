"""A GTFS feed to the traces of days that have not happened yet."""
