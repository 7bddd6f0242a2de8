"""Drafts a mapping from a user's files: samples of them, guesses from those, and the text of a config."""
