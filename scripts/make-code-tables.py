"""Writes src/crs/data: what the codes mean that a DEM or an area of the United States may carry.

EPSG's definitions come from PROJ's database. Esri's own, and those of EPSG's that are newer than that
database, come from the npm package @esri/proj-codes, and PROJ turns their WKT into PROJ strings.
Needs Debian's python3-pyproj and proj-data, and `npm install`.
Run: /usr/bin/python3 scripts/make-code-tables.py
"""

import json
import re
import sqlite3
import warnings
from collections import defaultdict
from pathlib import Path

import pyproj

warnings.simplefilter("ignore")
ROOT = Path(__file__).parent.parent
DATABASE = sqlite3.connect(f"{pyproj.datadir.get_data_dir()}/proj.db")
MODERN = re.compile(r"^(GCS_)?(NAD83|NAD_1983|North_American_1983|WGS 84|WGS_1984|ITRF|IG[Sb]|[A-Z]ATRF2022)")

# The methods that the reader has, and on the ellipsoids that it has.
READABLE = re.compile(r"^\+proj=(longlat|utm|tmerc|lcc|omerc|aea|laea|merc|sterea?|eqdc|poly|aeqd|sinu)\b.*(\+ellps=GRS80|\+a=6378\d+\S* \+rf=298\.2)")


def esri(kind):
    (systems,) = json.loads((ROOT / f"node_modules/@esri/proj-codes/pe_list_{kind}.json").read_text()).values()
    return systems


def proj_string(crs):
    try:
        text = crs.to_proj4() or ""
    except pyproj.exceptions.CRSError:
        return None
    text = re.sub(r"\+datum=NAD83|\+(datum|ellps)=WGS84", "+ellps=GRS80", text)
    text = re.sub(r" \+(no_defs|type=crs|towgs84=\S+|vunits=\S+)", "", text)
    is_oblique_stereographic = text.startswith("+proj=stere ") and not re.search(r"lat_0=-?90\b", text)
    if not READABLE.match(text) or re.search(r"\+(axis|pm|lat_1=.*lon_1)", text) or is_oblique_stereographic:
        return None
    # These are the reader's defaults.
    return re.sub(r" \+(ellps=GRS80|units=m|[xy]_0=0)(?= |$)", "", text)


def horizontal():
    definitions = {}
    geodetic = [code for code, name in DATABASE.execute("select code, name from geodetic_crs where auth_name = 'EPSG' and type like 'geographic%'") if MODERN.match(name)]
    definitions.update({int(code): "+proj=longlat" for code in geodetic})
    projected = DATABASE.execute("select code, geodetic_crs_code, conversion_code from projected_crs where auth_name = 'EPSG' order by cast(code as integer)")
    for code, base, conversion in projected.fetchall():
        if base in geodetic:
            definitions[int(code)] = proj_string(pyproj.CRS.from_epsg(code))
            # A GeoTIFF may name a projection alone.
            if 10000 <= int(conversion) < 20000:
                definitions.setdefault(-int(conversion), definitions[int(code)])
    for system in esri("geogcs") + esri("projcs"):
        base = re.search(r'GEOGCS\["([^"]+)', system["wkt"])
        for code in (system["wkid"], system["latestWkid"]):
            if code not in definitions and base and MODERN.match(base[1]):
                # Under its own name, PROJ would look the system up instead of reading it.
                wkt = re.sub(r'^PROJCS\["[^"]+"', 'PROJCS["unnamed"', system["wkt"])
                wkt = re.sub(r',LINUNIT\[[^\]]+\]', "", wkt)
                definitions[code] = proj_string(pyproj.CRS.from_wkt(wkt))
    return {code: text for code, text in definitions.items() if text}


def vertical():
    meanings = {}
    for (code,) in DATABASE.execute("select code from vertical_crs where auth_name = 'EPSG'").fetchall():
        (axis,) = pyproj.CRS.from_epsg(code).axis_info
        meanings[int(code)] = ("depth" if axis.direction == "down" else "orthometric", axis.unit_conversion_factor)
    for (code,) in DATABASE.execute("select code from geodetic_crs where auth_name = 'EPSG' and type = 'geographic 3D'"):
        meanings[int(code)] = ("ellipsoidal", 1)
    for system in esri("vertcs") + [each for each in esri("geogcs") if "LINUNIT" in each["wkt"]]:
        wkt = system["wkt"]
        kind = "depth" if '"Direction",-1' in wkt else "orthometric" if "VDATUM" in wkt else "ellipsoidal"
        meters = float(re.findall(r'UNIT\["[^"]+",([\d.]+)\]', wkt)[-1])
        if not re.search(r'"Vertical_Shift",(?!0\.0\])', wkt):
            for code in (system["wkid"], system["latestWkid"]):
                meanings.setdefault(code, (kind, meters))
    return {code: f"'{kind}', {meters:.12g}" for code, (kind, meters) in meanings.items()}


def rows(values):
    """Each value, followed by the codes that have it."""
    codes = defaultdict(list)
    for code, value in values.items():
        codes[value].append(str(code))
    return "\n".join(f"  [{value}, {', '.join(each)}]," for value, each in codes.items())


definitions = horizontal()
compound = DATABASE.execute("select code, horiz_crs_code, vertical_crs_code from compound_crs where auth_name = 'EPSG'")
compound = ", ".join(str([int(code) for code in row]) for row in compound if int(row[1]) in definitions)
CREDIT = "// Made by scripts/make-code-tables.py from IOGP's EPSG Geodetic Parameter Dataset and Esri's lists."
(ROOT / "src/crs/data/codeTable.ts").write_text(f"""{CREDIT}

/** A PROJ string, then the codes of its systems and, negated, of its projection. */
export const CODE_TABLE: readonly (readonly [string, ...number[]])[] = [
{rows({code: f"'{text}'" for code, text in definitions.items()})}
];
""")
(ROOT / "src/crs/data/verticalTable.ts").write_text(f"""{CREDIT}

/** A kind of height and the meters in its unit, then the codes of vertical and 3D systems that have them. */
export const VERTICAL_SYSTEMS: readonly (readonly ['orthometric' | 'ellipsoidal' | 'depth', number, ...number[]])[] = [
{rows(vertical())}
];

/** A compound system's code, then its horizontal system's and its vertical one's. */
export const COMPOUND_SYSTEMS: readonly (readonly number[])[] = [{compound}];
""")
