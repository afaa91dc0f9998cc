"""Writes the demo's DEM from matplotlib's sample data (USGS, public domain).

Needs Debian's python3-gdal and python-matplotlib-data.
Run: /usr/bin/python3 scripts/make-demo-dem.py
"""

from pathlib import Path

import numpy as np
from osgeo import gdal, osr

SOURCE = "/usr/share/matplotlib/mpl-data/sample_data/jacksboro_fault_dem.npz"
TARGET = Path(__file__).parent.parent / "demo/public/jacksboro.tif"

# The sample's own latitudes are wrong. These edges put its 1076 m summit on Cross Mountain.
WEST, NORTH, CELL = -84.41375, 36.44625, 3 / 3600

gdal.UseExceptions()
heights = np.load(SOURCE)["elevation"]
rows, columns = heights.shape
options = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=2", "ZLEVEL=9"]
tiff = gdal.GetDriverByName("GTiff").Create(str(TARGET), columns, rows, 1, gdal.GDT_Int16, options)
tiff.SetGeoTransform([WEST, CELL, 0, NORTH, 0, -CELL])
nad83 = osr.SpatialReference()
nad83.ImportFromEPSG(4269)
tiff.SetSpatialRef(nad83)
tiff.GetRasterBand(1).SetUnitType("m")
tiff.GetRasterBand(1).WriteArray(heights)
tiff.FlushCache()
