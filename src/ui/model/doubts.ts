// What may be wrong with a design that is valid.
import type {Outline} from '../../analysis/area.js';
import type {Choice, Design, Inputs} from '../../formats/project/Project.js';
import {wrapLongitude} from '../../geodesy/coordinates.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {loadZoneMap} from '../../systems/findZone.js';
import {createProjector} from '../../systems/projector.js';
import type {Height, Terrain} from '../../terrain/Terrain.js';
import {typedMeters} from './heights.js';

const GREATEST_DISAGREEMENT = 30;

/** Kentucky's and Louisiana's zones overlap, so another zone of theirs is no mistake. */
const overlap = (a: string, b: string) => /^(16..16..|170.1703|1703170.)$/.test(a + b);

async function zoneDoubts({basePoint, grid: {zone}, ground}: Design): Promise<string[]> {
  const {zoneAt, neighboringZone} = await loadZoneMap();
  const found = zoneAt(basePoint);
  if (!zone || !found || ground.warnings.some(({code}) => code === 'outside-zone')) {
    return [];
  }
  if (found !== zone && !overlap(found.fips, zone.fips)) {
    return [`The base point seems to lie in ${found.name}, outside ${zone.name}.`];
  }
  const neighbor = neighboringZone(basePoint, found);
  return neighbor
    ? [
        `The base point is near the edge of ${zone.name}, by ${neighbor.name}. Confirm the zone from its county.`,
      ]
    : [];
}

/** A typed height in meters, against the DEM's of the same kind. */
export function disagreement(
  typed: number,
  kind: 'elevation' | 'ellipsoid',
  dem: Height,
): string[] {
  const geoid = kind === 'elevation' ? 0 : dem.ellipsoidHeight - dem.elevation;
  const gap = typed - geoid - dem.elevation;
  if (Math.abs(gap) <= GREATEST_DISAGREEMENT) {
    return [];
  }
  // Either of the two may be the one in the wrong unit.
  const gaps = [METERS_PER_UNIT.ft, 1 / METERS_PER_UNIT.ft].flatMap((ratio) => [
    typed * ratio - geoid - dem.elevation,
    typed - geoid - dem.elevation * ratio,
  ]);
  const slack = Math.min(Math.abs(gap) / 4, Math.max(GREATEST_DISAGREEMENT, Math.abs(gap) / 20));
  const remedy = gaps.some((each) => Math.abs(each) <= slack)
    ? 'One is about 3.28 times the other, which is feet taken for meters: check the unit of the typed height and of the DEM.'
    : 'Check the height and the position.';
  return [
    `The typed height is ${Math.abs(gap).toFixed(0)} m ${gap > 0 ? 'above' : 'below'} the DEM's. ${remedy}`,
  ];
}

/** The doubts that need data to be loaded. */
export async function reviewDesign(design: Design, {height}: Inputs, terrain: Terrain | undefined) {
  const dem = height && (await terrain?.heightAt(design.basePoint));
  return [
    ...(await zoneDoubts(design)),
    ...(dem ? disagreement(typedMeters(height), height.kind, dem) : []),
  ];
}

export function heightDoubts({basePoint, grid, height}: Design, inputs: Inputs): string[] {
  const moved = inputs.height?.at ? roughDistance(inputs.height.at, basePoint) : 0;
  const distance = moved < 1000 ? `${moved.toFixed(0)} m` : `${(moved / 1000).toFixed(1)} km`;
  const isCaribbean =
    grid.zone?.abbreviation === 'PRVI' && height.ellipsoidSource.endsWith('EGM96');
  return [
    moved > 10 &&
      `The height was typed for a point ${distance} away. Type it again, or clear it to use the DEM.`,
    isCaribbean &&
      'Here the built-in geoid is 2 to 4 m (up to 0.7 ppm) from GEOID18. Open GEOID18, or type the ellipsoid height.',
  ].filter((doubt) => doubt !== false);
}

/** No system is meant for a place where it is further than this from the ground, in ppm. */
const UNFIT_PPM = 1000;

export function adoptionDoubts({kind, system}: Choice, design: Design, inputs: Inputs): string[] {
  const {ppm} = system.factorsAt(design.basePoint, design.height.ellipsoidHeight);
  const hasOwnOrigin = kind !== 'best-scale' && kind !== 'state-plane';
  return [
    kind !== 'state-plane' &&
      Math.abs(ppm) > UNFIT_PPM &&
      `This system is ${Math.abs(ppm).toFixed(0)} ppm from ground at the base point. Check that it is meant for this place.`,
    hasOwnOrigin &&
      inputs.baseCoordinates !== undefined &&
      'This system has its own false origin, so the ground coordinates that you chose do not apply to it.',
  ].filter((doubt) => doubt !== false);
}

export function negativeCoordinates(system: CoordinateSystem, {polygons}: Outline): string[] {
  const {forward} = createProjector(system);
  const negative = new Set<string>();
  for (const [shell] of polygons) {
    for (const [longitude, latitude] of shell) {
      const [easting, northing] = forward([wrapLongitude(longitude), latitude]);
      negative.add(northing < 0 ? 'northings' : '').add(easting < 0 ? 'eastings' : '');
    }
  }
  negative.delete('');
  return negative.size
    ? [
        `Ground ${[...negative].join(' and ')} go negative inside the project area.${system.basePoint ? ' Give the base point larger coordinates.' : ''}`,
      ]
    : [];
}
