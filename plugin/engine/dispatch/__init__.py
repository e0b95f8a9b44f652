"""Orders given slice by slice from what has been heard so far, live or in a replay."""
