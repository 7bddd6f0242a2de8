"""Judges loaded tables by a rulebook, in DuckDB."""
