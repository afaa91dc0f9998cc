"""What the benchmarks need of GDAL and pyproj. Usage: baseline.py grid|rugged|dem ARGUMENTS"""

import json
import sys
import time

import numpy as np
import pyproj
from osgeo import gdal

gdal.UseExceptions()


def grid(dem_path, extent, output):
    """The distortion of Tennessee State Plane at 1280 × 800. Prints the milliseconds of each run."""
    west, south, east, north = bounds = json.loads(extent)
    dem = gdal.Translate("", dem_path, format="MEM")
    geoid = gdal.Translate("", "/usr/share/proj/egm96_15.gtx", format="MEM", projWin=[-86, 38, -82, 35])
    projection, ellipsoid = pyproj.Proj("EPSG:6576"), pyproj.Geod(ellps="GRS80")
    options = dict(format="MEM", outputBounds=bounds, width=1280, height=800, resampleAlg="bilinear", outputType=gdal.GDT_Float32)
    times = []
    for _ in range(5):
        start = time.perf_counter()
        height = gdal.Warp("", dem, **options).ReadAsArray() + gdal.Warp("", geoid, **options).ReadAsArray()
        longitude, latitude = np.meshgrid(
            west + (np.arange(1280) + 0.5) * (east - west) / 1280,
            north - (np.arange(800) + 0.5) * (north - south) / 800,
        )
        radius = ellipsoid.a * np.sqrt(1 - ellipsoid.es) / (1 - ellipsoid.es * np.sin(np.radians(latitude)) ** 2)
        ppm = (projection.get_factors(longitude, latitude).meridional_scale * radius / (radius + height) - 1) * 1e6
        times.append((time.perf_counter() - start) * 1000)
    ppm.astype("<f4").tofile(output)
    print(json.dumps(times))


def rugged(source, output):
    """1200 × 800 cells of 3″: the source's hills, mirrored. So a grid's cell is about one of the DEM's."""
    hills = np.pad(gdal.Open(source).ReadAsArray(), [(0, 456), (0, 797)], mode="symmetric")
    seed = gdal.GetDriverByName("MEM").Create("", 1200, 800, 1, gdal.GDT_Float32)
    seed.WriteArray(hills)
    gdal.Translate(output, seed, outputBounds=[-85, 36.6, -84, 36.6 - 800 / 1200], outputSRS="EPSG:4269",
                   creationOptions=["COMPRESS=DEFLATE", "TILED=YES"])


def dem(source, side, output):
    """One degree laid out as USGS does: Float32, LZW, tiles of 512, overviews. Noise keeps it from compressing."""
    side = int(side)
    small = np.pad(gdal.Open(source).ReadAsArray(), [(0, 856), (0, 797)], mode="symmetric")
    seed = gdal.GetDriverByName("MEM").Create("", 1200, 1200, 1, gdal.GDT_Float32)
    seed.WriteArray(small)
    large = gdal.Translate("", seed, format="MEM", width=side, height=side, resampleAlg="cubic",
                           outputBounds=[-85, 37, -84, 36], outputSRS="EPSG:4269", noData=-999999)
    large.WriteArray(large.ReadAsArray() + 0.02 * np.random.default_rng(1).standard_normal((side, side), np.float32))
    gdal.Translate(output, large, format="COG", creationOptions=["COMPRESS=LZW", "PREDICTOR=YES", "RESAMPLING=AVERAGE"])


{"grid": grid, "rugged": rugged, "dem": dem}[sys.argv[1]](*sys.argv[2:])
