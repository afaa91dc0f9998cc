import {bearingAndDistance, listZones, readDefinition, writeDefinition} from '../../src/core.js';
import {checkInZone} from '../support/arbitraries.js';

const FORMATS = ['proj', 'esri', 'wkt1', 'wkt2', 'projjson'];

const aleutians = listZones().find(({fips}) => fips === '5010');
const ACROSS_180 = {...aleutians, name: 'The Aleutians at 180°', extent: [179.9, 51.5, 180.05, 52]};

test.each([...listZones(), ACROSS_180])('$name', (zone) => {
  checkInZone(zone, 2, ({grid, ground, basePoint, ellipsoidHeight, other}) => {
    const [onGrid, onGround] = [grid, ground].map((system) =>
      bearingAndDistance(system.forward(basePoint), system.forward(other)),
    );
    const {combined} = grid.factorsAt(basePoint, ellipsoidHeight);
    expect(onGround.azimuth).toBeWithin(onGrid.azimuth, 0.001 / 3600);
    expect(onGround.distance / onGrid.distance).toBeWithin(1 / combined, 1e-9);
    expect(ground.factorsAt(basePoint, ellipsoidHeight).ppm).toBeWithin(0, 0.001);
    expect(ground.inverse(ground.forward(other))).toBeWithin(other, 1e-10);

    const gaps = ground
      .forward(basePoint)
      .map((value, axis) => value - grid.forward(basePoint)[axis]);
    for (const gap of gaps) {
      expect(Math.abs(gap)).toBeGreaterThan(150_000);
      expect(gap).toBeWithin(Math.round(gap / 100_000) * 100_000, 1e-4);
    }

    for (const format of FORMATS) {
      const read = readDefinition(writeDefinition(ground, format));
      expect(read.unit).toBe(ground.unit);
      expect(read.forward(other)).toBeWithin(ground.forward(other), 1e-6);
    }
  });
});
