"""Making and reading layers in tests."""

import numpy as np
from osgeo import gdal, osr
from qgis.core import NULL, QgsFeature, QgsGeometry, QgsVectorLayer


def point_layer(coordinates, crs="EPSG:4326", **fields):
    """Points from (x, y) or (x, y, z), None for no geometry. Fields are text where their first value is."""
    kinds = "".join(
        f"&field={name}:{'string' if isinstance(values[0], str) else 'double'}"
        for name, values in fields.items()
    )
    shape = "PointZ" if len(coordinates) and len(coordinates[0]) == 3 else "Point"
    layer = QgsVectorLayer(f"{shape}?crs={crs}{kinds}", "points", "memory")
    features = [QgsFeature(layer.fields()) for _ in coordinates]
    for index, (feature, point) in enumerate(zip(features, coordinates)):
        if point is not None:
            feature.setGeometry(
                QgsGeometry.fromWkt(f"{shape}({' '.join(repr(float(one)) for one in point)})")
            )
        feature.setAttributes([np.asarray(values[index]).tolist() for values in fields.values()])
    layer.dataProvider().addFeatures(features)
    return layer


def shape_layer(kind, shapes, crs="EPSG:4326"):
    """From WKT; None for no geometry."""
    layer = QgsVectorLayer(f"{kind}?crs={crs}", "shapes", "memory")
    features = [QgsFeature() for _ in shapes]
    for feature, shape in zip(features, shapes):
        feature.setGeometry(QgsGeometry.fromWkt(shape or ""))
    layer.dataProvider().addFeatures(features)
    return layer


def vertices_of(layer):
    """[vertex, x y z m]"""
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    points = [point for feature in layer.getFeatures() for point in feature.geometry().vertices()]
    return np.array([(point.x(), point.y(), point.z(), point.m()) for point in points])


def column(layer, name):
    """A field's values as an array, NaN for NULL."""
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    index = layer.fields().names().index(name)
    values = [feature[index] for feature in layer.getFeatures()]
    return np.array([np.nan if value is None or value == NULL else value for value in values])


def write_raster(path, values, west, north, step, nodata=None, crs="EPSG:4326", options=(), **metadata):
    """One band, of 32 bits if the values are; `west` and `north` are edges."""
    is_single = values.dtype == np.float32
    raster = gdal.GetDriverByName("GTiff").Create(
        str(path),
        values.shape[1],
        values.shape[0],
        1,
        gdal.GDT_Float32 if is_single else gdal.GDT_Float64,
        options,
    )
    raster.SetGeoTransform((west, step, 0, north, 0, -step))
    system = osr.SpatialReference()
    system.SetFromUserInput(crs)
    raster.SetSpatialRef(system)
    raster.SetMetadata(metadata)
    if nodata is not None:
        raster.GetRasterBand(1).SetNoDataValue(nodata)
    raster.GetRasterBand(1).WriteRaster(
        0, 0, *values.shape[::-1], (values if is_single else values.astype(float)).tobytes()
    )
    return path


def read_raster(path):
    """Pixel centres x and y, and the bands by description."""
    raster = gdal.Open(str(path))
    west, step, _, north, _, down = raster.GetGeoTransform()
    x, y = np.meshgrid(
        west + step * (np.arange(raster.RasterXSize) + 0.5),
        north + down * (np.arange(raster.RasterYSize) + 0.5),
    )
    bands = [raster.GetRasterBand(number + 1) for number in range(raster.RasterCount)]
    return (
        x,
        y,
        {
            band.GetDescription(): np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(x.shape)
            for band in bands
        },
    )
