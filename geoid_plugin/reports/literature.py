"""The works that the reports cite."""

ALTAMIMI = (
    "Altamimi, Z., Métivier, L., Rebischung, P., Rouby, H. and Collilieux, X. (2017). ITRF2014 plate motion model. "
    "Geophysical Journal International 209(3)."
)
BAARDA = "Baarda, W. (1968). A testing procedure for use in geodetic networks. Publications on Geodesy 2(5), Delft."
BEVIS_BROWN = (
    "Bevis, M. and Brown, A. (2014). Trajectory models and reference frames for crustal motion geodesy. Journal of "
    "Geodesy 88(3)."
)
BLEWITT = (
    "Blewitt, G., Kreemer, C., Hammond, W. C. and Gazeaux, J. (2016). MIDAS robust trend estimator for accurate GPS "
    "station velocities without step detection. Journal of Geophysical Research: Solid Earth 121(3)."
)
BIERMAN = "Bierman, G. J. (1977). Factorization Methods for Discrete Sequential Estimation. Academic Press."
CHEN = (
    "Chen, Y. Q., Chrzanowski, A. and Secord, J. M. (1990). A strategy for the analysis of the stability of reference "
    "points in deformation surveys. CISM Journal 44(2)."
)
CRESSIE = "Cressie, N. (1993). Statistics for Spatial Data. Wiley."
DAMPNEY = "Dampney, C. N. G. (1969). The equivalent source technique. Geophysics 34(1)."
DUBRULE = (
    "Dubrule, O. (1983). Cross validation of kriging in a unique neighborhood. Mathematical Geology 15(6)."
)
FORSBERG = (
    "Forsberg, R. (1984). A study of terrain reductions, density anomalies and geophysical inversion methods in "
    "gravity field modelling. Report 355, Ohio State University."
)
HARDY = (
    "Hardy, R. L. (1971). Multiquadric equations of topography and other irregular surfaces. Journal of Geophysical "
    "Research 76(8)."
)
HEISKANEN_MORITZ = "Heiskanen, W. A. and Moritz, H. (1967). Physical Geodesy. Freeman."
HOFMANN_WELLENHOF = (
    "Hofmann-Wellenhof, B., Lichtenegger, H. and Wasle, E. (2008). GNSS – Global Navigation Satellite Systems. "
    "Springer."
)
JANG = (
    "Jang, J.-S. R. (1993). ANFIS: adaptive-network-based fuzzy inference system. IEEE Transactions on Systems, Man, "
    "and Cybernetics 23(3)."
)
KAULA = "Kaula, W. M. (1966). Theory of Satellite Geodesy. Blaisdell."
KOCH = "Koch, K.-R. (1999). Parameter Estimation and Hypothesis Testing in Linear Models. Springer."
PELZER = "Pelzer, H. (1971). Zur Analyse geodätischer Deformationsmessungen. Deutsche Geodätische Kommission, C 164."
POPE = (
    "Pope, A. J. (1976). The statistics of residuals and the detection of outliers. NOAA Technical Report NOS 65 "
    "NGS 1."
)
SHEN = (
    "Shen, Z.-K., Wang, M., Zeng, Y. and Wang, F. (2015). Optimal interpolation of spatially discretized geodetic "
    "data. Bulletin of the Seismological Society of America 105(4)."
)
SHEPARD = (
    "Shepard, D. (1968). A two-dimensional interpolation function for irregularly-spaced data. Proceedings of the "
    "23rd ACM National Conference."
)
TEUNISSEN = (
    "Teunissen, P. J. G. (1995). The least-squares ambiguity decorrelation adjustment: a method for fast GPS integer "
    "ambiguity estimation. Journal of Geodesy 70."
)
TSCHERNING_RAPP = (
    "Tscherning, C. C. and Rapp, R. H. (1974). Closed covariance expressions for gravity anomalies, geoid "
    "undulations, and deflections of the vertical implied by anomaly degree variance models. Report 208, Ohio State "
    "University."
)
TURCOTTE_SCHUBERT = "Turcotte, D. L. and Schubert, G. (2002). Geodynamics. Cambridge University Press."
WILLIAMS = (
    "Williams, S. D. P. (2003). The effect of coloured noise on the uncertainties of rates estimated from geodetic "
    "time series. Journal of Geodesy 76(9–10)."
)
_MODELS = {
    "EGM2008": (
        "Pavlis, N. K., Holmes, S. A., Kenyon, S. C. and Factor, J. K. (2012). The development and evaluation of the "
        "Earth Gravitational Model 2008 (EGM2008). Journal of Geophysical Research 117, B04406."
    ),
    "EGM96": (
        "Lemoine, F. G. and others (1998). The development of the joint NASA GSFC and NIMA geopotential model EGM96. "
        "NASA/TP-1998-206861."
    ),
}


def of_model(name: str) -> list[str]:
    """Nothing unless it is a bundled one."""
    return [_MODELS[name]] if name in _MODELS else []
