// A datum is a value: what it is called, what it is measured on, and which others it agrees with.
import {type Ellipsoid, GRS80} from '../geodesy/ellipsoid.js';
import {GroundError, type GroundWarning} from '../GroundError.js';

/** An ellipsoid, with its name in each format. */
export interface DatumEllipsoid extends Ellipsoid {
  readonly names: Readonly<Record<'epsg' | 'esri' | 'proj' | 'autodesk', string>>;
}

export interface Datum {
  /** What users see, such as "NAD83(2011)". A project file holds only this. */
  readonly label: string;
  readonly ellipsoid: DatumEllipsoid;
  /**
   * Its reference frame. Datums on one frame agree to a few decimeters or better, and are taken as
   * one. There are several only where a text does not say which of them it means.
   */
  readonly frames: readonly string[];
  /**
   * Whether its name is used loosely, as "WGS 84" is for whatever a receiver shows. Positions go
   * between such a datum and another frame with a warning, and are otherwise refused.
   */
  readonly isLoose: boolean;
  /** Whether its publisher has yet to make it official. */
  readonly isBeta: boolean;
  /** EPSG's code for latitudes and longitudes on it. */
  readonly code?: number;
  /** `esriSystem` is Esri's for latitudes and longitudes on it. Autodesk's library may lack the datum. */
  readonly names: Readonly<
    Record<'epsg' | 'wkt1' | 'esri' | 'esriSystem', string> & {autodesk?: string}
  >;
}

export const GRS80_ELLIPSOID: DatumEllipsoid = {
  ...GRS80,
  names: {epsg: 'GRS 1980', esri: 'GRS_1980', proj: 'GRS80', autodesk: 'GRS1980'},
};

export const WGS84_ELLIPSOID: DatumEllipsoid = {
  ...GRS80,
  inverseFlattening: 298.257223563,
  names: {epsg: 'WGS 84', esri: 'WGS_1984', proj: 'WGS84', autodesk: 'WGS84'},
};

const esriNames = (stem: string) => ({esriSystem: `GCS_${stem}`, esri: `D_${stem}`});

/** A datum on GRS 80 that is a frame of its own, and has its label for every name, unless `facts` say more. */
export function defineDatum(label: string, facts: Partial<Datum> = {}): Datum {
  const names = {epsg: label, wkt1: label, ...esriNames(label)};
  const usual = {ellipsoid: GRS80_ELLIPSOID, frames: [label], isLoose: false, isBeta: false};
  return Object.freeze({...usual, names, ...facts, label});
}

function realization(tag: string, code: number, title: string, esri: string, autodesk?: string) {
  const [epsg, wkt1] = [`NAD83 (${title})`, `NAD83_${title.replaceAll(' ', '_')}`];
  return defineDatum(`NAD83(${tag})`, {
    frames: ['NAD83'],
    code,
    names: {epsg, wkt1, ...esriNames(esri), autodesk},
  });
}

const NSRS = 'National Spatial Reference System';

export const NAD83_2011 = realization('2011', 6318, `${NSRS} 2011`, 'NAD_1983_2011', 'NSRS11');
export const NAD83_PA11 = realization('PA11', 6322, `${NSRS} PA11`, 'NAD_1983_PA11');

export const NAD83 = defineDatum('NAD83', {
  code: 4269,
  names: {
    epsg: 'North American Datum 1983',
    wkt1: 'North_American_Datum_1983',
    ...esriNames('North_American_1983'),
    autodesk: 'NAD83',
  },
});

/** Those that State Plane of 1983 is on. The zone table has EPSG's codes in this order, and none for the last. */
export const STATE_PLANE_DATUMS = [
  NAD83_2011,
  NAD83_PA11,
  realization('NSRS2007', 4759, `${NSRS} 2007`, 'NAD_1983_NSRS2007', 'NSRS07'),
  realization(
    'HARN',
    4152,
    'High Accuracy Reference Network',
    'North_American_1983_HARN',
    'NAD83/HARN',
  ),
  NAD83,
  realization('CORS96', 6783, 'Continuously Operating Reference Station 1996', 'NAD_1983_CORS96'),
];

export const WGS84 = defineDatum('WGS 84', {
  ellipsoid: WGS84_ELLIPSOID,
  isLoose: true,
  code: 4326,
  names: {
    epsg: 'World Geodetic System 1984',
    wkt1: 'WGS_1984',
    ...esriNames('WGS_1984'),
    autodesk: 'WGS84',
  },
});

function plateFrame(plate: string, code?: number): Datum {
  const [label, epsg] = [`${plate[0]}ATRF2022`, `${plate} Terrestrial Reference Frame of 2022`];
  const names = {epsg, wkt1: epsg.replaceAll(' ', '_'), ...esriNames(label)};
  return defineDatum(label, {isBeta: true, code, names});
}

/** The frames that replace NAD83, one for each tectonic plate. */
export const PLATE_FRAMES = [
  plateFrame('North American', 10968),
  ...['Pacific', 'Caribbean', 'Mariana'].map((plate) => plateFrame(plate)),
];

/** Whichever of the plates' frames a place is on. */
export const NSRS2022 = defineDatum('NSRS2022', {
  frames: PLATE_FRAMES.map(({label}) => label),
  isBeta: true,
});

/** Those that are known without the table of the world's datums. */
export const BUILT_IN_DATUMS = [
  ...STATE_PLANE_DATUMS,
  realization('MA11', 6325, `${NSRS} MA11`, 'NAD_1983_MA11'),
  WGS84,
  ...PLATE_FRAMES,
  NSRS2022,
];

export const sameFrame = (a: Datum, b: Datum) => a.frames.some((frame) => b.frames.includes(frame));

/** A name for all the datums that are taken as one with this. */
export const frameName = ({frames, label}: Datum) => (frames.length > 1 ? label : frames[0]);

/** Every system on a beta datum has the warning `beta`, and no other has. */
export function withBetaWarning(warnings: readonly GroundWarning[], datum: Datum): GroundWarning[] {
  const others = warnings.filter(({code}) => code !== 'beta');
  const message = `${datum.label} and its zones are still beta at NGS. It is not NAD83: positions differ by 1 to 2 m, or more in places, and nothing is shifted here. Transform NAD83 positions with NGS's NCAT first.`;
  return datum.isBeta ? [{code: 'beta', message}, ...others] : others;
}

export const assumedWarning = ({label}: Datum): GroundWarning => ({
  code: 'datum-assumed',
  message: `The definition names no datum, so it is labeled ${label}.`,
});

const compact = (label: string) =>
  label
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '')
    .replace(/^NAD(19)?83/, '');

/** The one of some datums that an option such as "HARN" or "nad83 2011" means. */
export function datumByLabel(text: string, among: readonly Datum[] = BUILT_IN_DATUMS): Datum {
  const datum =
    typeof text === 'string' &&
    /\w/.test(text) &&
    among.find(({label}) => compact(label) === compact(text));
  if (!datum) {
    throw new GroundError(
      'unknown-datum',
      `"${text}" is not a datum that can be used here. Use one of ${among.map(({label}) => label).join(', ')}.`,
    );
  }
  return datum;
}
