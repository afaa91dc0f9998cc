// A system's numbers as a person reads and keys them in. The panel and the sheet share these.
import type {Row} from '../formats/writeSheet.js';
import {formatLatitude, formatLongitude, formatSignedDms} from '../geodesy/formatAngle.js';
import {lengthText, roughHeightText} from '../geodesy/formatLength.js';
import {fixed} from '../geodesy/numbers.js';
import {METERS_PER_UNIT, type Unit} from '../geodesy/units.js';
import type {CoordinateSystem, Factors} from '../systems/CoordinateSystem.js';
import {tagOf} from '../systems/identity.js';
import {METHOD_NAMES} from '../systems/parameters.js';
import {type Choice, wordsFor} from './Choice.js';
import {sentences} from './Command.js';
import {givenKinds, type HeightKind, type SourcedHeight} from './Project.js';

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

export const signed = (value: number, decimals: number) =>
  fixed(value, decimals)
    .replace(/^(?=[0.]*[1-9])/, '+')
    .replace('-', '−');

/** What stands under a system's name. */
export const subtitleOf = (choice: Choice) => {
  const {system} = choice;
  return sentences(
    wordsFor(choice).name,
    system.code,
    system.geodeticDatum.isBeta && 'beta',
    `tag ${tagOf(system)}`,
  ).join(' · ');
};

export const FALSE_ORIGINS = {A: 'natural origin', B: 'center'} as const;

export function methodName({parameters: {method, variant}}: CoordinateSystem): string {
  return (
    METHOD_NAMES[method] +
    (variant ? `, variant ${variant} (false origin at the ${FALSE_ORIGINS[variant]})` : '')
  );
}

export function falseOriginRows({parameters, unit}: CoordinateSystem): Row[] {
  const text = (value: number) => lengthText(value, unit, decimalsFor(value, 5, 6, 1e-7));
  return [
    ['False northing', text(parameters.falseNorthing)],
    ['False easting', text(parameters.falseEasting)],
  ];
}

/** With `isShort`, the labels fit a narrow column. */
export function parameterRows(system: CoordinateSystem, {isShort = false} = {}): Row[] {
  const {parameters} = system;
  const {method, scale, azimuth, gridAngle = azimuth, ellipsoid} = parameters;
  const origin =
    method === 'lambert' && !isShort ? 'Origin latitude and parallel' : 'Origin latitude';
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
    ...(ellipsoid
      ? ([
          ['Semi-major axis', `${ellipsoid.semiMajorAxis} m`, "the county's own ellipsoid"],
          ['Inverse flattening', fixed(ellipsoid.inverseFlattening, 9)],
        ] as const)
      : []),
    ...falseOriginRows(system),
  ];
}

/** The decimals of a factor that a height bears on. A meter of a DEM's is 0.16 ppm. */
function factorDecimals(height: SourcedHeight): number {
  const given = givenKinds(height);
  return given.includes('ellipsoid') ? 10 : given.length ? 8 : 7;
}

export function factorRows(factors: Factors, height: SourcedHeight) {
  const {grid, elevation, combined, ppm, convergence} = factors;
  const decimals = factorDecimals(height);
  return {
    grid: ['Grid factor', fixed(grid, 10)],
    elevation: ['Elevation factor', fixed(elevation, decimals)],
    combined: [
      'Combined factor',
      fixed(combined, decimals),
      'ground distance × this = grid distance',
    ],
    inverse: [
      'Inverse factor',
      fixed(1 / combined, decimals),
      'grid distance × this = ground distance',
    ],
    ppm: ['Distortion', `${signed(ppm, 1)} ppm`],
    convergence: ['Convergence', formatSignedDms(convergence, 2)],
  } satisfies Record<string, Row>;
}

/** A height from a DEM or a geoid model must not pass for a benchmark's. */
export function heightRows(height: SourcedHeight, unit: Unit): Row[] {
  const row = (label: string, kind: HeightKind, meters: number, source = ''): Row => [
    label,
    givenKinds(height).includes(kind)
      ? lengthText(meters / METERS_PER_UNIT[unit], unit, 3)
      : `about ${roughHeightText(meters, unit)}`,
    source,
  ];
  const {elevation, elevationSource, ellipsoidHeight, ellipsoidSource} = height;
  return [
    ...(elevation === undefined ? [] : [row('Elevation', 'elevation', elevation, elevationSource)]),
    row('Ellipsoid height', 'ellipsoid', ellipsoidHeight, ellipsoidSource),
  ];
}

export function coordinateRows(
  label: string,
  system: CoordinateSystem,
  point: readonly number[],
  decimals = 4,
): Row[] {
  const [easting, northing] = system.forward(point);
  return [
    [`${label} northing`, lengthText(northing, system.unit, decimals)],
    [`${label} easting`, lengthText(easting, system.unit, decimals)],
  ];
}
