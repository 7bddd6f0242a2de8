"""Follows records as they arrive, and tells of deadlines while there is still time.

feeds -> intake -> records (on disk) -> gathering -> the engine -> standings -> alerts -> escalations
"""
