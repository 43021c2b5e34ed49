"""Long series of positions under coloured noise: trends, seasons, steps and outliers, on plain arrays.

Times are in days, and lengths in metres. `analysis.analyse` is the way in.
"""
