"""The constants of the median absolute deviation, which a few blunders do not inflate (Rousseeuw and Croux 1993)."""

MAD_TO_SIGMA = 1.4826  # for a normal distribution
MAD_EFFICIENCY = 0.37  # a median of n values is as sure as a standard deviation of this share of them
