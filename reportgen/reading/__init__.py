"""Files, tables and typed values, read into records that remember where each value stood.

Nothing here knows what a drive or a project is.
"""
