import {INVERSE_FLATTENING, SEMI_MAJOR_AXIS} from '../../geodesy/ellipsoid.js';
import type {GroundWarning} from '../../GroundError.js';
import {DEFAULT_DATUM, WGS84} from '../../systems/datums.js';
import {singleLine} from '../text.js';
import {ASK_FOR_PLAIN, malformed, type Statement, unsupported} from './Statement.js';
import {DATUM_TERMS, squash, WGS84_INVERSE_FLATTENING} from './vocabulary.js';

/** No county's ellipsoid is raised by more than this many meters. */
const GREATEST_ENLARGEMENT = 5000;

/** Names of NAD83's realizations that programs use besides the standard ones. */
const REALIZATIONS: [RegExp, string][] = [
  [/2011/, 'NAD83(2011)'],
  [/pa11/, 'NAD83(PA11)'],
  [/2007/, 'NAD83(NSRS2007)'],
  [/harn|hpgn|highaccuracy/, 'NAD83(HARN)'],
];

function knownLabel(name: string): string | undefined {
  const key = squash(name.replace(/^(D|GCS)_| ensemble$/g, ''));
  for (const [label, {epsg, esri}] of DATUM_TERMS) {
    if ([label, epsg, esri].some((known) => squash(known) === key)) {
      return label;
    }
  }
  return /^(nad|northamerican(datum)?(of)?)(19)?83(?!csrs)/.test(key)
    ? REALIZATIONS.find(([pattern]) => pattern.test(key))?.[1]
    : undefined;
}

/**
 * The datum's label, and the ratio of the stated ellipsoid to GRS 80. An ellipsoid that is GRS 80
 * enlarged, as in Minnesota's county systems, is exactly the same as that much more scale.
 */
export function statedDatum(statement: Statement): {
  datum: string;
  enlargement: number;
  warnings: GroundWarning[];
} {
  const {datumNames, semiMajorAxis, inverseFlattening, primeMeridian} = statement;
  const names = datumNames.filter((name) => name && !/^(D_|GCS_)?(unknown|unnamed)/i.test(name));
  if (names.some((name) => /nad(19)?27|northamerican(datum)?1927/.test(squash(name)))) {
    throw unsupported('The definition is on NAD27', ASK_FOR_PLAIN);
  }
  if (Number.isNaN(semiMajorAxis) || Number.isNaN(inverseFlattening)) {
    throw malformed('The definition has no ellipsoid');
  }
  const raised = semiMajorAxis - SEMI_MAJOR_AXIS;
  if (
    Math.abs(inverseFlattening - INVERSE_FLATTENING) > 1e-5 ||
    Math.abs(raised) > GREATEST_ENLARGEMENT
  ) {
    throw unsupported(
      `The ellipsoid of ${names[0] ?? 'the definition'} (a = ${semiMajorAxis} m, 1/f = ${inverseFlattening}) is of another shape than GRS 80`,
      ASK_FOR_PLAIN,
    );
  }
  if (primeMeridian !== 0) {
    throw unsupported('The prime meridian is not Greenwich', ASK_FOR_PLAIN);
  }

  const isWgs84 = Math.abs(inverseFlattening - WGS84_INVERSE_FLATTENING) < 1e-8;
  const stated =
    names.map(knownLabel).find(Boolean) ??
    names.at(-1)?.replace(/^(D|GCS)_/, '') ??
    (isWgs84 ? WGS84 : undefined);
  const warnings: GroundWarning[] = [];
  if (!stated) {
    const message = `The definition names no datum, so it is labeled ${DEFAULT_DATUM}.`;
    warnings.push({code: 'datum-assumed', message});
  }
  if (raised !== 0) {
    const message = `The definition's ellipsoid is enlarged by ${raised.toFixed(3)} m. The scale shown is its exact equivalent on GRS 80.`;
    warnings.push({code: 'enlarged-ellipsoid', message});
  }
  return {
    datum: singleLine(stated ?? DEFAULT_DATUM),
    enlargement: semiMajorAxis / SEMI_MAJOR_AXIS,
    warnings,
  };
}
