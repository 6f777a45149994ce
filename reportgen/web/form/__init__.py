"""The page's forms, derived from the descriptions of the keys."""
