// A statement's ellipsoid, and whether its datum is one that positions can be taken from.
import {
  type Ellipsoid,
  GRS80,
  INVERSE_FLATTENING,
  raisedEllipsoid,
  SEMI_MAJOR_AXIS,
} from '../geodesy/ellipsoid.js';
import type {GroundWarning} from '../GroundError.js';
import {ellipsoidWarning} from '../systems/countyEllipsoid.js';
import {datumKey} from '../systems/datumWords.js';
import {FAR_DATUMS} from './data/farDatums.js';
import {malformed, quoted, type Statement, unsupported} from './Statement.js';

/** No county's ellipsoid is raised by more than this many meters. */
const GREATEST_RAISE = 5000;

/** A modern datum lies within this many meters of WGS 84, by any program's account. */
const GREATEST_SHIFT = 5;

export interface Earth {
  ellipsoid: Ellipsoid;
  /**
   * `modern` is any datum near WGS 84, on its ellipsoid or on GRS 80. Minnesota's counties have
   * GRS 80 `enlarged` in proportion, and Wisconsin's have it `raised` by one height all round. A
   * `sphere` of GRS 80's radius is Web Mercator's. Any other datum is `shifted`, by its own numbers.
   */
  kind: 'modern' | 'enlarged' | 'raised' | 'sphere' | 'shifted';
  shift?: number[];
}

function kindOf({semiMajorAxis, inverseFlattening}: Ellipsoid): Earth['kind'] | undefined {
  const height = semiMajorAxis - SEMI_MAJOR_AXIS;
  if (Math.abs(height) > GREATEST_RAISE) {
    return undefined;
  }
  if (Math.abs(inverseFlattening - INVERSE_FLATTENING) < 1e-5) {
    return height ? 'enlarged' : 'modern';
  }
  if (!height && (inverseFlattening === 0 || inverseFlattening === Infinity)) {
    return 'sphere';
  }
  // Some files give GRS 80's own flattening to three or four decimals, which is 2 mm of its axis.
  if (
    !height &&
    [3, 4].some((decimals) => inverseFlattening === Number(INVERSE_FLATTENING.toFixed(decimals)))
  ) {
    return 'modern';
  }
  const isRaised =
    height > 50 && Math.abs(inverseFlattening - raisedEllipsoid(height).inverseFlattening) < 1e-4;
  return isRaised ? 'raised' : undefined;
}

export function readEarth({earth: stated}: Statement): Earth {
  const {datumNames, semiMajorAxis, inverseFlattening, primeMeridian, shift} = stated;
  const names = datumNames.filter((name) => name && !/^(D_|GCS_)?(unknown|unnamed)/i.test(name));
  if (
    names.some((name) => /^ll27|nad(19)?27|northamerican(datum)?(of)?1927/.test(datumKey(name))) &&
    !shift
  ) {
    throw unsupported('The definition is on NAD27');
  }
  if (!(semiMajorAxis > 0) || Number.isNaN(inverseFlattening)) {
    throw malformed('The definition has no ellipsoid');
  }
  if (primeMeridian !== 0) {
    throw unsupported('The prime meridian (+pm, PRIMEM) is not Greenwich');
  }
  if (shift && (![3, 7].includes(shift.length) || !shift.every(Number.isFinite))) {
    throw malformed('The datum shift (TOWGS84) is not three or seven numbers');
  }
  const ellipsoid = {semiMajorAxis, inverseFlattening};
  const isShifted = Math.hypot(...(shift ?? []).slice(0, 3)) > GREATEST_SHIFT;
  const kind = isShifted && inverseFlattening > 1 ? 'shifted' : kindOf(ellipsoid);
  if (!kind) {
    const older = semiMajorAxis === 6378206.4 ? ", and is Clarke 1866's, as NAD27's is" : '';
    throw unsupported(
      `The ellipsoid of ${names[0] ? quoted(names[0]) : 'the definition'} (a = ${semiMajorAxis} m, 1/f = ${inverseFlattening}) is of another shape than GRS 80${older}`,
    );
  }
  // A GeoTIFF's citation lists several names, as in "GCS Name = Job|Datum = D_GGRS_1987".
  const parts = names.flatMap((name) => name.split(/\s*[|=]\s*/));
  const far = parts.find((name) => FAR_DATUMS.test(datumKey(name)));
  if (far && kind !== 'shifted') {
    throw unsupported(
      `The definition is on ${quoted(far)}, a datum that is not within ${GREATEST_SHIFT} m of WGS 84`,
    );
  }
  return {ellipsoid: kind === 'modern' ? GRS80 : ellipsoid, kind, shift};
}

export const earthWarnings = ({kind, ellipsoid}: Earth): GroundWarning[] =>
  kind === 'enlarged' || kind === 'raised' ? [ellipsoidWarning(kind, ellipsoid)] : [];
