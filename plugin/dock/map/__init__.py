"""The plan on the map, and its playback."""
