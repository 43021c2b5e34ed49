"""Series of positions, from the files of the analysis centres and from any table, and lists of their steps."""
