import {containsCoordinate} from 'ol/extent.js';
import {
  addCoordinateTransforms,
  addProjection,
  get,
  getPointResolution,
  Projection,
  transform,
} from 'ol/proj.js';
import proj4 from 'proj4';
import {groundSystem, listZones, readDefinition, statePlane} from '../../src/core.js';
import {registerSystem} from '../../src/map/registerSystem.js';
import {BASE, CHECK} from '../support/workedExample.js';

const at = (basePoint, unit) =>
  groundSystem(statePlane('4303', {unit}), {basePoint, ellipsoidHeight: 825.063});

test('proj4 and OpenLayers both know the system', () => {
  const projection = registerSystem(at(BASE.point));
  const mercator = transform(CHECK.point, 'EPSG:4326', 'EPSG:3857');
  expect(get(projection.getCode())).toBe(projection);
  expect(transform([...CHECK.point, 7], 'EPSG:4326', projection)).toBeWithin(
    [...CHECK.ground, 7],
    1e-4,
  );
  expect(transform(mercator, 'EPSG:3857', projection)).toBeWithin(CHECK.ground, 1e-4);
  expect(transform(CHECK.ground, projection, 'EPSG:3857')).toBeWithin(mercator, 1e-4);
  expect(proj4('EPSG:4326', projection.getCode(), CHECK.point)).toBeWithin(CHECK.ground, 1e-4);
});

test.each([
  ['m', 1],
  ['ft', 0.3048],
  ['us-ft', 1200 / 3937],
])('in %s, a unit on the map is a unit on the ground', (unit, meters) => {
  const system = at(BASE.point, unit);
  const projection = registerSystem(system);
  expect(projection.getUnits()).toBe(unit);
  expect(getPointResolution(projection, 1, system.forward(BASE.point), 'm')).toBeWithin(
    meters,
    1e-9,
  );
});

test("every zone's extent holds the zone", () => {
  for (const {fips, extent} of listZones()) {
    const system = statePlane(fips);
    const bounds = registerSystem(system).getExtent();
    const corners = [extent.slice(0, 2), extent.slice(2)].map((corner) => system.forward(corner));
    expect([fips, corners.every((corner) => containsCoordinate(bounds, corner))]).toEqual([
      fips,
      true,
    ]);
  }
  const utm = registerSystem(readDefinition('+proj=utm +zone=12'));
  expect(containsCoordinate(utm.getExtent(), [300_000, 4_100_000])).toBe(true);
});

test('after a hundred base points, no transform is stale', () => {
  const systems = Array.from({length: 100}, (_, index) =>
    at([-113.5 + index / 100, 37.1], index % 2 ? 'm' : 'ft'),
  );
  const projections = systems.map((system) => registerSystem(system));
  systems.forEach((system, index) => {
    expect(transform(CHECK.point, 'EPSG:4326', projections[index])).toBeWithin(
      system.forward(CHECK.point),
      1e-6,
    );
  });
  expect(registerSystem(at([-113.5, 37.1], 'ft'))).toBe(projections[0]);
});

test("it is linked to recent systems, to the host's projections, and to those that are named", () => {
  const named = registerSystem(statePlane('4303'));
  for (let index = 0; index < 10; index++) {
    registerSystem(at([-112, 37 + index / 100]));
  }
  const recent = registerSystem(at(BASE.point));
  const system = at(CHECK.point);
  const projection = registerSystem(system, [named]);
  expect(transform(CHECK.grid, named, projection)).toBeWithin(system.forward(CHECK.point), 1e-4);
  expect(transform(CHECK.ground, recent, projection)).toBeWithin(system.forward(CHECK.point), 1e-4);

  proj4.defs('HOST', '+proj=utm +zone=12 +ellps=GRS80');
  const {forward, inverse} = proj4('HOST');
  addProjection(new Projection({code: 'HOST', units: 'm'}));
  addCoordinateTransforms('EPSG:4326', 'HOST', forward, inverse);
  const later = at([-113, 37.2]);
  expect(transform(proj4('HOST', CHECK.point), 'HOST', registerSystem(later))).toBeWithin(
    later.forward(CHECK.point),
    1e-4,
  );
});
