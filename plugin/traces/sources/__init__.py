"""Each kind of file as a `Table`."""
