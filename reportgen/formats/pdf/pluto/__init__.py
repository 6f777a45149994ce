"""The fast engine, PlutoPrint, made to print the pages that WeasyPrint prints."""
