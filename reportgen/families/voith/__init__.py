"""The Voith method for cardan shafts. Section numbers are those of the Voith catalogue."""
