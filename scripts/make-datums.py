"""Writes the tables of the world's modern datums, from PROJ's database.

The names that Esri has given since that database was made come from the npm package @esri/proj-codes.
Needs Debian's python3-pyproj and proj-data, and `npm install`.
Run: /usr/bin/python3 scripts/make-datums.py
"""

import json
import re
from collections import Counter
from pathlib import Path

import pyproj

from lib.datums import list_datums, query

ROOT = Path(__file__).parent.parent
ETRS89, ETRS89_ENSEMBLE = 4258, 6258
(ESRI,) = json.loads((ROOT / "node_modules/@esri/proj-codes/pe_list_geogcs.json").read_text()).values()
ESRI = {each["wkid"]: each["wkt"] for each in ESRI}

MEMBERS = {int(code) for (code,) in query("select member_code from geodetic_datum_ensemble_member where ensemble_code = ?", ETRS89_ENSEMBLE)}
REALIZATIONS = {int(code) for (code,) in query("""
    select source_crs_code from helmert_transformation where auth_name = 'EPSG' and not deprecated
    and target_crs_code = ? and tx = 0 and ty = 0 and tz = 0 and rx is null and accuracy <= 0.5""", ETRS89)}


def frame(datum):
    """The label of the datum whose frame it shares, if it is not a frame of its own."""
    if datum.label.startswith("NAD83"):
        return "NAD83"
    if re.match(r"WGS 84|ITRF|IG[Sb]\d", datum.label):
        return "WGS 84"
    return "ETRS89" if datum.datum_code in MEMBERS or datum.code in REALIZATIONS else ""


def key(name):
    """As datumKey in src/systems/datumWords.ts."""
    return re.sub(r"[^a-z0-9]", "", re.sub(r"^(D|GCS)_| ensemble$", "", name).lower())


def aliases(datum, source="%"):
    """Of its system, and of the datum itself."""
    sql = "select alt_name from alias_name where table_name = ? and auth_name = 'EPSG' and code = ? and source like ?"
    return [[name for (name,) in query(sql, *each, source)] for each in (("geodetic_crs", datum.code), ("geodetic_datum", datum.datum_code))]


def wkt_names(wkt):
    return list(re.match(r'GEOGCS\["([^"]+)",DATUM\["([^"]+)"', wkt).groups())


def names(datum):
    """EPSG's and WKT1's for the datum, and Esri's for its system and for the datum."""
    crs = pyproj.CRS.from_epsg(datum.code)
    later = wkt_names(ESRI.get(datum.code) or crs.to_wkt("WKT1_ESRI"))
    esri = [(own or [name])[0] for own, name in zip(aliases(datum, "ESRI"), later)]
    return [crs.datum.name.removesuffix(" ensemble"), wkt_names(crs.to_wkt("WKT1_GDAL"))[1], *esri]


def other_keys(datum):
    found = sum(aliases(datum), []) + (wkt_names(ESRI[datum.code]) if datum.code in ESRI else [])
    return {key(name) for name in found if name.isascii() and not key(name).endswith("latlon")}


datums = list_datums()
standard = {each.code: names(each) for each in datums}
own = {each.code: {key(name) for name in [each.label, *standard[each.code]]} for each in datums}
others = {each.code: other_keys(each) - own[each.code] for each in datums}
claims = Counter(name for keys in [*own.values(), *others.values()] for name in keys)
shared = [name for name, count in Counter(name for keys in own.values() for name in keys).items() if count > 1]
assert not shared, f"Two datums have the names {shared}"

# An alias counts only if no other datum has it, whatever that datum's ellipsoid.
foreign = {key(name) for (name,) in query("select name from geodetic_datum union select name from geodetic_crs where auth_name = 'EPSG' and not deprecated")}
foreign -= {key(name) for (name,) in query("select name from geodetic_datum where auth_name != 'EPSG'")}
others = {code: sorted(name for name in keys if claims[name] == 1 and name not in foreign and len(name) > 3) for code, keys in others.items()}


def row(datum):
    epsg, wkt1, system, esri = standard[datum.code]
    ellipsoid = "" if datum.ellipsoid == "GRS 1980" else datum.ellipsoid
    wkt1 = "" if wkt1 == re.sub(r"\W+", "_", epsg).rstrip("_") else wkt1
    fields = [datum.label, datum.code, ellipsoid, frame(datum), epsg, wkt1, system, esri, *others[datum.code]]
    return ";".join(map(str, fields))


CREDIT = "// Made by scripts/make-datums.py from IOGP's EPSG Geodetic Parameter Dataset and Esri's lists."
rows = "\n".join(row(each) for each in datums if not each.is_far)
(ROOT / "src/systems/data/datumTable.ts").write_text(f"""{CREDIT}

/**
 * A line has the label; EPSG's code; the ellipsoid, unless it is GRS 1980; the frame, if it is another
 * datum's; EPSG's name; WKT1's, unless it is EPSG's with underscores; Esri's names for the system and
 * for the datum; and then the keys of any other names.
 */
export const DATUM_TABLE = `{rows}`;
""")

far = [each for each in datums if each.is_far]
keys = sorted(name for each in far for name in [*own[each.code], *others[each.code]] if not re.search("irf$|intermediate", name))
(ROOT / "src/crs/data/farDatums.ts").write_text(f"""{CREDIT}

/** The keys of the datums that have a modern ellipsoid, and yet are more than 5 m from WGS 84. */
export const FAR_DATUMS = /irf$|intermediate|^({"|".join(keys)})$/;
""")
print(f"{len(datums) - len(far)} datums. Left out as far from WGS 84: {', '.join(each.label for each in far)}.")
