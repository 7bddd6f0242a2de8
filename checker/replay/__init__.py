"""Algorithms that work out what should have happened, as plain functions over tables."""
