"""Which of the systems in @esri/proj-codes belong in the catalog, and each one's definition."""

import json
import re
from pathlib import Path

from pyproj import CRS
from pyproj.database import get_codes

ROOT = Path(__file__).parent.parent.parent
PACKAGE = ROOT / "node_modules/@esri/proj-codes"

LOW_DISTORTION = re.compile(
    r"_Adj_(MN|WI)_|_(WISCRS|OCCS|InGCS|IaRCS|ICS|KS_RCS|RMTCRS|PCCS|NCRS)_|^OCRS_"
    r"|_San_Francisco_CS13|_Adjusted_Jackson"
)
UTM = re.compile(r"^NAD_1983_((2011|PA11|NSRS2007|HARN)_)?UTM_Zone_\d+[NS]$")

IN_PROJ = set(get_codes("EPSG", "PROJECTED_CRS"))


def entries():
    """Esri's entries. One whose wkid is not its latestWkid is an old code for another."""
    listed = json.loads((PACKAGE / "pe_list_projcs.json").read_text())["ProjectedCoordinateSystems"]
    return [e for e in listed if LOW_DISTORTION.search(e["name"]) or UTM.match(e["name"])]


def is_in_proj(entry):
    return str(entry["latestWkid"]) in IN_PROJ


def crs_of(entry):
    """EPSG's own definition where PROJ's database has it, and otherwise Esri's."""
    return CRS.from_epsg(entry["latestWkid"]) if is_in_proj(entry) else CRS.from_wkt(entry["wkt"])
