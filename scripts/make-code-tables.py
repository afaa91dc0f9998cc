"""Writes what EPSG's and Esri's codes mean: src/crs/data, and the grids abroad in src/systems/published/data.

EPSG's definitions come from PROJ's database. Esri's own, and those of EPSG's that are newer than that
database, come from the npm package @esri/proj-codes, and PROJ turns their WKT into PROJ strings.
Needs Debian's python3-pyproj and proj-data, and `npm install`.
Run: /usr/bin/python3 scripts/make-code-tables.py
"""

import json
import math
import re
import warnings
from collections import defaultdict
from pathlib import Path

import pyproj

from lib.datums import DATABASE, list_datums

warnings.simplefilter("ignore")
ROOT = Path(__file__).parent.parent
MODERN = re.compile(r"^(GCS_)?(NAD83|NAD_1983|North_American_1983|WGS 84|WGS_1984|ITRF|IG[Sb]|[A-Z]ATRF2022)")

# The methods that the reader has, and on the ellipsoids that it has.
READABLE = re.compile(r"^\+proj=(longlat|utm|tmerc|lcc|omerc|aea|laea|merc|sterea?|eqdc|poly|aeqd|sinu)\b.*(\+ellps=GRS80|\+a=6378\d+\S* \+rf=298\.2)")

# By EPSG's code for a method: its letter in a StatedProjection, and the codes of its parameters.
GRID_METHODS = {
    9807: ("T", [8806, 8807, 8801, 8802, 8805]),
    9801: ("C", [8806, 8807, 8801, 8802, 8805]),
    9802: ("L", [8826, 8827, 8821, 8822, 8823, 8824]),
    9812: ("O", [8806, 8807, 8811, 8812, 8815, 8813]),
    9815: ("B", [8816, 8817, 8811, 8812, 8815, 8813]),
}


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


def epsg_datums():
    """The label of each geographic system's datum, where that is a modern one."""
    labels = {each.datum_code: each.label for each in list_datums() if not each.is_far}
    systems = DATABASE.execute("select code, datum_code from geodetic_crs where auth_name = 'EPSG' and type like 'geographic%'")
    return {int(code): labels[int(datum)] for code, datum in systems.fetchall() if int(datum) in labels}


def number(value):
    return f"{value + 0:.15g}"


def grid_row(code, label):
    """A conformal grid in meters, laid out as worldRows.ts reads it. None for any other system."""
    crs = pyproj.CRS.from_epsg(code)
    letter, order = GRID_METHODS.get(int(crs.coordinate_operation.method_code), (None, None))
    axes = sorted((axis.direction, axis.unit_conversion_factor) for axis in crs.axis_info)
    if not letter or axes != [("east", 1), ("north", 1)]:
        return None
    values = {int(each.code): each.value * each.unit_conversion_factor / (math.pi / 180 if each.unit_category == "angular" else 1) for each in crs.coordinate_operation.params}
    if values.get(8813) != values.get(8814) or abs(values.get(8813, 0)) >= 90:
        return None
    west, south, east, north = crs.area_of_use.bounds
    extent = [west, south, east + 360 * (east < west), north]
    fields = [crs.name.replace(f"{label} / ", "*"), " ".join(map(number, extent)), letter, " ".join(number(values[each]) for each in order)]
    return ";".join([str(code), *fields])


def horizontal():
    """The PROJ string of each code, the name of its datum, and the rows of the grids abroad by datum."""
    datums = epsg_datums()
    definitions = {code: "+proj=longlat" for code in datums}
    grids, gridded = defaultdict(list), set()
    projected = DATABASE.execute("select code, geodetic_crs_code, conversion_code, deprecated from projected_crs where auth_name = 'EPSG' order by cast(code as integer)")
    for code, base, conversion, is_deprecated in projected.fetchall():
        code, label = int(code), datums.get(int(base))
        if not label:
            continue
        text = proj_string(pyproj.CRS.from_epsg(code))
        # A GeoTIFF may name a projection alone.
        if MODERN.match(label) and 10000 <= int(conversion) < 20000:
            definitions.setdefault(-int(conversion), text)
        is_listed = re.match(r"NAD83(?!\(CSRS)", label) or re.match(r"32[67]([0-5]\d|60)$", str(code))
        row = None if is_listed or is_deprecated else grid_row(code, label)
        if row:
            grids[label].append(row)
            gridded.add(code)
        else:
            definitions[code], datums[code] = text, label
    for system in esri("geogcs") + esri("projcs"):
        base = re.search(r'GEOGCS\["([^"]+)', system["wkt"])
        for code in (system["wkid"], system["latestWkid"]):
            if code not in definitions and code not in gridded and base and MODERN.match(base[1]):
                # Under its own name, PROJ would look the system up instead of reading it.
                wkt = re.sub(r'^PROJCS\["[^"]+"', 'PROJCS["unnamed"', system["wkt"])
                wkt = re.sub(r',LINUNIT\[[^\]]+\]', "", wkt)
                definitions[code] = proj_string(pyproj.CRS.from_wkt(wkt))
                datums[code] = re.sub(r"^GCS_|(_Adj_.*|_3D)$", "", base[1])
    definitions = {code: text for code, text in definitions.items() if text}
    return definitions, {code: name for code, name in datums.items() if code in definitions}, grids, gridded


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


def runs(datums):
    """Each datum, followed by its codes, with "3-5" for 3, 4 and 5."""
    spans = defaultdict(list)
    for code, name in sorted(datums.items()):
        if spans[name] and spans[name][-1][1] == code - 1:
            spans[name][-1][1] = code
        else:
            spans[name].append([code, code])
    text = {name: " ".join(f"{a}-{b}" if b > a else str(a) for a, b in each) for name, each in spans.items()}
    return json.dumps(list(text.items()))


definitions, datums, grids, gridded = horizontal()
compound = DATABASE.execute("select code, horiz_crs_code, vertical_crs_code from compound_crs where auth_name = 'EPSG'")
compound = ", ".join(str([int(code) for code in row]) for row in compound if int(row[1]) in definitions or int(row[1]) in gridded)
CREDIT = "// Made by scripts/make-code-tables.py from IOGP's EPSG Geodetic Parameter Dataset and Esri's lists."
(ROOT / "src/crs/data/codeTable.ts").write_text(f"""{CREDIT}

/** A PROJ string, then the codes of its systems and, negated, of its projection. */
export const CODE_TABLE: readonly (readonly [string, ...number[]])[] = [
{rows({code: f"'{text}'" for code, text in definitions.items()})}
];

/** A datum's name, and the codes above that are on it. "3-5" stands for 3, 4 and 5. */
export const CODE_DATUMS: readonly (readonly [string, string])[] = {runs(datums)};

/** A compound system's code, then its horizontal system's and its vertical one's. */
export const COMPOUND_SYSTEMS: readonly (readonly number[])[] = [{compound}];
""")
lines = "\n".join("|".join([label, *each]) for label, each in sorted(grids.items()))
(ROOT / "src/systems/published/data/worldTable.ts").write_text(f"""{CREDIT}

/**
 * A line has a datum's label, and then its grids. A grid has its code; its name, with "*" for the label
 * and its slash; its extent; its method's letter; and its false origin in meters, followed by the
 * numbers of a `StatedProjection`.
 */
export const WORLD_TABLE = `{lines}`;
""")
(ROOT / "src/crs/data/verticalTable.ts").write_text(f"""{CREDIT}

/** A kind of height and the meters in its unit, then the codes of vertical and 3D systems that have them. */
export const VERTICAL_SYSTEMS: readonly (readonly ['orthometric' | 'ellipsoidal' | 'depth', number, ...number[]])[] = [
{rows(vertical())}
];
""")
