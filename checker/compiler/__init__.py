"""Turns a rulebook's rules and facts into DuckDB's SQL."""
