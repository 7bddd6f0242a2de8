"""Our files on the user's disk: which they are, how they are replaced, and what a killed run leaves behind."""
