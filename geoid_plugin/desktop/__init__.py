"""The Geoid menu and its tools. Nothing here is loaded where there is no desktop."""
