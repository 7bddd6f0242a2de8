"""A Flask blueprint for each part of the workbench. Their templates are in reports/workbench."""
