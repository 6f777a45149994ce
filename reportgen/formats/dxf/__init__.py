"""A part's outline as DXF, at 1:1 in millimetres."""
