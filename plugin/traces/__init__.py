"""Text and files to fixes, free of Qt: any source becomes a `Table`, and `reader` turns that into `Fixes`."""
