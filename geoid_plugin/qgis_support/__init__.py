"""What algorithms need of QGIS: parameters, layers in and out, styles and version differences."""
