"""Measure how far published prices are from what the public feeds' other hours and nodes would have them be."""
