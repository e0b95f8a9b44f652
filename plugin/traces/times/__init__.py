"""Times, however they are written, to Unix seconds."""
