// A round false origin whose coordinates are positive, and cannot pass for State Plane or UTM.
import {extentContains} from '../../geodesy/coordinates.js';
import {boundsOf} from '../../geodesy/rings.js';
import {METERS_PER_UNIT, type Unit, UNITS} from '../../geodesy/units.js';
import {northingLead} from '../../systems/localCoordinates.js';
import type {ProjectionParameters} from '../../systems/parameters.js';
import {createProjector} from '../../systems/projector.js';
import type {Projected} from '../../systems/projString.js';
import {statePlane} from '../../systems/statePlane.js';
import {utmParameters, utmZoneAt} from '../../systems/utm.js';
import {listZones} from '../../systems/zones.js';
import {centerOf, type CheckedArea} from '../area.js';

const ROUND = 10_000;

/** The least gap, in the unit, between these coordinates and others that are in use. */
const DISTINCT = 100_000;

/** Room, in meters, to work outside the area without negative coordinates. */
const MARGIN = 10_000;

export function withFalseOrigin(
  {parameters, unit, geodeticDatum}: Projected,
  outline: CheckedArea,
): ProjectionParameters {
  const [west, south, east, north] = outline.extent;
  const center = centerOf(outline);
  const frame = [west, (west + east) / 2, east].flatMap((x) => [south, north].map((y) => [x, y]));
  const boundsIn = (system: {parameters: ProjectionParameters; unit: Unit}) =>
    boundsOf(frame.map(createProjector({...system, geodeticDatum}).forward));

  const zones = listZones().filter(({extent}) => extentContains(extent, center));
  const taken = [
    ...zones.flatMap(({fips}) => UNITS.map((each) => statePlane(fips, {unit: each}))),
    {parameters: utmParameters(utmZoneAt(center)), unit: 'm' as const},
  ].map(boundsIn);
  const own = boundsIn({parameters, unit});

  function shiftFor(axis: number, avoid: number[][]): number {
    const ranges = [...taken.map((bounds) => [bounds[axis], bounds[axis + 2]]), ...avoid];
    const least = MARGIN / METERS_PER_UNIT[unit] + (axis ? northingLead(geodeticDatum) : 0);
    let shift = Math.ceil((least - own[axis]) / ROUND) * ROUND;
    const clashes = ([low, high]: number[]) =>
      own[axis] + shift < high + DISTINCT && own[axis + 2] + shift > low - DISTINCT;
    while (ranges.some(clashes)) {
      shift += ROUND;
    }
    return shift + 0;
  }
  const falseEasting = shiftFor(0, []);
  // Northings keep clear of the eastings too, so that a swap shows.
  const falseNorthing = shiftFor(1, [[own[0] + falseEasting, own[2] + falseEasting]]);
  return {...parameters, falseEasting, falseNorthing};
}
