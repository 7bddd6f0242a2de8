"""Gherkin scenarios, run through the real engine with one step vocabulary."""
