"""What `api.py` offers, a file for each kind of question."""
