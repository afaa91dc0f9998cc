"""EPSG's datums on GRS 80 or the WGS 84 ellipsoid, from PROJ's database."""

import math
import re
import sqlite3
from dataclasses import dataclass

import pyproj

DATABASE = sqlite3.connect(f"{pyproj.datadir.get_data_dir()}/proj.db")
ELLIPSOIDS = {7019: "GRS 1980", 7030: "WGS 84", 1024: "CGCS2000"}

# A datum that puts a place more than this many meters from WGS 84's cannot go on a map unshifted.
GREATEST_SHIFT = 5


@dataclass
class Datum:
    label: str
    code: int
    datum_code: int
    ellipsoid: str
    is_far: bool


def query(sql, *values):
    return DATABASE.execute(sql, values).fetchall()


def is_far(code, label):
    """The intermediate frames of railways and of Israel are bent on purpose. Others are measured."""
    if re.search(r"-IRF$|Intermediate", label):
        return True
    west, south, east, north = pyproj.CRS.from_epsg(code).area_of_use.bounds
    if east < west or label.startswith("NAD83"):
        return False
    place = ((west + east) / 2, (south + north) / 2)
    moved = pyproj.Transformer.from_crs(code, 4326, always_xy=True).transform(*place)
    distance = pyproj.Geod(ellps="WGS84").inv(*place, *moved)[2]
    return math.isfinite(distance) and distance > GREATEST_SHIFT


def list_datums():
    """Each by its system of latitude and longitude, in that order."""
    rows = query("""
        select g.name, g.code, d.code, d.ellipsoid_code from geodetic_crs g
        join geodetic_datum d on d.auth_name = g.datum_auth_name and d.code = g.datum_code
        where g.auth_name = 'EPSG' and g.type = 'geographic 2D' and not g.deprecated
        and g.coordinate_system_code = 6422 and d.prime_meridian_code = 8901 order by g.name""")
    return [
        Datum(label, int(code), int(datum), ELLIPSOIDS[int(ellipsoid)], is_far(code, label))
        for label, code, datum, ellipsoid in rows
        if int(ellipsoid) in ELLIPSOIDS
    ]
