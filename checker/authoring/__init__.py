"""Tools for those who write rules: scaffolds, lint, mutation, comparison and reference lists."""
