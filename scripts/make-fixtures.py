"""Writes test/fixtures: small files, and the right answers for them from GDAL and PROJ.

Needs Debian's python3-gdal, python3-pyproj, proj-data and python-matplotlib-data.
Run: /usr/bin/python3 scripts/make-fixtures.py [dems] [storage] [systems] [published] [areas] [geoids]
"""

import sys
from importlib import import_module
from pathlib import Path

from osgeo import gdal

sys.dont_write_bytecode = True
gdal.UseExceptions()
for part in sys.argv[1:] or ["dems", "storage", "systems", "published", "areas", "geoids"]:
    import_module(f"fixtures.{part}").make(Path(__file__).parent.parent / "test/fixtures")
