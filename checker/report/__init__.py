"""What people and pipelines read: the audit folder and the terminal."""
