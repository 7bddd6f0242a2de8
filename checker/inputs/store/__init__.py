"""The database that holds the tables: what goes in, what is a duplicate, and what the records cover."""
