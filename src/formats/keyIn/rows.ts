// A system's numbers as a person reads and keys them in. The panel and the sheet share these.
import {formatLatitude, formatLongitude, formatSignedDms} from '../../geodesy/formatAngle.js';
import {METERS_PER_UNIT, type Unit, UNIT_SYMBOLS} from '../../geodesy/units.js';
import type {CoordinateSystem, Factors} from '../../systems/CoordinateSystem.js';
import {METHOD_NAMES} from '../../systems/parameters.js';
import {fixed} from '../numbers.js';
import type {SourcedHeight} from '../project/Project.js';

/** A label, a value, and perhaps the value in another form or a remark on it. */
export type Row = readonly [label: string, value: string, remark?: string];

/** The fewest decimals, from `least`, that show a value to within `slack`; `most` if none do. */
function decimalsFor(value: number, least: number, most: number, slack: number): number {
  let decimals = least;
  while (decimals < most && Math.abs(Number(value.toFixed(decimals)) - value) > slack) {
    decimals++;
  }
  return decimals;
}

/** An angle in DMS and in degrees, either to better than 0.00001 of a foot on the ground. */
export function angleRow(
  label: string,
  degrees: number,
  format: typeof formatSignedDms,
  least = 6,
): Row {
  const decimals = decimalsFor(degrees * 3600, least, 8, 1e-9);
  return [label, format(degrees, decimals), `${fixed(degrees, 11)}°`];
}

export const lengthText = (value: number, unit: Unit, decimals = 4) =>
  `${fixed(value, decimals)} ${UNIT_SYMBOLS[unit]}`;

export const signed = (value: number, decimals: number) =>
  fixed(value, decimals)
    .replace(/^(?=[0.]*[1-9])/, '+')
    .replace('-', '−');

/** A share in whole percent, but never rounded up to all or down to none. */
export function percent(share: number): string {
  if (share > 0.99 && share < 1) {
    return `${(Math.floor(share * 1000) / 10).toFixed(1)}%`;
  }
  return share > 0 && share < 0.005 ? '<1%' : `${Math.round(share * 100)}%`;
}

export const feetPerMile = (ppm: number) => `${Number((ppm * 0.00528).toPrecision(2))} ft a mile`;

export function methodName({parameters: {method, variant}}: CoordinateSystem): string {
  const where = variant === 'A' ? 'natural origin' : 'center';
  return (
    METHOD_NAMES[method] + (variant ? `, variant ${variant} (false origin at the ${where})` : '')
  );
}

export function parameterRows({parameters, unit}: CoordinateSystem): Row[] {
  const {method, scale, azimuth, gridAngle = azimuth} = parameters;
  const origin = method === 'lambert' ? 'Origin latitude and parallel' : 'Origin latitude';
  const falseOrigin = (value: number) => lengthText(value, unit, decimalsFor(value, 5, 6, 1e-7));
  return [
    angleRow(origin, parameters.originLatitude, formatLatitude),
    angleRow('Origin longitude', parameters.originLongitude, formatLongitude),
    ...(azimuth === undefined || gridAngle === undefined
      ? []
      : [
          angleRow('Azimuth of the axis', azimuth, formatSignedDms),
          angleRow('Rectified to skew angle', gridAngle, formatSignedDms),
        ]),
    ['Scale', fixed(scale, decimalsFor(scale, 9, 13, 1e-15))],
    ['False northing', falseOrigin(parameters.falseNorthing)],
    ['False easting', falseOrigin(parameters.falseEasting)],
  ];
}

export function factorRows({grid, elevation, combined, convergence}: Factors): Row[] {
  return [
    ['Grid factor', fixed(grid, 10)],
    ['Elevation factor', fixed(elevation, 10)],
    ['Combined factor', fixed(combined, 10), 'ground distance × this = grid distance'],
    ['Inverse', fixed(1 / combined, 10), 'grid distance × this = ground distance'],
    ['Convergence', formatSignedDms(convergence, 2)],
  ];
}

export function heightRows(height: SourcedHeight, unit: Unit): Row[] {
  const text = (meters: number, decimals: number) =>
    lengthText(meters / METERS_PER_UNIT[unit], unit, decimals) +
    (unit === 'm' ? '' : ` (${lengthText(meters, 'm', decimals)})`);
  const {elevation, elevationSource, ellipsoidHeight, ellipsoidSource} = height;
  const rows: Row[] = [['Ellipsoid height', text(ellipsoidHeight, 3), ellipsoidSource]];
  if (elevation !== undefined) {
    // An elevation from a DEM or a geoid model must not pass for a benchmark's.
    const value = elevationSource === 'typed' ? text(elevation, 3) : `about ${text(elevation, 1)}`;
    rows.unshift(['Elevation', value, elevationSource]);
  }
  return rows;
}

export function coordinateRows(
  label: string,
  system: CoordinateSystem,
  point: readonly number[],
): Row[] {
  const [easting, northing] = system.forward(point);
  return [
    [`${label} northing`, lengthText(northing, system.unit)],
    [`${label} easting`, lengthText(easting, system.unit)],
  ];
}
