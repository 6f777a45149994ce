"""Drive and catalogue in, result out. Nothing here does I/O or knows a language."""
