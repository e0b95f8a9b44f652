"""The Processing provider: the shared parameters once, and one short file an algorithm."""
