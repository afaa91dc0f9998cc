// A job's current system. Whatever its schema leaves in doubt must be confirmed by its own points.
import {SEMI_MAJOR_AXIS} from '../../geodesy/ellipsoid.js';
import {fixed} from '../../geodesy/numbers.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {createProjector} from '../../systems/projector.js';
import {childrenOf, type Element} from '../../text/xml.js';
import {onPlane} from '../plane.js';
import {DefinitionError, quoted, unsupported} from '../Statement.js';
import {systemOf} from '../systemOf.js';
import {childOf, damaged, numberIn, textIn} from './fields.js';
import {jobParts, type Pair} from './jobParts.js';
import {JOB_PARAMETERS, jobStatement} from './jobStatement.js';

/** Meters by which a point's two forms may differ. Some programs round coordinates to a millimeter. */
const AGREEMENT = 0.002;

const KNOWN_IN_PROJECTION = [
  ...Object.keys(JOB_PARAMETERS),
  ...['Type', 'Rotation', 'AzimuthAt', 'OriginAt', 'Rectify', 'GridOrientation'],
  ...['SouthAzimuth', 'ApplySeaLevelCorrection'],
];

const MEASURE_FIRST = 'Export the job with a few GNSS points in it, or give the system as a .prj.';

/** The system scaled about a pivot, and then moved. Both are east and north, in meters. */
function scaled(system: CoordinateSystem, factor: number, pivot: number[], shift: number[]) {
  const [easting, northing] = pivot.map(
    (value, axis) => (value * (1 - factor) + shift[axis]) / METERS_PER_UNIT[system.unit],
  );
  const parameters = onPlane(system.parameters, {factor, easting, northing});
  return system.with({parameters});
}

function adjusted(system: CoordinateSystem, adjustment: Element | undefined): CoordinateSystem {
  const type = textIn(adjustment, 'Type');
  if (type === 'NoAdjustment') {
    return system;
  }
  if (type !== 'PlaneAdjustment') {
    throw type
      ? unsupported(`The job has a horizontal adjustment of the type ${quoted(type)}`)
      : damaged('The job has no HorizontalAdjustment');
  }
  const rotation = numberIn(adjustment, 'Rotation');
  if (rotation) {
    throw unsupported(
      `The job's site calibration has a rotation of ${rotation}°`,
      'Calibrate with the rotation held at zero, or ask for a projection without a calibration.',
    );
  }
  const [pivot, shift] = ['Origin', 'Translation'].map((kind) =>
    ['East', 'North'].map((axis) => numberIn(adjustment, kind + axis)),
  );
  return scaled(system, numberIn(adjustment, 'ScaleFactor'), pivot, shift);
}

/** The point whose two forms differ most in a system, and by how many meters. */
function worstOf(system: CoordinateSystem, pairs: Pair[]) {
  const {forward} = createProjector(system);
  const misses = pairs.map(({name, point, grid}) => {
    const [east, north] = forward(point).map((value) => value * METERS_PER_UNIT[system.unit]);
    const miss = Math.hypot(east - grid[0], north - grid[1]);
    return {name, miss: Number.isNaN(miss) ? Infinity : miss};
  });
  return misses.sort((a, b) => b.miss - a.miss).at(0);
}

/**
 * The schema does not say what a ground site is scaled about, so each likely pivot is tried. A point
 * at the pivot fits any factor, so the points must also tell the factor from its reciprocal.
 */
function onGround(grid: CoordinateSystem, definition: Element | undefined, pairs: Pair[]) {
  const site = childOf(definition, 'LocalSite');
  const factor = numberIn(site, 'GroundScaleFactor');
  const shift = ['Easting', 'Northing'].map((axis) => numberIn(site, `${axis}Offset`, 0));
  const place = ['Longitude', 'Latitude'].map((axis) =>
    numberIn(site, `ProjectLocation${axis}`, 0),
  );
  const {falseEasting, falseNorthing} = grid.parameters;
  const pivots = [createProjector(grid).forward(place), [0, 0], [falseEasting, falseNorthing]]
    .filter((pivot) => pivot.every(Number.isFinite))
    .map((pivot) => pivot.map((value) => value * METERS_PER_UNIT[grid.unit]));
  const readings = pivots.map((pivot) => {
    const [reading, rival] = [factor, 1 / factor].map((each) => {
      const ground = scaled(grid, each, pivot, shift);
      const system = adjusted(ground, childOf(definition, 'HorizontalAdjustment'));
      return {system, miss: worstOf(system, pairs)?.miss ?? Infinity};
    });
    return {...reading, isTold: factor === 1 || rival.miss > AGREEMENT};
  });
  const [best] = readings.sort((a, b) => a.miss - b.miss);
  if (best.miss > AGREEMENT || !best.isTold) {
    throw unsupported(
      `The job has a ground site (LocalSite ${quoted(textIn(site, 'Type'))}) that its own points do not confirm`,
      MEASURE_FIRST,
    );
  }
  return best.system;
}

/** What could be read in more than one way, if there is any such thing. */
function doubtOf(definition: Element | undefined, system: CoordinateSystem): string | undefined {
  const unknown = childrenOf(childOf(definition, 'Projection')).find(
    ({name, text}) => !KNOWN_IN_PROJECTION.includes(name) && text.trim(),
  );
  // Changing to a proportionally enlarged ellipsoid moves a latitude by about a meter.
  const isEnlarged =
    numberIn(childOf(definition, 'Ellipsoid'), 'EarthRadius') !== SEMI_MAJOR_AXIS &&
    !system.parameters.ellipsoid;
  return unknown
    ? `${quoted(unknown.name)} in its projection`
    : isEnlarged
      ? "a county's enlarged ellipsoid"
      : undefined;
}

export function readJobXml(text: string): CoordinateSystem {
  const {environment, pairs} = jobParts(text);
  const grid = systemOf(jobStatement(environment));
  const definition = childOf(environment, 'CoordinateSystem');
  const site = textIn(childOf(definition, 'LocalSite'), 'Type');
  if (!site) {
    throw damaged('The job has no LocalSite');
  }
  const system =
    site === 'Grid'
      ? adjusted(grid, childOf(definition, 'HorizontalAdjustment'))
      : onGround(grid, definition, pairs);
  const [worst, doubt] = [worstOf(system, pairs), doubtOf(definition, system)];
  if (doubt && !worst) {
    throw unsupported(`The job has ${doubt} with no points to confirm it`, MEASURE_FIRST);
  }
  if (worst && worst.miss > AGREEMENT) {
    const distance = worst.miss < 1e7 ? `${fixed(worst.miss, 3)} m` : 'far';
    throw new DefinitionError(
      'invalid-definition',
      `The job's point ${quoted(worst.name)} is ${distance} from where its latitude and longitude fall in the job's coordinate system, as it is read here`,
      'The job may apply something that the file does not state. Give the system as a .prj.',
    );
  }
  return system;
}
