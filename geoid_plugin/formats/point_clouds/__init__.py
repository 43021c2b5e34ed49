"""Point clouds in the LAS format of the ASPRS, versions 1.0 to 1.4."""
