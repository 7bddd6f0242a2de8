"""The input tables: their definitions, and which of them a sheet holds."""
