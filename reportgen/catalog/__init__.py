"""A catalogue's folder: its maker, its tables and their slips, whatever the family."""
