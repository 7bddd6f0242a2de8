"""Follows records as they arrive, and tells of deadlines while there is still time.

a folder or a stream -> records (on disk) -> gathering -> the engine -> standings -> alerts -> escalations
"""
