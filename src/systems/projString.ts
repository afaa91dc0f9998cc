import type {Ellipsoid} from '../geodesy/ellipsoid.js';
import {METERS_PER_UNIT, type Unit} from '../geodesy/units.js';
import type {Datum} from './datums.js';
import type {ProjectionParameters} from './parameters.js';

/** The shortest decimal that reads back exactly, and never in exponent form. */
export function plainNumber(value: number): string {
  const text = String(value);
  return text.includes('e') ? value.toFixed(20).replace(/\.?0+$/, '') : text;
}

export const ellipsoidTerms = ({semiMajorAxis, inverseFlattening}: Ellipsoid) =>
  `+a=${semiMajorAxis} +rf=${inverseFlattening}`;

/** All that decides a system's coordinates. */
export interface Projected {
  parameters: ProjectionParameters;
  unit: Unit;
  geodeticDatum: Datum;
}

export const projEllipsoid = ({parameters: {ellipsoid}, geodeticDatum}: Projected) =>
  ellipsoid ? ellipsoidTerms(ellipsoid) : `+ellps=${geodeticDatum.ellipsoid.names.proj}`;

function methodTerms(parameters: ProjectionParameters): string {
  const latitude = plainNumber(parameters.originLatitude);
  const longitude = plainNumber(parameters.originLongitude);
  const {azimuth = 0, gridAngle = azimuth, variant} = parameters;
  switch (parameters.method) {
    case 'lambert':
      // Without either of lat_0 and lat_1, PROJ and proj4js disagree or fail.
      return `+proj=lcc +lat_1=${latitude} +lat_0=${latitude} +lon_0=${longitude}`;
    case 'transverse-mercator':
      return `+proj=tmerc +lat_0=${latitude} +lon_0=${longitude}`;
    case 'oblique-mercator':
      return (
        `+proj=omerc${variant === 'A' ? ' +no_uoff' : ''} +lat_0=${latitude} +lonc=${longitude}` +
        ` +alpha=${plainNumber(azimuth)} +gamma=${plainNumber(gridAngle)}`
      );
  }
}

export function projString(system: Projected): string {
  const {parameters, unit} = system;
  // x_0 and y_0 are meters, whatever +units says.
  const meters = (value: number) => plainNumber(value * METERS_PER_UNIT[unit]);
  return [
    methodTerms(parameters),
    `+k_0=${plainNumber(parameters.scale)}`,
    `+x_0=${meters(parameters.falseEasting)}`,
    `+y_0=${meters(parameters.falseNorthing)}`,
    projEllipsoid(system),
    `+units=${unit}`,
    '+no_defs',
  ].join(' ');
}
