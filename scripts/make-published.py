"""Writes the table of low-distortion and UTM zones on NAD83.

The list is that of npm's @esri/proj-codes. EPSG's names, parameters and areas win over it.
Needs Debian's python3-pyproj and proj-data. Run: /usr/bin/python3 scripts/make-published.py
"""

import itertools
import json
import math
import re
import sys

from pyproj.database import get_database_metadata

sys.dont_write_bytecode = True
from lib.published import PACKAGE, ROOT, UTM, crs_of, entries, is_in_proj

STATES = {
    "Arizona": "04", "California": "06", "Illinois": "17", "Indiana": "18", "Iowa": "19",
    "Kansas": "20", "Minnesota": "27", "Montana": "30", "Nevada": "32", "Ohio": "39",
    "Oregon": "41", "Wisconsin": "55", "Wyoming": "56",
}
UNITS = {1: "m", 0.3048: "ft", 0.3048006: "us-ft"}
SEMI_MAJOR_AXIS = 6378137

# EPSG's counties, from its version 11.022, where Esri has no room for them.
LONG_AREAS = {
    "Olney zone": "Clay, Edwards, Lawrence, Richland, Wabash, Wayne",
    "Carbondale zone": "Franklin, Gallatin, Hamilton, Jackson, Perry, Randolph, Saline, White,"
    " Williamson",
    "Metropolis zone": "Alexander, Hardin, Johnson, Massac, Pope, Pulaski, Union",
}

ATLAS = json.loads((ROOT / "node_modules/us-atlas/counties-10m.json").read_text())
GEOMETRIES = {each["id"]: each for each in ATLAS["objects"]["counties"]["geometries"]}
squash = lambda name: re.sub(r"[^a-z]", "", name.lower().replace("saint ", "st"))
COUNTIES = {
    (each["id"][:2], squash(each["properties"]["name"])): int(each["id"][2:])
    for each in GEOMETRIES.values()
}

# Degrees by which the atlas's outlines may be out.
MARGIN = 0.03

number = lambda value: int(value) if value == int(value) else value


def datum_of(entry):
    found = re.search(r"GCS_\w*?(2011|PA11|NSRS2007|HARN|CORS96)", entry["wkt"])
    return f"NAD83({found[1]})" if found else "NAD83"


def projection_of(crs):
    """The projection as src/systems/statedProjection.ts has it, and the false origin in the system's unit."""
    operation = crs.coordinate_operation
    meters = crs.axis_info[0].unit_conversion_factor
    values = {}
    for each in operation.params:
        usual = {"linear": meters, "angular": math.radians(1), "scale": 1}[each.unit_category]
        ratio = each.unit_conversion_factor / usual
        value = each.value if abs(ratio - 1) < 1e-12 else each.value * ratio
        values[int(each.code)] = number(round(value, 8 if each.unit_category == "linear" else 13))
    pick = lambda *codes: next(values[code] for code in codes if code in values)
    origin = [pick(8801, 8811, 8821), pick(8802, 8812, 8822)]
    method = int(operation.method_code)
    if method == 9802:
        projection = ["L", *origin, *sorted([pick(8823), pick(8824)])]
    elif method in (9801, 9807):
        projection = ["C" if method == 9801 else "T", *origin, pick(8805)]
    else:
        assert (pick(8813) - pick(8814)) % 360 < 1e-9, crs.name
        projection = [{9812: "O", 9815: "B"}[method], *origin, pick(8815), pick(8813)]
    return projection, [pick(8806, 8816, 8826), pick(8807, 8817, 8827)]


def names_of(entry, crs):
    """The whole name, and the name without its datum and unit."""
    # One of Esri's descriptions has lost a digit that its name has.
    esri = entry["description"].replace(" (DEPRECATED)", "").replace("state 8 ", "state 83 ")
    name = crs.name if is_in_proj(entry) else esri
    datum = r"^NAD ?(19)?83 ?(\(\w+\)|HARN)? (/ )?"
    unit = r" \((m|ft|ftUS|meters|US foot|(US|Intl) Feet)\)$"
    return name, re.sub(f"{datum}|{unit}", "", name, flags=re.I)


def counties_of(entry, crs, state):
    """The counties that the zone keeps to, and whether it is for the whole of them."""
    area = entry["extent"][0]["areaname"]
    adjusted = re.search(r"_Adj_.._(.+?)(_North|_Central|_South)?(_CS96)?_[A-Za-z]+$", entry["name"])
    if adjusted:
        names, is_whole = adjusted[1], not adjusted[2]
    elif is_in_proj(entry):
        text = crs.area_of_use.name
        found = re.search(r" - (?:counties of ([^-]+)|([^-]+) county( - .*)?)\.$", text)
        names, is_whole = (found[1] or found[2], not found[3]) if found else ("", False)
    else:
        # Of the newer zones, only Montana's have areas that are not counties.
        place = area.split(" - ")[-1]
        names, is_whole = (LONG_AREAS.get(place, place), True) if state != "30" else ("", False)
    parts = re.split(r"[,;] (?:and )?| and ", names) if names else []
    return sorted(COUNTIES[state, squash(part)] for part in parts), is_whole


def county_box(fips):
    arcs = [int(each) for each in re.findall(r"-?\d+", str(GEOMETRIES[fips]["arcs"]))]
    sides = []
    for axis in (0, 1):
        scale, start = (ATLAS["transform"][key][axis] for key in ("scale", "translate"))
        steps = ([step[axis] for step in ATLAS["arcs"][max(arc, ~arc)]] for arc in arcs)
        values = [start + scale * value for each in steps for value in itertools.accumulate(each)]
        sides.append((min(values) - MARGIN, max(values) + MARGIN))
    return [number(round(side[end], 2)) for end in (0, 1) for side in sides]


def extent_of(entry, crs):
    box = entry["extent"][0]
    esri = [box[side] for side in ("llon", "slat", "rlon", "nlat")]
    west, south, east, north = crs.area_of_use.bounds if is_in_proj(entry) else esri
    down = lambda value: math.floor(round(value * 100, 6)) / 100
    return [down(west), down(south), -down(-east - (360 if east < west else 0)), -down(-north)]


def describe(entry):
    crs = crs_of(entry)
    assert [axis.direction for axis in crs.axis_info] == ["east", "north"], crs.name
    name, short = names_of(entry, crs)
    is_utm = bool(UTM.match(entry["name"]))
    area = entry["extent"][0]["areaname"]
    state = "" if is_utm else STATES[re.search("|".join(STATES), area)[0]]
    ellipsoid = (crs.ellipsoid.semi_major_metre, crs.ellipsoid.inverse_flattening)
    projection, origin = projection_of(crs)
    return dict(
        entry=entry, crs=crs, name=name, short=short, state=state, origin=origin,
        projection=projection, extent=extent_of(entry, crs), datum=datum_of(entry),
        ellipsoid=None if ellipsoid[0] == SEMI_MAJOR_AXIS else ellipsoid,
        unit=UNITS[round(crs.axis_info[0].unit_conversion_factor, 7)],
    )


def zone_for(system, zones):
    """Esri repeats the zones that Wisconsin's counties share, under each county's own name."""
    if "WISCRS" in system["name"]:
        for zone in zones.values():
            first = zone[0]
            pairs = zip(first["projection"][1:], system["projection"][1:])
            if "WISCRS" in first["name"] and all(abs(a - b) < 1e-8 for a, b in pairs):
                return zone
    return zones.setdefault(system["short"], [])


def row_of(systems, old_codes, forms):
    first = systems[0]
    entry, short, state = first["entry"], first["short"], first["state"]
    counties, is_whole = counties_of(entry, first["crs"], state) if state else ([], False)
    kind = "counties" if is_whole else "box" if state else "utm"
    kind = "superseded" if "_Adj_WI_" in entry["name"] else kind
    sides = list(zip(*(each["extent"] for each in (systems[:1] if state else systems))))
    extent = [number(choose(side)) for choose, side in zip((min, min, max, max), sides)]
    if "_Adj_" in entry["name"]:
        # Esri gives these the whole state as their area.
        extent = county_box(f"{state}{counties[0]:03}")
    variants = []
    for each in systems:
        assert all(each[key] == first[key] for key in ("ellipsoid", "projection")), each["name"]
        form = [each["name"].replace(each["short"], "*"), each["datum"], each["unit"]]
        if form not in forms:
            forms.append(form)
        code = each["entry"]["wkid"]
        own = {} if each["short"] == short else {"short": each["short"]}
        if code in old_codes:
            own["old"] = old_codes[code]
        variants.append([code, forms.index(form), *each["origin"], *([own] if own else [])])
    ellipsoid = [list(map(number, first["ellipsoid"]))] if first["ellipsoid"] else []
    return [short, state, kind, counties, extent, first["projection"], variants, *ellipsoid]


def main():
    zones, old_codes, forms = {}, {}, []
    for entry in sorted(entries(), key=lambda each: each["wkid"]):
        if entry["wkid"] != entry["latestWkid"]:
            old_codes.setdefault(entry["latestWkid"], []).append(entry["wkid"])
        else:
            system = describe(entry)
            zone_for(system, zones).append(system)
    rows = sorted((row_of(each, old_codes, forms) for each in zones.values()), key=lambda r: r[1])
    lines = lambda items: "".join(f"  {json.dumps(i, separators=(',', ':'))},\n" for i in items)
    esri = json.loads((PACKAGE / "package.json").read_text())["version"]
    epsg = get_database_metadata("EPSG.VERSION")
    (ROOT / "src/systems/published/data/nad83Table.ts").write_text(
        f"// Made by scripts/make-published.py from IOGP's EPSG dataset, {epsg}, and Esri's"
        f" proj-codes {esri}.\nimport type {{Form, Row}} from '../nad83Rows.js';\n\n"
        f"export const FORMS: readonly Form[] = [\n{lines(forms)}];\n\n"
        f"export const NAD83_TABLE: readonly Row[] = [\n{lines(rows)}];\n"
    )


main()
