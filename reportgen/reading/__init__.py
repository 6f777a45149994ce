"""Files, tables and typed values, read into records that remember where each value stood.

Its callers declare the keys. Only what it takes to judge a header or a row is known here by name.
"""
