// EPSG's datums on GRS 80 or the WGS 84 ellipsoid. The table is large, so keep this out of the entry.
import {DATUM_TABLE} from './data/datumTable.js';
import {
  BUILT_IN_DATUMS,
  type Datum,
  type DatumEllipsoid,
  defineDatum,
  GRS80_ELLIPSOID,
  WGS84,
} from './datums.js';

/** For a definition abroad that names no datum. The names are EPSG's and Esri's for just that. */
export const UNSPECIFIED = defineDatum('Unspecified (GRS 80)', {
  isLoose: true,
  names: {
    epsg: 'Not specified (based on GRS 1980 ellipsoid)',
    wkt1: 'Not_specified_based_on_GRS_1980_ellipsoid',
    esriSystem: 'GCS_GRS_1980',
    esri: 'D_GRS_1980',
  },
});

const ELLIPSOIDS: Record<string, DatumEllipsoid> = {
  '': GRS80_ELLIPSOID,
  'WGS 84': WGS84.ellipsoid,
  CGCS2000: {
    ...GRS80_ELLIPSOID,
    names: {...GRS80_ELLIPSOID.names, epsg: 'CGCS2000', esri: 'CGCS2000'},
  },
};

/** Each with the keys of the names that it has besides its standard ones. */
export const WORLD_DATUMS = DATUM_TABLE.split('\n').map((line): [Datum, string[]] => {
  const [label, code, ellipsoid, frame, epsg, wkt1, esriSystem, esri, ...others] = line.split(';');
  const datum =
    BUILT_IN_DATUMS.find((each) => each.label === label) ??
    defineDatum(label, {
      ellipsoid: ELLIPSOIDS[ellipsoid],
      frames: [frame || label],
      isLoose: frame === WGS84.label,
      code: Number(code),
      names: {epsg, wkt1: wkt1 || epsg.replace(/\W+/g, '_').replace(/_$/, ''), esriSystem, esri},
    });
  return [datum, others];
});
